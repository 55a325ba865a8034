/* Pulses on one pin that are far shorter than their fellows: the warning glitch. A phase is the
 * time from one edge to the next. */
#ifndef TB_CHECKS_BUS_GLITCH_H
#define TB_CHECKS_BUS_GLITCH_H

#include "checks/bus/bus_unit.h"

typedef struct {
    vfd_time from, width, usual;
    bool high;
} short_phase;

/* Start from a zeroed one. */
typedef struct {
    bool moved;
    vfd_time edge;
    struct fellows {
        vfd_time last, before; /* the last two phases at one level */
        vfd_time usual;        /* the median of the last three */
        unsigned waiting;      /* short ones since then, which may yet prove a faster pace */
        short_phase first_waiting;
    } levels[2];
    uint64_t count;
    short_phase first;
} glitches;

/* The pin leaves the level `was_high`. A phase that is `needed` is no glitch, however short. */
void glitches_see_edge(glitches *g, vfd_time time, bool was_high, bool needed);

/* Whether it warns. */
bool glitches_judge(const glitches *g, const bus_unit *t, vfd_role role);

#endif
