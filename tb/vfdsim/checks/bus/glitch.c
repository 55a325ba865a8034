#include "checks/bus/glitch.h"
#include "io/quantity.h"
#include <sys/param.h>

static void add_fellow(struct fellows *f, vfd_time width) {
    f->usual = MAX(MIN(f->last, f->before), MIN(MAX(f->last, f->before), width));
    f->before = f->last;
    f->last = width;
}

static void count_waiting(glitches *g, struct fellows *f) {
    if (f->waiting && (!g->count || f->first_waiting.from < g->first.from))
        g->first = f->first_waiting;
    g->count += f->waiting;
    f->waiting = 0;
}

static void see_short_phase(glitches *g, short_phase p) {
    struct fellows *f = &g->levels[p.high];
    if (!f->waiting++) {
        f->first_waiting = p;
    } else if (f->waiting > MOST_BOUNCES) {
        *f = (struct fellows){p.width, p.width, .usual = p.width};
        g->levels[!p.high].waiting = 0;
    }
}

/* A phase of the usual length ends the short ones before it. */
static void end_short_phases(glitches *g, struct fellows *f, vfd_time width, bool needed) {
    /* A faster device's pulses may lie on both sides of the bound. */
    if (width / BURST_RATIO < f->first_waiting.width && !needed)
        f->waiting = 0;
    count_waiting(g, f);
}

void glitches_see_edge(glitches *g, vfd_time time, bool was_high, bool needed) {
    const vfd_time from = g->edge, width = g->moved ? time - from : 0;
    g->moved = true;
    g->edge = time;
    if (!width)
        return;
    /* The time at one level may be the idle time, so the briefer level sets the pace. */
    const vfd_time usual = MIN(g->levels[0].usual, g->levels[1].usual);
    struct fellows *f = &g->levels[was_high];
    if (width <= usual / GLITCH_RATIO && !needed) {
        see_short_phase(g, (short_phase){from, width, usual, was_high});
        return;
    }
    if (f->waiting)
        end_short_phases(g, f, width, needed);
    add_fellow(f, width);
}

bool glitches_judge(const glitches *so_far, const bus_unit *t, vfd_role role) {
    glitches g = *so_far;
    /* A clock's short phases at the very end may be the start of a faster burst. */
    if (role == VFD_ROLE_LATCH) {
        count_waiting(&g, &g.levels[0]);
        count_waiting(&g, &g.levels[1]);
    }
    if (!g.count)
        return false;
    const char *pin = bus_unit_pin(t, role);
    finding *f = findings_add_about(
        t->found, FINDING_GLITCH, pin, g.first.from,
        "%s %s is %s for only %s, where its other pulses last %s or more\n"
        "The chip may take that for %s. The line probably rings, or picks up its neighbour.\n"
        "Shorten the wire, or add a resistor in series at the host. In a design, drive the pin "
        "from a register.",
        bus_unit_name(t).text, pin, g.first.high ? "high" : "low",
        format_instant(g.first.width).text, format_instant(g.first.usual).text,
        role == VFD_ROLE_LATCH ? "a latch" : "one more clock");
    f->count += g.count - 1;
    return true;
}
