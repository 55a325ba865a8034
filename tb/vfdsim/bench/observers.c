/* Tells each observer what it asked to hear of a batch. */
#include "bench/state.h"

static void tell_batch(const bench *b, observer *o, const unit *u) {
    const step_list *s = &u->steps;
    if (s->count)
        o->batch(o, unit_index(b, u),
                 &(unit_steps){s->count, u->pins.inputs, s->events, s->ref, s->rtl,
                               s->has_unwritten ? s->unknown : NULL, s->marked ? s->marks : NULL,
                               u->pins.probed, &u->checker, &u->state});
}

/* Moves the unit's cursor on to the next step that `o` wants. */
static void seek(const bench *b, const observer *o, unit *u, size_t from) {
    const step_list *s = &u->steps;
    size_t i = from;
    if (((b->started && !u->power_moved) || from) && (o->edges || o->outputs) && i < s->count) {
        vfd_inputs inputs = i ? s->events[i - 1].inputs : u->pins.inputs;
        const vfd_outputs ref = i ? s->ref[i - 1] : u->pins.ref;
        const vfd_outputs unknown = !i ? u->pins.unknown : s->has_unwritten ? s->unknown[i - 1] : 0;
        const vfd_inputs pins = pins_of(o->edges);
        for (; i < s->count; inputs = s->events[i++].inputs) {
            const vfd_outputs moved =
                (s->ref[i] ^ ref) | (s->has_unwritten ? s->unknown[i] ^ unknown : 0);
            if ((moved & o->outputs) ||
                (((inputs ^ s->events[i].inputs) & pins) &&
                 (vfd_edges_between(inputs, s->events[i].inputs) & o->edges)))
                break;
        }
    }
    u->cursor = i;
}

static void tell_step(const bench *b, observer *o, unit *u) {
    const step_list *s = &u->steps;
    const size_t i = u->cursor;
    const step_mark mark = s->marked ? s->marks[i] : (step_mark){0};
    o->step(o, s->events[i].time, unit_index(b, u),
            &(unit_pins){i ? s->events[i - 1].inputs : u->pins.inputs, s->events[i].inputs,
                         s->ref[i], s->rtl[i], u->pins.probed, s->has_unwritten ? s->unknown[i] : 0,
                         mark.fired, mark.mismatch, u->held_low});
    seek(b, o, u, i + 1);
}

/* Goes on from the host's event `i`, up to and at `limit`, and returns where it stopped. */
static size_t tell_host(const bench *b, observer *o, size_t i, moment limit) {
    for (; i < b->batched; i++) {
        const struct input_change *c = &b->log[HISTORY + i];
        if (precedes(limit, (moment){c->time, HOST_ROUND}))
            break;
        if (o && (!b->started || ((c->levels ^ c[-1].levels) & o->host_pins)))
            o->host(o, c->time, c->levels);
    }
    return i;
}

static moment cursor_moment(const unit *u) {
    return u->cursor < u->steps.count ? step_moment(&u->steps, u->cursor) : NEVER;
}

static void tell_in_order(const bench *b, observer *o, moment limit) {
    size_t host = b->host_told;
    for (unit *u = b->units; o->step && u < units_end(b); u++)
        seek(b, o, u, 0);
    while (o->step) {
        moment now = NEVER;
        for (const unit *u = b->units; u < units_end(b); u++)
            if (precedes(cursor_moment(u), now))
                now = cursor_moment(u);
        if (!precedes(now, NEVER))
            break;
        if (o->host)
            host = tell_host(b, o, host, now);
        for (unit *u = b->units; u < units_end(b); u++)
            if (!precedes(now, cursor_moment(u)))
                tell_step(b, o, u);
    }
    if (o->host)
        tell_host(b, o, host, limit);
}

void observers_tell(bench *b, moment limit) {
    for (observer *o = b->options.observers; o; o = o->next)
        for (const unit *u = b->units; o->batch && u < units_end(b); u++)
            tell_batch(b, o, u);
    for (observer *o = b->options.observers; o; o = o->next)
        tell_in_order(b, o, limit);
    if (b->feedback)
        b->host_told = tell_host(b, NULL, b->host_told, limit);
    b->started = true;
}
