/* The stepping engine. The host's events gather in a batch, which goes through the board unit by
 * unit. The RTL, the C model and the checker each take a unit's steps in a loop of their own, and
 * every output is compared after every step. A board with feedback takes one round at a time. */
#include "bench/state.h"
#include <string.h>

static vfd_time next_due(const unit *u) {
    const vfd_time due = u->timed ? u->model->next(u->dut) : DUT_IDLE;
    return due == DUT_IDLE ? DUT_IDLE : due + u->origin;
}

vfd_time batch_next_due(const bench *b) {
    vfd_time first = DUT_IDLE;
    for (const unit *u = b->units; u < units_end(b); u++)
        if (next_due(u) < first)
            first = next_due(u);
    return first;
}

static void step_timed(unit *u, vfd_event event, step_tag tag) {
    step_list *s = &u->steps;
    steps_reserve(s, s->count + 1);
    s->events[s->count] = event;
    s->tags[s->count] = tag;
    s->rtl[s->count++] = u->model->eval(u->dut, event.time - u->origin, event.inputs);
}

/* A timed model takes a step of its own whenever an output is due to move. */
static void run_timed(bench *b, unit *u, moment limit) {
    const step_list *given = &b->scratch;
    step_tag delayed = {DELAY_ROUND, u->unwritten_inputs};
    vfd_inputs inputs = u->pins.inputs;
    nets_gather(b, u, &b->scratch, limit);
    u->steps.count = 0;
    u->steps.has_unwritten = given->has_unwritten;
    for (size_t i = 0;; i++) {
        const vfd_time until = i < given->count ? given->events[i].time : limit.time;
        for (vfd_time due; (due = next_due(u)) <= until;)
            step_timed(u, (vfd_event){due, inputs}, delayed);
        if (i == given->count)
            return;
        step_timed(u, given->events[i], given->tags[i]);
        inputs = given->events[i].inputs;
        delayed.unwritten_inputs = given->tags[i].unwritten_inputs;
    }
}

static void run_rtl(bench *b, unit *u, moment limit) {
    step_list *s = &u->steps;
    if (u->timed) {
        run_timed(b, u, limit);
    } else {
        nets_gather(b, u, s, limit);
        u->model->run(u->dut, s->events, s->count, s->rtl);
    }
}

/* Marks a step with what has gone wrong since the one before. */
static void note_fired(unit *u, size_t step) {
    if (u->checker.fired)
        steps_mark(&u->steps, step)->fired |= u->checker.fired;
    u->checker.fired = 0;
}

static void check_inputs(const bench *b, unit *u) {
    const step_list *s = &u->steps;
    const vfd_inputs unreal = b->steps == STEPS_UNSEEN ? UINT32_MAX : routed(&u->route, b->arrived);
    vfd_inputs before = u->pins.inputs;
    note_fired(u, 0);
    if (u->power == POWER_OFF || !vfd_checker_is_busy(&u->checker))
        return;
    for (size_t i = 0; i < s->count; before = s->events[i - 1].inputs) {
        before ^= (before ^ s->events[i].inputs) & unreal;
        i += vfd_checker_scan(&u->checker, before, s->events + i, unreal ? 1 : s->count - i);
        note_fired(u, i - 1);
    }
}

static void run_unit(bench *b, unit *u, moment limit) {
    step_list *s = &u->steps;
    s->marked = false;
    run_rtl(b, u, limit);
    if (!s->count)
        return;
    const vfd_state before = u->state;
    u->chip->run(u->chip, &u->state, s->events, s->count, s->ref);
    unwritten_run(b, u, &before);
    check_inputs(b, u);
    compare_steps(b, u);
    if (u->held_low)
        power_hold_low(u);
    nets_spread(u);
}

static void keep_last_step(unit *u) {
    const step_list *s = &u->steps;
    if (!s->count)
        return;
    const size_t last = s->count - 1;
    u->power_moved = false;
    u->pins.inputs = s->events[last].inputs;
    u->pins.ref = s->ref[last];
    u->pins.rtl = s->rtl[last];
    u->pins.unknown = s->has_unwritten ? s->unknown[last] : 0;
    u->unwritten = s->has_unwritten ? s->unwritten[last] : 0;
}

/* Takes every unit through all that is waiting for it, up to and at `limit`. */
static void advance(bench *b, moment limit) {
    for (unit *u = b->units; u < units_end(b); u++)
        run_unit(b, u, limit);
    observers_tell(b, limit);
    for (unit *u = b->units; u < units_end(b); u++)
        keep_last_step(u);
}

static void keep_earlier(moment *first, moment other) {
    if (precedes(other, *first))
        *first = other;
}

static moment next_round(const bench *b) {
    moment first = {batch_next_due(b), DELAY_ROUND};
    for (const unit *u = b->units; u < units_end(b); u++) {
        if (u->host_taken < b->batched)
            keep_earlier(&first, (moment){b->log[HISTORY + u->host_taken].time, HOST_ROUND});
        if (u->inbox_count)
            keep_earlier(&first, (moment){u->inbox->time, u->inbox->tag.round});
    }
    return first;
}

/* Drops what is on the links, so that time can move on. */
static void break_loop(bench *b, vfd_time time) {
    findings_add(&b->result->findings, FINDING_LOOP, time, "the wiring oscillates with no delay");
    for (unit *u = b->units; u < units_end(b); u++)
        u->inbox_count = 0;
}

void batch_run(bench *b, vfd_time until) {
    b->result->events += b->batched;
    if (!b->feedback)
        advance(b, (moment){until, LAST_ROUND});
    for (moment now; b->feedback && (now = next_round(b)).time <= until;) {
        if (now.round > 4 * b->board->unit_count + 4)
            break_loop(b, now.time);
        else
            advance(b, now);
    }
    memmove(b->log, b->log + b->batched, HISTORY * sizeof *b->log);
    b->batched = b->host_told = 0;
    for (unit *u = b->units; u < units_end(b); u++)
        u->host_taken = 0;
}

void batch_flush(bench *b) {
    if (b->batched)
        batch_run(b, b->log[HISTORY + b->batched - 1].time);
}
