#include "bench/levels.h"
#include <math.h>

thresholds levels_thresholds(const board *b, unsigned pin) {
    thresholds t = {NAN, NAN};
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        for (unsigned i = 0; unit->chip->inputs[i].name; i++)
            if (unit->inputs[i].kind == NET_HOST && unit->inputs[i].shift == b->pins[pin].shift) {
                t.vil = fmin(t.vil, vfd_level_mv(vfd_vil(unit->chip->electrical, unit->vcc_mv),
                                                 unit->vcc_mv) /
                                        1e3);
                t.vih = fmax(t.vih, vfd_level_mv(vfd_vih(unit->chip->electrical, unit->vcc_mv),
                                                 unit->vcc_mv) /
                                        1e3);
            }
    return t;
}

bool is_analog_pin(const board *b, const host_pin *pin) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        for (unsigned i = 0; unit->chip->inputs[i].name; i++)
            if (unit->inputs[i].kind == NET_HOST && unit->inputs[i].shift == pin->shift &&
                unit->chip->inputs[i].role == VFD_ROLE_ANALOG)
                return true;
    return false;
}

host_levels levels_pulled(const board *b, pull way) {
    host_levels pins = 0;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        for (unsigned i = 0; unit->chip->inputs[i].name; i++)
            if (unit->inputs[i].kind == NET_HOST &&
                (way == PULLED_LOW ? unit->chip->electrical->pulled_low
                                   : unit->chip->electrical->pulled_high) &
                    vfd_port_mask(&unit->chip->inputs[i]))
                pins |= UINT64_C(1) << unit->inputs[i].shift;
    return pins;
}
