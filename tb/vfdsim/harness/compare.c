/* Compares the RTL's outputs, and those that the source holds, with the C model's. */
#include "harness/state.h"

static void note_mismatch(bench *b, unit *u, vfd_outputs bits, mismatch m) {
    result *r = b->result;
    u->pins.mismatch = true;
    if (r->mismatches++ && r->first_mismatch.time <= m.time)
        return;
    m.event = r->events;
    m.unit = unit_index(b, u);
    m.bit = (unsigned)__builtin_ctzll(bits);
    uint64_t end = r->events;
    const uint64_t oldest = end > HISTORY ? end - HISTORY : 0;
    while (end > oldest && b->history[(end - 1) % HISTORY].time > m.time)
        end--;
    for (uint64_t i = end > oldest + RECENT_CHANGES ? end - RECENT_CHANGES - 1 : oldest; i < end;
         i++)
        m.recent[m.recent_count++] = b->history[i % HISTORY];
    r->first_mismatch = m;
}

static void collect(bench *b, unit *u, vfd_watch *watch) {
    if (!watch || !watch->mismatched)
        return;
    const vfd_outputs bits = watch->mismatched;
    note_mismatch(b, u, bits,
                  (mismatch){
                      .time = watch->mismatch_time,
                      .culprit = watch == u->timed ? "timed model" : "capture",
                      .got = (watch->observed & ~bits) | (~watch->wanted & bits),
                      .wanted = (watch->expected & ~bits) | (watch->wanted & bits),
                  });
    watch->mismatched = 0;
}

void compare_rtl(bench *b, unit *u, vfd_time time) {
    const vfd_outputs rtl = u->pins.rtl, ref = u->pins.ref;
    if (u->timed)
        vfd_watch_observe(u->timed, time, rtl);
    else if (rtl != ref)
        note_mismatch(b, u, rtl ^ ref,
                      (mismatch){time, .culprit = "RTL", .got = rtl, .wanted = ref});
    collect(b, u, u->timed);
    collect(b, u, u->probe);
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
        findings_add(&b->result->findings, WARNS, "output-overrun", time,
                     "an output had over %d changes on their way at once, and those went unchecked",
                     VFD_WATCH_DEPTH)
            ->count += watch->overruns - 1;
}

void compare_finish(bench *b, unit *u, vfd_time source_end, vfd_time rtl_end) {
    if (u->timed)
        finish_watch(b, u, u->timed, rtl_end);
    if (u->probe) {
        finish_watch(b, u, u->probe, source_end);
        refuse_unknown(b, u, source_end,
                       b->board->units[unit_index(b, u)].probed &
                           (u->probe_unknown | ~u->probe_known));
    }
}
