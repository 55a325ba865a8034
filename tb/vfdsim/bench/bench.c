/* The bench as a source sees it: the start, the end, and what is not a plain change of inputs. */
#include "bench/levels.h"
#include "bench/state.h"
#include "io/memory.h"
#include <stdlib.h>

/* How long the timed models may run on after the source ends: far more than any delay. */
#define DRAIN_TIME VFD_NS(1000000)

/* Has the unit take a step at `time`, even if no input moves, so that the observers hear of it. */
static void touch(unit *u, vfd_time time) {
    nets_post(u, (message){time, .tag = {HOST_ROUND}});
}

static void touch_all(bench *b, vfd_time time) {
    for (unit *u = b->units; u < units_end(b); u++)
        touch(u, time);
}

static host_levels with_stand_ins(const bench *b, host_levels levels) {
    return (levels & ~b->absent) | (b->resting & b->absent);
}

static void note_unknown_enable(const bench *b, unit *u) {
    const vfd_inputs enables =
        vfd_role_pins(u->chip, VFD_ROLE_ENABLE) | vfd_role_pins(u->chip, VFD_ROLE_DIMMER);
    u->enable_unknown = routed(&u->route, b->absent) & enables ? VFD_BITS(u->chip->drivers) : 0;
}

static void forget_contents(bench *b, vfd_time time) {
    for (unit *u = b->units; u < units_end(b); u++) {
        u->running = true;
        unwritten_forget(u);
    }
    touch_all(b, time);
}

/* Takes the host to `levels` after a stretch that was not recorded, from `from` to `time`. */
static void cross_gap(bench *b, vfd_time from, vfd_time time, host_levels levels) {
    for (observer *o = b->options.observers; o; o = o->next)
        if (o->gap)
            o->gap(o, from, time);
    b->steps = STEPS_UNSEEN;
    forget_contents(b, time);
    batch_add(b, time, levels);
    batch_run(b, time);
    /* Again, since those steps may have shifted or latched. */
    forget_contents(b, time);
    batch_run(b, time);
    b->steps = STEPS_RECORDED;
    b->arrived = 0;
}

/* Whether the models will take the change of these pins for an edge that moves data. */
static bool moves_data(const bench *b, host_levels pins) {
    for (const unit *u = b->units; u < units_end(b); u++)
        if (routed(&u->route, pins) &
            (vfd_role_pins(u->chip, VFD_ROLE_CLOCK) | vfd_role_pins(u->chip, VFD_ROLE_LATCH) |
             vfd_role_pins(u->chip, VFD_ROLE_SYNC)))
            return true;
    return false;
}

static void take_early_inputs(bench *b, vfd_time time, host_levels levels) {
    levels = with_stand_ins(b, levels);
    for (unit *u = b->units; u < units_end(b); u++)
        note_unknown_enable(b, u);
    if (moves_data(b, b->arrived & (levels ^ b->log[HISTORY - 1].levels))) {
        cross_gap(b, time, time, levels);
    } else {
        touch_all(b, time);
        batch_add(b, time, levels);
        batch_flush(b);
    }
    b->arrived = 0;
}

static void on_absent(pin_sink *sink, vfd_time time, host_levels pins) {
    bench *b = (bench *)sink;
    (void)time;
    b->arrived = b->absent & ~pins;
    b->absent = pins;
}

static void take_unseen_inputs(bench *b, vfd_time time, host_levels levels) {
    for (unit *u = b->units; u < units_end(b); u++) {
        vfd_checker_forget(&u->checker);
        note_unknown_enable(b, u);
    }
    /* A timed model's outputs go on to where they were due. */
    if (time > b->gap_from)
        batch_run(b, time - 1);
    cross_gap(b, b->gap_from, time, with_stand_ins(b, levels));
}

/* Judges the captured outputs for the last time, as nothing more is known of them. */
static void end_probes(bench *b, vfd_time time) {
    batch_run(b, time);
    for (unit *u = b->units; u < units_end(b); u++) {
        compare_end_probe(b, u, time);
        if (u->probe)
            touch(u, time);
    }
    b->steps = STEPS_UNSEEN;
    batch_run(b, time);
}

