#include "checks/bus/phase.h"
#include <inttypes.h>

void phase_suspect(phase *p, vfd_time time, vfd_time edge, vfd_time period) {
    if (p->pending)
        return;
    p->pending = true;
    p->changed = time;
    p->edge = edge;
    p->period = period;
}

void phase_clock_fell(phase *p, vfd_time time) {
    if (!p->pending)
        return;
    p->pending = false;
    /* A clock that idles high stays so after its last bit, which makes that phase no longer. */
    const vfd_time lasted = time - p->edge, lag = p->changed - p->edge;
    const vfd_time high = p->period && p->period < lasted ? p->period / 2 : lasted;
    /* Data a sample ahead of a pulse that is only a few samples long was set up for it. */
    const bool near =
        lag < 0 ? -lag <= high / PHASE_PARTS : lag <= high / PHASE_PARTS || lag <= p->sample_period;
    if (near && !p->near++)
        p->first_near = p->changed;
}

bool phase_judge(const phase *p, const bus_unit *t, uint64_t changes) {
    if (p->near < FEWEST_NEAR_CHANGES || p->near <= changes / 2)
        return false;
    bus_unit_warn(
        t, FINDING_SPI_MODE, p->first_near,
        "%s changes with the %s edge of %s, on which the chip reads it, in %" PRIu64
        " of its %" PRIu64 " changes\n"
        "The host is probably in SPI mode %d, so the chip may take each bit one clock late.\n"
        "Use SPI mode %s, or set the data before you %s the clock.%s",
        bus_unit_pin(t, VFD_ROLE_DATA), bus_unit_edge(t), bus_unit_pin(t, VFD_ROLE_CLOCK), p->near,
        changes, t->inverted ? (p->idles_high ? 0 : 3) : (p->idles_high ? 2 : 1),
        t->inverted ? "1 or 2" : "0 or 3", t->inverted ? "lower" : "raise",
        p->sample_period ? " If you do, sample faster to show it." : "");
    return true;
}
