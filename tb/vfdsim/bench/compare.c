/* Compares the RTL's outputs, and those that the source holds, with the C model's. */
#include "bench/state.h"
#include "io/memory.h"
#include <stdlib.h>

/* Gives the mismatch the host's last changes up to its time. */
static void add_history(const bench *b, mismatch *m) {
    const uint64_t events = b->result->events;
    const size_t logged = HISTORY + b->batched;
    const size_t oldest = events < logged ? logged - (size_t)events : 0;
    size_t end = logged;
    while (end > oldest && b->log[end - 1].time > m->time)
        end--;
    m->event = events - (logged - end);
    for (size_t i = end > oldest + RECENT_CHANGES ? end - RECENT_CHANGES - 1 : oldest; i < end; i++)
        m->recent[m->recent_count++] = b->log[i];
}

static void note_mismatch(bench *b, unit *u, vfd_outputs bits, mismatch m) {
    result *r = b->result;
    u->pins.mismatch = true;
    if (r->mismatches++ && r->first_mismatch.time <= m.time)
        return;
    m.unit = unit_index(b, u);
    m.bit = (unsigned)__builtin_ctzll(bits);
    add_history(b, &m);
    r->first_mismatch = m;
}

static void collect(bench *b, unit *u, vfd_watch *watch) {
    const vfd_outputs bits = watch->mismatched;
    if (!bits)
        return;
    note_mismatch(b, u, bits,
                  (mismatch){
                      .time = watch->mismatch_time,
                      .culprit = watch == u->timed ? "timed model" : "capture",
                      .got = (watch->observed & ~bits) | (~watch->wanted & bits),
                      .wanted = (watch->expected & ~bits) | (watch->wanted & bits),
                  });
    watch->mismatched = 0;
}

static vfd_watch *new_watch(unit *u, vfd_checker *checker, vfd_watch_setup setup) {
    vfd_watch *watch = allocate(1, sizeof *watch);
    vfd_watch_init(watch, checker, setup, u->pins.ref);
    return watch;
}

void compare_start(bench *b, unit *u, vfd_time time) {
    const bench_options *o = &b->options;
    const vfd_outputs probed = b->board->units[unit_index(b, u)].probed;
    if (o->corner != VFD_CORNER_ZERO) {
        u->timed_checker = &u->checker;
        if (o->from_board)
            *(u->timed_checker = allocate(1, sizeof u->checker)) = u->checker;
        u->timed =
            new_watch(u, u->timed_checker, (vfd_watch_setup){.outputs = VFD_BITS(VFD_OUTPUT_BITS)});
    }
    u->pins.probed = u->pins.ref & probed;
    if (!probed)
        return;
    u->probe =
        new_watch(u, &u->checker, (vfd_watch_setup){probed, o->sample_period, o->values_only});
    /* In a running chip, even the outputs whose levels are known may still be on their way. */
    if (u->running)
        vfd_watch_ignore(u->probe, time, probed);
}

/* Nobody knows where a running chip is in its own dimming period. */
static vfd_outputs self_dimmed(const unit *u, vfd_inputs inputs) {
    const bool dims = u->running && u->chip->oscillator.needed_by & inputs;
    return dims ? ~VFD_DOUT : 0;
}

static void compare_step(bench *b, unit *u, size_t i) {
    const step_list *s = &u->steps;
    const vfd_event e = s->events[i];
    const vfd_inputs before = i ? s->events[i - 1].inputs : u->pins.inputs;
    if (u->timed) {
        vfd_watch_expect(u->timed, e.time, before, e.inputs, s->ref[i]);
        vfd_watch_observe(u->timed, e.time, s->rtl[i]);
        collect(b, u, u->timed);
    } else if (s->rtl[i] != s->ref[i]) {
        note_mismatch(b, u, s->rtl[i] ^ s->ref[i],
                      (mismatch){e.time, .culprit = "RTL", .got = s->rtl[i], .wanted = s->ref[i]});
    }
    if (u->probe) {
        const vfd_outputs unknown = s->has_unwritten ? s->unknown[i] : 0;
        vfd_watch_ignore(u->probe, e.time,
                         b->steps == STEPS_UNSEEN
                             ? UINT64_MAX
                             : unknown | u->probe_open | u->held_low | self_dimmed(u, e.inputs));
        vfd_watch_expect(u->probe, e.time, before, e.inputs, s->ref[i]);
        collect(b, u, u->probe);
    }
}

void compare_steps(bench *b, unit *u) {
    step_list *s = &u->steps;
    const bool watched = u->timed || u->probe;
    const vfd_outputs *const rtl = s->rtl, *const ref = s->ref;
    for (size_t i = 0, count = s->count; i < count; i++) {
        if (rtl[i] == ref[i] && !watched)
            continue;
        compare_step(b, u, i);
        if (u->checker.fired || u->pins.mismatch) {
            step_mark *mark = steps_mark(s, i);
            *mark = (step_mark){mark->fired | u->checker.fired, u->pins.mismatch};
        }
        u->checker.fired = 0;
        u->pins.mismatch = false;
    }
}

/* An output may be x or z only while it is on its way to a new level. */
static void refuse_unknown(bench *b, unit *u, vfd_time time, vfd_outputs unknown) {
    unknown &= ~vfd_watch_moving(u->probe);
    if (unknown)
        note_mismatch(b, u, unknown,
                      (mismatch){time, .culprit = "capture", .got = u->pins.probed,
                                 .wanted = u->pins.ref, .unknown = true});
}

void compare_probe(bench *b, unit *u, vfd_time time, vfd_outputs levels, vfd_outputs unknown) {
    const vfd_outputs probed = b->board->units[unit_index(b, u)].probed;
    unknown &= probed;
    u->probe_open = unknown & levels;
    u->pins.probed = ((u->pins.probed & unknown) | (levels & ~unknown)) & probed;
    vfd_watch_observe(u->probe, time, u->pins.probed);
    collect(b, u, u->probe);
    refuse_unknown(b, u, time, unknown & u->probe_known & ~u->probe_unknown);
    u->probe_known |= ~unknown;
    u->probe_unknown = unknown;
}

static void finish_watch(bench *b, unit *u, vfd_watch *watch, vfd_time time) {
    vfd_watch_finish(watch, time);
    collect(b, u, watch);
    if (watch->overruns)
        findings_add(&b->result->findings, FINDING_OUTPUT_OVERRUN, time,
                     "an output had over %d changes on their way at once, and those went unchecked",
                     VFD_WATCH_DEPTH)
            ->count += watch->overruns - 1;
    watch->overruns = 0;
}

void compare_end_probe(bench *b, unit *u, vfd_time time) {
    if (!u->probe)
        return;
    const vfd_outputs probed = b->board->units[unit_index(b, u)].probed;
    finish_watch(b, u, u->probe, time);
    refuse_unknown(b, u, time, probed & ~u->probe_open & (u->probe_unknown | ~u->probe_known));
    vfd_watch_ignore(u->probe, time, probed);
}

void compare_end_timed(bench *b, unit *u, vfd_time time) {
    if (u->timed)
        finish_watch(b, u, u->timed, time);
}

void compare_free(unit *u) {
    if (u->timed_checker != &u->checker)
        free(u->timed_checker);
    free(u->timed);
    free(u->probe);
}
