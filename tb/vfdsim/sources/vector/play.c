/* Turns a parsed vector into pin events. The changes of one instant are held back until time moves
 * on, or until an expectation needs them. */
#include "io/memory.h"
#include "io/quantity.h"
#include "sources/vector/program.h"
#include <inttypes.h>
#include <stdlib.h>

typedef struct {
    vfd_time due, high, low;
} free_clock;

typedef struct {
    const vector *vector;
    pin_sink *sink;
    error *err;
    vfd_time now;
    host_levels levels, sent, unknown;
    supply_levels supplies, sent_supplies;
    bool pending;   /* a statement acted in this instant, and the sink has not heard */
    bool sealed;    /* the sink has heard of this instant */
    bool owes_beat; /* no wait since the last statement that drove a pin */
    host_levels running;
    free_clock clocks[BOARD_MAX_PINS];
    uint64_t cycles;
    vfd_outputs probes[BOARD_MAX_UNITS];
    bool probed[BOARD_MAX_UNITS];
} player;

static free_clock *clock_of(player *p, host_levels pins) {
    return &p->clocks[__builtin_ctzll(pins)];
}

/* Returns whether they had changed. */
static bool send_supplies(player *p) {
    if (supplies_equal(&p->supplies, &p->sent_supplies))
        return false;
    p->sent_supplies = p->supplies;
    p->sink->supplies(p->sink, p->now, &p->supplies);
    return true;
}

static void send(player *p) {
    for (host_levels set = p->running; set; set &= set - 1) {
        free_clock *clock = clock_of(p, set);
        if (clock->due == p->now) {
            p->levels ^= set & -set;
            clock->due += p->levels & set & -set ? clock->high : clock->low;
        }
    }
    if ((p->vector->has_supplies && send_supplies(p)) || p->levels != p->sent)
        p->sink->inputs(p->sink, p->now, p->sent = p->levels);
    if (p->unknown)
        p->sink->unknown(p->sink, p->now, p->unknown);
    for (unsigned u = 0; p->pending && u < p->vector->board->unit_count; u++) {
        if (p->probed[u])
            p->sink->outputs(p->sink, p->now, u, p->probes[u], 0);
        p->probed[u] = false;
    }
    p->unknown = 0;
    p->pending = false;
    p->sealed = true;
}

static bool pass_time(player *p, vfd_time span) {
    if (span > TIME_LIMIT - p->now)
        return fail(p->err, "time runs past its limit of 46 days");
    for (host_levels set = p->running; set; set &= set - 1) {
        p->cycles += (uint64_t)(span / (clock_of(p, set)->high + clock_of(p, set)->low));
        if (p->cycles > MOST_STEPS)
            return fail(p->err, "the clocks would run over %" PRIu64 " cycles", MOST_STEPS);
    }
    for (const vfd_time until = p->now + span; p->now < until; p->sealed = false) {
        send(p);
        p->now = until;
        for (host_levels set = p->running; set; set &= set - 1)
            if (clock_of(p, set)->due < p->now)
                p->now = clock_of(p, set)->due;
    }
    return true;
}

static bool change(player *p, host_levels pins, host_levels levels) {
    if (p->sealed)
        return fail(p->err,
                    "this instant is over, as the start or an expect ends one: wait longer");
    if (pins & p->running)
        return fail(p->err, "that pin is running as a clock: stop it first");
    if ((p->levels ^ levels) & pins & (p->levels ^ p->sent))
        return fail(p->err, "a pin would change twice in one instant: wait longer");
    p->levels = (p->levels & ~pins) | (levels & pins);
    p->supplies.undriven &= ~pins;
    p->pending = true;
    return true;
}

static bool set_levels(player *p, const op *o) {
    if (!change(p, o->pins, o->value))
        return false;
    p->unknown |= o->unknown;
    p->supplies.undriven |= o->unknown;
    apply_supplies(&p->supplies, &o->supplies);
    return true;
}

static bool send_bit(player *p, const op *o, host_levels bit) {
    if (p->running & o->pins) {
        const free_clock *clock = clock_of(p, o->pins);
        const vfd_time resting = o->rest ? clock->high : clock->low;
        const bool rests = (p->levels & o->pins) == o->rest;
        const vfd_time returns = clock->due + (rests ? clock->high + clock->low - resting : 0);
        return pass_time(p, returns - p->now) && change(p, o->data, bit) && pass_time(p, resting) &&
               change(p, 0, 0);
    }
    return change(p, o->pins, o->rest) && pass_time(p, resting_time(o) - o->setup) &&
           change(p, o->data, bit) && pass_time(p, o->setup) && change(p, o->pins, ~o->rest) &&
           pass_time(p, o->time - resting_time(o)) && change(p, o->pins, o->rest);
}

