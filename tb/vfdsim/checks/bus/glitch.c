#include "checks/bus/glitch.h"
#include "io/quantity.h"
#include <sys/param.h>

static void add_fellow(struct fellows *f, vfd_time width) {
    const vfd_time a = f->widths[2] = f->widths[1], b = f->widths[1] = f->widths[0];
    f->widths[0] = width;
    f->usual = MAX(MIN(a, b), MIN(MAX(a, b), width));
}

static void count_waiting(glitches *g, struct fellows *f) {
    if (f->waiting && (!g->count || f->first_waiting.from < g->first.from))
        g->first = f->first_waiting;
    g->count += f->waiting;
    f->waiting = 0;
}

static void see_phase(glitches *g, short_phase p, bool needed) {
    struct fellows *f = &g->levels[p.high];
    if (needed || p.width > p.usual / GLITCH_RATIO) {
        /* A faster device's pulses may lie on both sides of that bound. */
        if (p.width / BURST_RATIO < f->first_waiting.width && !needed)
            f->waiting = 0;
        count_waiting(g, f);
        add_fellow(f, p.width);
    } else if (!f->waiting++) {
        f->first_waiting = p;
    } else if (f->waiting > MOST_BOUNCES) {
        *f = (struct fellows){{p.width, p.width, p.width}, .usual = p.width};
        g->levels[!p.high].waiting = 0;
    }
}

void glitches_see_edge(glitches *g, vfd_time time, bool was_high, bool needed) {
    /* The time at one level may be the idle time, so the briefer level sets the pace. */
    const vfd_time usual = MIN(g->levels[0].usual, g->levels[1].usual);
    if (g->moved && time > g->edge)
        see_phase(g, (short_phase){g->edge, time - g->edge, usual, was_high}, needed);
    g->moved = true;
    g->edge = time;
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
