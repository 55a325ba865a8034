/* A part that is often too early, too late or wrong, so that the two output checkers have something
 * to agree on. After each input event it may move some outputs, at a time on or near a limit. */
#include "icarus/icarus.h"
#include <assert.h>
#include <stdlib.h>

static uint64_t below(faulty_part *f, uint64_t bound) {
    return (uint64_t)nrand48(f->seed) % bound;
}

static vfd_time any_delay(faulty_part *f) {
    size_t paths = 0;
    const vfd_limit *limit = f->chip->limits;
    for (const vfd_limit *row = limit; row->name; row++)
        paths += row->outputs != 0;
    assert(paths); /* a chip with no delays cannot be late */
    for (uint64_t skipped = below(f, paths); !limit->outputs || skipped--;)
        limit++;
    const vfd_time figure = below(f, 2) ? limit->min : vfd_path_delay(limit, VFD_CORNER_MAX);
    return figure + (vfd_time)below(f, 3) - (figure > 0);
}

static void move_outputs(faulty_part *f, vfd_time before) {
    const vfd_time time = f->time + any_delay(f);
    if (time >= before || !time)
        return;
    const vfd_outputs some = below(f, 4) ? UINT64_MAX : below(f, INT32_MAX) << 5;
    f->shown = (f->shown & ~some) | (f->ideal & some);
    if (!below(f, 32))
        f->shown ^= UINT64_C(1) << below(f, VFD_OUTPUT_BITS);
    f->next->outputs(f->next, time, 0, f->shown, 0);
}

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    faulty_part *f = (faulty_part *)sink;
    if (time) {
        move_outputs(f, time);
        f->ideal = vfd_step(f->chip, &f->state, (vfd_inputs)levels);
    } else {
        f->shown = f->ideal = vfd_start(f->chip, &f->state, (vfd_inputs)levels);
    }
    f->time = time;
    f->next->inputs(f->next, time, levels);
}

static void on_end(pin_sink *sink, vfd_time time) {
    const faulty_part *f = (faulty_part *)sink;
    f->next->end(f->next, time);
}

pin_sink *faulty_part_insert(faulty_part *f, board_unit *unit, uint64_t seed, pin_sink *next) {
    *f = (faulty_part){.sink = {.inputs = on_inputs, .end = on_end},
                       .next = next,
                       .chip = unit->chip,
                       .seed = {(unsigned short)seed, (unsigned short)(seed >> 16)}};
    for (const vfd_port *port = unit->chip->outputs; port->name; port++)
        unit->probed |= vfd_port_mask(port);
    return &f->sink;
}
