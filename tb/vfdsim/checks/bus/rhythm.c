#include "checks/bus/rhythm.h"
#include "io/memory.h"
#include <stdlib.h>

rhythm *rhythm_open(const bus_unit *t, vfd_time sample_period, bool running) {
    if (!t->leads)
        return NULL;
    rhythm *r = allocate(1, sizeof *r);
    *r = (rhythm){t, .early = {sample_period}, .whole = !running};
    if (t->chain_needs && t->latch && !bus_unit_linked(t, VFD_ROLE_LATCH))
        r->bursts = bursts_open(t, sample_period);
    return r;
}

void rhythm_close(rhythm *r) {
    if (r)
        bursts_close(r->bursts);
    free(r);
}

static void see_clock(rhythm *r, vfd_event e, bool enabled) {
    const bus_unit *t = r->bus_unit;
    r->bits++;
    r->clocks++;
    early_latches_see_clock(&r->early, e.time, !enabled && bus_unit_is_open(t, e.inputs));
    if (vfd_holds(t->chip->shifts, e.inputs))
        bursts_see_clock(r->bursts, e.time, e.inputs & VFD_DIN);
}

/* However short it is, a pulse that takes a word or a dip that holds clocks has a purpose. So do
 * those with which the host sets up its pins. */
static void see_latch_edge(rhythm *r, vfd_event e) {
    const bus_unit *t = r->bus_unit;
    const bool opens = vfd_holds(t->open, e.inputs), clocked = r->clocks > r->clocks_at_latch_edge;
    glitches_see_edge(&r->latch, e.time, !(e.inputs & t->latch),
                      !r->clocks || (opens ? clocked : r->latched_word));
    r->clocks_at_latch_edge = r->clocks;
    if (!opens)
        return;
    r->latched_word = r->bits && r->bits >= r->bursts->usual_burst.value;
    r->bits = 0;
    early_latches_see_latch(&r->early, t, e.time);
    if (r->whole)
        bursts_see_latch(r->bursts, e.time);
    else
        bursts_restart(r->bursts);
    r->whole = true;
}

void rhythm_see(rhythm *r, vfd_inputs before, vfd_event e, bool enabled) {
    const bus_unit *t = r->bus_unit;
    const vfd_inputs changed = before ^ e.inputs;
    if (changed & VFD_CLK) {
        glitches_see_edge(&r->clock, e.time, (before ^ t->inverted) & VFD_CLK, false);
        if (r->bursts && (e.inputs & VFD_CLK) && vfd_holds(t->selected, e.inputs))
            see_clock(r, e, enabled);
    }
    if (r->bursts && (changed & t->latch))
        see_latch_edge(r, e);
}

void rhythm_see_gap(rhythm *r) {
    r->clock.moved = r->latch.moved = r->whole = false;
    early_latches_see_gap(&r->early);
    if (r->bursts)
        r->bursts->unlatched = (struct unlatched){0};
}