static void on_gap(pin_sink *sink, vfd_time time) {
    bench *b = (bench *)sink;
    end_probes(b, time);
    b->gap_from = time;
    b->host = HOST_RESUMES;
}

static void start_unit(bench *b, unit *u, vfd_time time, vfd_inputs inputs) {
    u->pins.inputs = inputs;
    u->origin = time;
    u->pins.ref = vfd_start(u->chip, &u->state, inputs);
    u->pins.rtl = u->model->eval(u->dut, 0, inputs);
    (u->running ? unwritten_forget : unwritten_power_up)(u);
    note_unknown_enable(b, u);
    compare_start(b, u, time);
    power_apply(b, u);
    u->pins.rtl &= ~u->held_low;
}

static void take_first_inputs(bench *b, vfd_time time, host_levels levels) {
    const board_unit *places = b->board->units;
    vfd_outputs *outputs = allocate(b->board->unit_count, sizeof *outputs);
    levels = with_stand_ins(b, levels);
    b->result->start = time;
    between_supplies_start(b, time);
    for (unsigned i = 0; i < b->board->unit_count; i++) {
        start_unit(b, &b->units[i], time, board_inputs(&places[i], levels, outputs));
        outputs[i] = b->units[i].pins.rtl;
    }
    touch_all(b, time);
    /* A link that runs backwards had no level when its unit started. */
    for (unsigned i = 0; i < b->board->unit_count; i++) {
        unit *u = &b->units[i];
        const vfd_inputs flips = board_inputs(&places[i], levels, outputs) ^ u->pins.inputs;
        if (flips)
            nets_post(u, (message){time, {.round = HOST_ROUND + 1}, flips});
    }
    free(outputs);
    batch_add(b, time, levels);
    batch_flush(b);
}

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    bench *b = (bench *)sink;
    switch (b->host) {
    case HOST_MOVES:
        batch_add(b, time, levels);
        return;
    case HOST_STARTS:
        take_first_inputs(b, time, levels);
        break;
    case HOST_ARRIVES:
        take_early_inputs(b, time, levels);
        break;
    case HOST_SETTLES:
        batch_add(b, time, levels);
        batch_flush(b);
        b->arrived = 0;
        break;
    case HOST_RESUMES:
        take_unseen_inputs(b, time, levels);
        break;
    }
    b->host = b->absent ? HOST_ARRIVES : HOST_MOVES;
}

static void on_untimed(pin_sink *sink, vfd_time time, host_levels pins) {
    bench *b = (bench *)sink;
    (void)time;
    batch_flush(b);
    if (b->host == HOST_MOVES) {
        b->host = HOST_SETTLES;
        b->arrived = pins;
    }
}

static vfd_outputs on_read(pin_sink *sink, vfd_time time, unsigned index, vfd_time *due) {
    bench *b = (bench *)sink;
    batch_run(b, time);
    *due = batch_next_due(b);
    return b->units[index].pins.rtl;
}

void bench_warn_of_unknown(bench *b, vfd_time time, host_levels pins) {
    const host_levels pulled = levels_pulled(b->board, PULLED_HIGH);
    for (const host_pin *pin = b->board->pins; pin < b->board->pins + b->board->pin_count; pin++)
        if (pins & host_mask(pin))
            findings_add_about(&b->result->findings, FINDING_UNKNOWN_INPUT, pin->name, time,
                               pulled & host_mask(pin)
                                   ? "%s is x or z: z is taken as high, and x keeps the last level"
                                   : "%s is x or z, and keeps its last level",
                               pin->name);
}

/* An input may well float while no chip has its supply. */
static void on_unknown(pin_sink *sink, vfd_time time, host_levels pins) {
    bench *b = (bench *)sink;
    if (!power_is_off(b))
        bench_warn_of_unknown(b, time, pins);
    for (observer *o = b->options.observers; o; o = o->next) {
        if (o->unknown) {
            batch_flush(b);
            o->unknown(o, time, pins);
        }
    }
}

static void on_outputs(pin_sink *sink, vfd_time time, unsigned index, vfd_outputs levels,
                       vfd_outputs unknown) {
    bench *b = (bench *)sink;
    batch_run(b, time);
    compare_probe(b, &b->units[index], time, levels, unknown);
    touch(&b->units[index], time);
    batch_run(b, time);
}

