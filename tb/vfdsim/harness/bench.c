/* Moves time on, and carries levels over the board's nets. */
#include "harness/state.h"
#include "io/memory.h"
#include <stdlib.h>

/* How long the timed models may run on after the source ends: far more than any delay. */
#define DRAIN_TIME VFD_NS(1000000)

static vfd_outputs eval_rtl(const bench *b, const unit *u, vfd_time time) {
    return u->model->eval(u->dut, time - b->result->start, u->pins.inputs);
}

static void publish(bench *b, unit *u, vfd_time time) {
    b->links[unit_index(b, u)] = u->pins.rtl;
    const unit_pins *p = &u->pins;
    const step_mark mark = {u->pins.fired = u->checker.fired, p->mismatch};
    const unit_steps steps = {1,
                              p->before,
                              &(vfd_event){time, p->inputs},
                              &p->ref,
                              &p->rtl,
                              NULL,
                              mark.fired || mark.mismatch ? &mark : NULL,
                              p->probed,
                              &u->checker};
    for (observer *o = b->options.observers; o; o = o->next) {
        if (o->batch)
            o->batch(o, unit_index(b, u), &steps);
        if (o->step)
            o->step(o, time, unit_index(b, u), p);
    }
    u->checker.fired = 0;
    u->pins.mismatch = false;
    u->pins.before = u->pins.inputs;
}

static void step_unit(bench *b, unit *u, vfd_time time) {
    u->pins.inputs = u->next_inputs;
    u->pins.ref = vfd_step(u->chip, &u->state, u->pins.inputs);
    u->pins.rtl = eval_rtl(b, u, time);
    vfd_checker_step(&u->checker, time, u->pins.before, u->pins.inputs);
    if (u->timed)
        vfd_watch_expect(u->timed, time, u->pins.before, u->pins.inputs, u->pins.ref);
    if (u->probe)
        vfd_watch_expect(u->probe, time, u->pins.before, u->pins.inputs, u->pins.ref);
    compare_rtl(b, u, time);
    if (b->twins_differ)
        power_up_step(b, u, time);
    publish(b, u, time);
}

/* Delta cycles: every unit samples its nets before any unit moves, so a clock edge shifts the old
 * dout of the chip before it. */
static void settle(bench *b, vfd_time time) {
    const unsigned count = b->board->unit_count;
    for (unsigned round = 0; round < 4 * count + 4; round++) {
        bool changed = false;
        for (unsigned i = 0; i < count; i++) {
            b->units[i].next_inputs = board_inputs(&b->board->units[i], b->levels, b->links);
            changed |= b->units[i].next_inputs != b->units[i].pins.inputs;
        }
        if (!changed)
            return;
        if (b->twins_differ)
            power_up_sample_links(b);
        for (unit *u = b->units; u < b->units + count; u++)
            if (u->next_inputs != u->pins.inputs)
                step_unit(b, u, time);
    }
    findings_add(&b->result->findings, FAILS, "loop", time, "the wiring oscillates with no delay");
}

static vfd_time next_due(const bench *b, const unit *u) {
    const vfd_time due = u->model->next(u->dut);
    return due == DUT_IDLE ? DUT_IDLE : due + b->result->start;
}

/* Lets the timed models' outputs move, up to and at `until`. What moves at `until` itself is left
 * for the caller to settle, together with the host's changes. Returns the last time that one did.
 */
static vfd_time run_delays(bench *b, vfd_time until) {
    unit *const end = b->units + b->board->unit_count;
    vfd_time last = INT64_MIN;
    while (b->options.corner != VFD_CORNER_ZERO) {
        vfd_time time = DUT_IDLE;
        for (const unit *u = b->units; u < end; u++)
            if (next_due(b, u) < time)
                time = next_due(b, u);
        if (time > until)
            break;
        for (unit *u = b->units; u < end; u++) {
            if (next_due(b, u) == time) {
                u->pins.rtl = eval_rtl(b, u, time);
                compare_rtl(b, u, time);
                publish(b, u, time);
            }
        }
        if (time < until)
            settle(b, time);
        last = time;
    }
    return last;
}

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    bench *b = (bench *)sink;
    run_delays(b, time);
    record(b, time, levels);
    settle(b, time);
    if (batch_suits(b))
        sink->inputs = batch_add;
}

/* Takes the changes one at a time, the clock's last, so that nothing is timed from or to them. */
static void on_unseen_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    bench *b = (bench *)sink;
    for (;;) {
        for (unsigned i = 0; i < b->board->unit_count; i++)
            vfd_checker_forget(&b->units[i].checker);
        if (levels == b->levels)
            break;
        on_inputs(sink, time,
                  b->levels ^ UINT64_C(1) << (63 - __builtin_clzll(levels ^ b->levels)));
    }
    sink->inputs = on_inputs;
}