static bool shift(player *p, const op *o) {
    if (o->timed && (p->running & o->pins))
        return fail(p->err, "its clock is running, and sets the timing: drop those options");
    for (uint64_t i = o->count; i--;)
        if (!send_bit(p, o, o->value >> i & 1 ? o->data : 0))
            return false;
    return true;
}

static bool set_clock(player *p, const op *o) {
    if (!o->time && !(p->running & o->pins))
        return fail(p->err, "that pin is not running as a clock");
    p->running &= ~o->pins;
    if (!o->time)
        return true;
    if (!change(p, o->pins, 0))
        return false;
    *clock_of(p, o->pins) = (free_clock){p->now + o->time - o->high, o->high, o->time - o->high};
    p->running |= o->pins;
    return true;
}

/* 8N1: a low start bit, the byte from its lowest bit, and a high stop bit. */
static bool send_byte(player *p, const op *o) {
    if (!(p->levels & o->pins) && !(p->running & o->pins))
        return fail(p->err, "a UART's line is high when idle, and this pin is low: "
                            "give it 1 on a start line");
    for (uint64_t frame = 1 << 9 | o->value << 1; frame; frame >>= 1)
        if (!change(p, o->pins, frame & 1 ? o->pins : 0) || !pass_time(p, o->time))
            return false;
    return true;
}

static bool probe(player *p, const op *o) {
    const output_ref *out = &o->output;
    p->probes[out->unit] &= ~(VFD_BITS(out->width) << out->shift);
    p->probes[out->unit] |= o->value << out->shift;
    p->probed[out->unit] = true;
    return change(p, 0, 0);
}

static bool drive(player *p, const op *o) {
    if (p->owes_beat && !o->joined && !pass_time(p, p->vector->beat))
        return false;
    p->owes_beat = true;
    switch (o->kind) {
    case OP_SET:
        return set_levels(p, o);
    case OP_PULSE:
        return change(p, o->pins, ~p->levels) && pass_time(p, o->time) &&
               change(p, o->pins, ~p->levels);
    case OP_SHIFT:
        return shift(p, o);
    case OP_CLOCK:
        return set_clock(p, o);
    case OP_UART:
        return send_byte(p, o);
    default:
        return probe(p, o);
    }
}

static bool run(player *p) {
    const vector *v = p->vector;
    uint64_t left[MOST_NESTING + 1] = {0};
    size_t depth = 0;
    for (size_t i = 0; i < v->op_count; i++) {
        const op *o = &v->ops[i];
        bool ok = true;
        switch (o->kind) {
        case OP_REPEAT:
            left[++depth] = o->count;
            break;
        case OP_END:
            if (--left[depth])
                i = o->partner;
            else
                depth--;
            break;
        case OP_WAIT:
            p->owes_beat = false;
            ok = pass_time(p, o->time);
            break;
        case OP_EXPECT:
            if (p->pending)
                send(p);
            p->sink->expect(p->sink, p->now, &o->expect);
            break;
        default:
            ok = drive(p, o);
        }
        if (!ok)
            return error_locate(p->err, v->path, o->line);
    }
    return true;
}

static void start(player *p) {
    const board *b = p->vector->board;
    p->supplies = p->sent_supplies = p->vector->first_supplies;
    p->unknown = p->supplies.undriven;
    if (p->vector->has_supplies)
        p->sink->supplies(p->sink, 0, &p->supplies);
    p->sink->inputs(p->sink, 0, p->levels = p->sent = p->vector->start);
    for (unsigned u = 0; u < b->unit_count; u++) {
        vfd_state state;
        p->probes[u] =
            vfd_start(b->units[u].chip, &state, board_inputs(&b->units[u], p->levels, p->probes));
        p->probed[u] = b->units[u].probed;
    }
    p->pending = p->owes_beat = true;
    send(p);
}

bool vector_play(const vector *v, pin_sink *sink, error *err) {
    player p = {v, sink, .err = err};
    start(&p);
    if (!run(&p))
        return false;
    if (p.pending)
        send(&p);
    /* One more beat, so that the last change shows in a waveform. */
    const bool idle = p.owes_beat && !p.running;
    sink->end(sink, p.now + (idle ? v->beat : 0));
    return true;
}
