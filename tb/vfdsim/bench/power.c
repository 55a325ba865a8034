/* What the supplies do to the units. No model has a supply pin, so the bench holds the outputs of
 * a unit low while it lacks a supply, and starts it afresh when its logic's supply returns. */
#include "bench/state.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* No datasheet's timing changes within such a step, and a trace need not be followed finer. */
enum { VCC_STEP_MV = 50 };

static bool same_bounds(const vfd_checker *a, const vfd_checker *b) {
    bool same = a->count == b->count;
    for (unsigned i = 0; same && i < a->count; i++)
        same = a->checks[i].limit == b->checks[i].limit && a->checks[i].bound == b->checks[i].bound;
    return same;
}

/* The supply by which a unit is timed: its present one, or the nearest in its range. */
static unsigned timing_vcc(const bench *b, unsigned index) {
    const board_unit *place = &b->board->units[index];
    const vfd_range range = place->chip->electrical->vcc_mv;
    const int32_t mv = unit_supply_mv(b->board, place, SUPPLY_VCC, &b->supplies);
    if (!range.source ||
        abs(mv - (int32_t)place->vcc_mv) <= b->board->supplies[SUPPLY_VCC].error_mv)
        return place->vcc_mv;
    const int32_t rounded = mv / VCC_STEP_MV * VCC_STEP_MV;
    return (unsigned)(rounded < range.min ? range.min : rounded > range.max ? range.max : rounded);
}

static bool has_measured(const vfd_checker *checker) {
    bool any = false;
    for (unsigned i = 0; i < checker->count; i++)
        any |= checker->checks[i].checked != 0;
    return any;
}

/* Where the datasheet has other times for the present supply, the unit goes on with those. */
static void retime(bench *b, unit *u) {
    const unsigned index = unit_index(b, u);
    const net *link = board_link(&b->board->units[index], VFD_ROLE_DATA);
    vfd_setup setup = u->checker.setup;
    setup.vcc_mv = timing_vcc(b, index);
    if (setup.sender)
        setup.sender_vcc_mv = timing_vcc(b, link->unit);
    if (setup.vcc_mv == u->timed_for_mv)
        return;
    u->timed_for_mv = setup.vcc_mv;
    vfd_checker *fresh = allocate(1, sizeof *fresh);
    vfd_checker_init(fresh, u->chip, &setup);
    if (!same_bounds(fresh, &u->checker)) {
        between_supplies_review(b);
        if (has_measured(&u->checker))
            bench_report_checks(b, u);
        memset(u->claimed, 0, sizeof u->claimed);
        memset(u->asked, 0, sizeof u->asked);
        u->checker = *fresh;
        vfd_checker_skip(&u->checker, repeated_checks(b, u));
        if (u->timed) {
            *u->timed_checker = *fresh;
            vfd_checker_skip(u->timed_checker, repeated_checks(b, u));
            dut_retime(u->dut, u->chip, b->options.corner, setup.vcc_mv);
        }
    }
    free(fresh);
}

static void restart(bench *b, unit *u, vfd_time time) {
    u->model->destroy(u->dut);
    bench_open_model(b, u, u->checker.setup.vcc_mv);
    /* The model's time 0 is for its first levels, and an input may move in this very instant. */
    u->origin = time - 1;
    u->model->eval(u->dut, 0, u->pins.inputs);
    const vfd_outputs first = vfd_start(u->chip, &u->state, u->pins.inputs);
    u->running = false;
    unwritten_power_up(u);
    vfd_checker_forget(&u->checker);
    if (u->timed)
        vfd_watch_init(u->timed, u->timed_checker, u->timed->setup, first);
}

void power_apply(bench *b, unit *u) {
    static const vfd_outputs held[] = {
        [POWER_ON] = 0, [POWER_LOGIC_ONLY] = VFD_DRIVERS, [POWER_OFF] = UINT64_MAX};
    u->power = unit_power(b->board, &b->board->units[unit_index(b, u)], &b->supplies);
    u->held_low = held[u->power];
    if (u->power != POWER_OFF && b->board->supplies[SUPPLY_VCC].named)
        retime(b, u);
}

bool power_is_off(const bench *b) {
    bool off = true;
    for (const unit *u = b->units; u < units_end(b); u++)
        off &= u->power == POWER_OFF;
    return off;
}

void power_take_supplies(pin_sink *sink, vfd_time time, const supply_levels *levels) {
    bench *b = (bench *)sink;
    const bool begun = b->host != HOST_STARTS, was_off = begun && power_is_off(b);
    if (begun)
        batch_run(b, time);
    b->supplies = *levels;
    for (observer *o = b->options.observers; o; o = o->next)
        if (o->supplies)
            o->supplies(o, time, levels);
    for (unit *u = b->units; begun && u < units_end(b); u++) {
        const power before = u->power;
        power_apply(b, u);
        if (before == POWER_OFF && u->power != POWER_OFF)
            restart(b, u, time);
        u->power_moved = before != u->power;
        if (u->power_moved)
            nets_post(u, (message){time, .tag = {HOST_ROUND}});
    }
    if (was_off && !power_is_off(b))
        bench_warn_of_unknown(b, time, levels->undriven & ~b->absent);
}

void power_hold_low(unit *u) {
    step_list *s = &u->steps;
    for (size_t i = 0; i < s->count; i++) {
        s->ref[i] &= ~u->held_low;
        s->rtl[i] &= ~u->held_low;
        if (s->has_unwritten) {
            s->unwritten[i] &= ~u->held_low;
            s->unknown[i] &= ~u->held_low;
        }
    }
}