/* Lets the timed models' outputs arrive, and returns the time at which the last one did. */
static vfd_time drain(bench *b, vfd_time time) {
    vfd_time last = time;
    for (vfd_time due; (due = batch_next_due(b)) <= time + DRAIN_TIME; last = due)
        batch_run(b, due);
    return last;
}

void bench_report_checks(bench *b, unit *u) {
    for (unsigned c = 0; b->options.any_timing && c < u->checker.count; c++)
        if (!u->checker.checks[c].limit->outputs)
            u->claimed[c] = u->checker.checks[c].violations;
    result_add_checks(b->result, unit_index(b, u), u->chip, &u->checker, u->claimed);
    if (u->timed && u->timed_checker != &u->checker)
        result_add_model_delays(b->result, u->chip, u->timed_checker);
}

static void on_end(pin_sink *sink, vfd_time time) {
    bench *b = (bench *)sink;
    b->result->end = time;
    end_probes(b, time);
    b->steps = STEPS_RECORDED;
    const vfd_time last = drain(b, time);
    for (unit *u = b->units; u < units_end(b); u++) {
        compare_end_timed(b, u, time + DRAIN_TIME);
        if (u->timed)
            touch(u, last);
    }
    batch_run(b, last);
    between_supplies_review(b);
    for (unit *u = b->units; u < units_end(b); u++)
        bench_report_checks(b, u);
}

void bench_open_model(const bench *b, unit *u, unsigned vcc_mv) {
    const bench_options *o = &b->options;
    const dut_model *rtl = u->chip == o->replica_of ? o->replica : dut_find(u->chip);
    u->model = dut_open(&u->dut, rtl, u->chip, o->corner, vcc_mv);
}

static void open_unit(bench *b, unit *u) {
    const bench_options *o = &b->options;
    const board_unit *place = &b->board->units[unit_index(b, u)];
    u->chip = place->chip;
    u->running = o->running;
    bench_open_model(b, u, place->vcc_mv);

    vfd_setup setup = bench_checker_setup(b->board, unit_index(b, u));
    setup.sample_period = o->sample_period;
    vfd_checker_init(&u->checker, u->chip, &setup);
    for (vfd_check *c = u->checker.checks; c < u->checker.checks + u->checker.count; c++)
        c->bound += takes_margin(c) ? o->margin : 0;
    vfd_checker_skip(&u->checker, repeated_checks(b, u));
}

vfd_setup bench_checker_setup(const board *b, unsigned index) {
    const board_unit *place = &b->units[index];
    vfd_setup setup = {.vcc_mv = place->vcc_mv, .linked = board_linked(place)};
    const net *n = board_link(place, VFD_ROLE_DATA);
    if (n && n->shift == VFD_DOUT_BIT) {
        setup.sender = b->units[n->unit].chip;
        setup.sender_vcc_mv = b->units[n->unit].vcc_mv;
    }
    return setup;
}

pin_sink *bench_open(const board *wiring, const bench_options *options, result *r) {
    bench *b = allocate(1, sizeof *b);
    b->sink = (pin_sink){on_inputs, on_unknown, on_outputs, expect_check, on_end,
                         on_gap,    on_absent,  on_untimed, on_read,      power_take_supplies};
    b->board = wiring;
    b->options = *options;
    b->supplies = supplies_at_rest(wiring);
    b->result = r;
    b->units = allocate(wiring->unit_count, sizeof *b->units);
    for (unit *u = b->units; u < units_end(b); u++)
        open_unit(b, u);
    nets_connect(b);
    return &b->sink;
}

void bench_flush(pin_sink *sink) {
    batch_flush((bench *)sink);
}

void bench_close(pin_sink *sink) {
    bench *b = (bench *)sink;
    for (unit *u = b->units; u < units_end(b); u++) {
        u->model->destroy(u->dut);
        compare_free(u);
        steps_free(&u->steps);
        free(u->inbox);
        free(u->outlets);
    }
    steps_free(&b->scratch);
    free(b->units);
    free(b);
}
