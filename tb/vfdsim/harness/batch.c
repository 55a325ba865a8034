/* The common case, for speed: one untimed chip on the host's pins, and nothing watching. Events
 * gather in a batch, and the RTL, the checker and the C model each take it in a loop of their own.
 * Every output is still compared after every event. */
#include "harness/state.h"
#include <string.h>

bool batch_suits(const bench *b) {
    const unit *u = b->units;
    if (b->board->unit_count > 1 || b->twins_differ || b->options.observers || u->probe ||
        !u->model->run)
        return false;
    const net *n = b->board->units->inputs;
    for (const vfd_port *port = u->chip->inputs; port->name; port++, n++)
        if (n->kind != NET_HOST || n->shift != port->shift)
            return false;
    return true;
}

void batch_add(pin_sink *sink, vfd_time time, host_levels levels) {
    bench *b = (bench *)sink;
    b->batch[b->batched++] = (vfd_event){time, (vfd_inputs)levels};
    if (b->batched == BATCH)
        batch_flush(b);
}

/* Brings the unit's pins, the history and the event count from event `from` up to `to`. */
static void catch_up(bench *b, size_t from, size_t to, vfd_outputs ref, vfd_outputs rtl) {
    const size_t skipped = to - from > HISTORY ? to - from - HISTORY : 0;
    b->result->events += skipped;
    for (size_t i = from + skipped; i < to; i++)
        record(b, b->batch[i].time, b->batch[i].inputs);
    unit_pins *pins = &b->units->pins;
    pins->before = pins->inputs = b->batch[to - 1].inputs;
    pins->ref = ref;
    pins->rtl = rtl;
}

void batch_flush(bench *b) {
    const size_t count = b->batched;
    if (!count)
        return;
    unit *u = b->units;
    vfd_outputs rtl[BATCH], ref[BATCH];
    u->model->run(u->dut, b->batch, count, rtl);
    u->chip->run(u->chip, &u->state, b->batch, count, ref);
    vfd_checker_run(&u->checker, u->pins.inputs, b->batch, count);

    if (memcmp(rtl, ref, count * sizeof *rtl) == 0) {
        catch_up(b, 0, count, ref[count - 1], rtl[count - 1]);
    } else {
        for (size_t i = 0; i < count; i++) {
            catch_up(b, i, i + 1, ref[i], rtl[i]);
            compare_rtl(b, u, b->batch[i].time);
        }
    }
    b->batched = 0;
}