static void on_gap(pin_sink *sink, vfd_time time) {
    (void)time;
    batch_flush((bench *)sink);
    sink->inputs = on_unseen_inputs;
}

static void on_absent(pin_sink *sink, vfd_time time, host_levels pins) {
    if (pins != 0 || sink->inputs == on_unseen_inputs)
        return;
    on_gap(sink, time);
}

static vfd_watch *new_watch(unit *u, vfd_watch_setup setup) {
    vfd_watch *watch = allocate(1, sizeof *watch);
    vfd_watch_init(watch, &u->checker, setup, u->pins.ref);
    return watch;
}

static void on_first_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    bench *b = (bench *)sink;
    b->result->start = time;
    record(b, time, levels);
    for (unsigned i = 0; i < b->board->unit_count; i++) {
        const board_unit *wiring = &b->board->units[i];
        unit *u = &b->units[i];
        u->pins.before = u->pins.inputs = board_inputs(wiring, levels, b->links);
        u->pins.ref = vfd_start(u->chip, &u->state, u->pins.inputs);
        u->pins.rtl = eval_rtl(b, u, time);
        u->pins.probed = u->pins.ref & wiring->probed;
        if (b->options.corner != VFD_CORNER_ZERO)
            u->timed = new_watch(u, (vfd_watch_setup){.outputs = VFD_BITS(VFD_OUTPUT_BITS)});
        if (wiring->probed)
            u->probe = new_watch(u, (vfd_watch_setup){wiring->probed, b->options.sample_period,
                                                      b->options.values_only});
        compare_rtl(b, u, time);
        power_up_start(b, u, time);
        publish(b, u, time);
    }
    settle(b, time);
    sink->inputs = on_inputs;
}

static void on_unknown(pin_sink *sink, vfd_time time, host_levels pins) {
    bench *b = (bench *)sink;
    for (const host_pin *pin = b->board->pins; pin < b->board->pins + b->board->pin_count; pin++)
        if (pins & host_mask(pin))
            findings_add(&b->result->findings, WARNS, "unknown-input", time,
                         "%s is x or z, and keeps its last level", pin->name);
}

static void on_outputs(pin_sink *sink, vfd_time time, unsigned index, vfd_outputs levels,
                       vfd_outputs unknown) {
    bench *b = (bench *)sink;
    if (run_delays(b, time) == time)
        settle(b, time);
    compare_probe(b, &b->units[index], time, levels, unknown);
    publish(b, &b->units[index], time);
}

static void on_end(pin_sink *sink, vfd_time time) {
    bench *b = (bench *)sink;
    batch_flush(b);
    const vfd_time last = run_delays(b, time + DRAIN_TIME);
    b->result->end = time;
    for (unsigned i = 0; i < b->board->unit_count; i++) {
        unit *u = &b->units[i];
        compare_finish(b, u, time, time + DRAIN_TIME);
        if (u->timed || u->probe)
            publish(b, u, last > time ? last : time);
        for (unsigned c = 0; b->options.any_timing && c < u->checker.count; c++)
            if (!u->checker.checks[c].limit->outputs)
                u->claimed[c] = u->checker.checks[c].violations;
        result_add_checks(b->result, i, u->chip, &u->checker, u->claimed);
    }
}

pin_sink *bench_open(const board *wiring, const bench_options *options, result *r) {
    bench *b = allocate(1, sizeof *b);
    *b = (bench){
        .sink = {on_first_inputs, on_unknown, on_outputs, expect_check, on_end, on_gap, on_absent},
        .board = wiring,
        .options = *options,
        .result = r,
        .units = allocate(wiring->unit_count, sizeof *b->units),
        .links = allocate(wiring->unit_count, sizeof *b->links),
    };
    for (unsigned i = 0; i < wiring->unit_count; i++) {
        const board_unit *place = &wiring->units[i];
        unit *u = &b->units[i];
        u->chip = place->chip;
        const dut_model *rtl =
            u->chip == options->replica_of ? options->replica : dut_find(u->chip);
        u->model = dut_open(&u->dut, rtl, u->chip, options->corner, place->vcc_mv);
        vfd_checker_init(&u->checker, u->chip,
                         &(vfd_setup){place->vcc_mv, options->sample_period, board_linked(place)});
        vfd_checker_skip(&u->checker, board_repeated_checks(wiring, place, &u->checker));
    }
    return &b->sink;
}

void bench_close(pin_sink *sink) {
    bench *b = (bench *)sink;
    for (unit *u = b->units; u < b->units + b->board->unit_count; u++) {
        u->model->destroy(u->dut);
        free(u->timed);
        free(u->probe);
    }
    findings_free(&b->claimed_findings);
    free(b->units);
    free(b->links);
    free(b);
}
