#include "harness/levels.h"
#include <math.h>

static bool is_on_pin(const net *n, const host_pin *pin) {
    return n->kind == NET_HOST && n->shift == pin->shift;
}

thresholds levels_thresholds(const board *b, unsigned pin) {
    thresholds t = {NAN, NAN};
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        for (unsigned i = 0; unit->chip->inputs[i].name; i++)
            if (is_on_pin(&unit->inputs[i], &b->pins[pin])) {
                t.vil = fmin(t.vil, vfd_level_mv(unit->chip->electrical->vil, unit->vcc_mv) / 1e3);
                t.vih = fmax(t.vih, vfd_level_mv(unit->chip->electrical->vih, unit->vcc_mv) / 1e3);
            }
    return t;
}
