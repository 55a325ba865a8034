/* Cuts the light into whole scans, without knowing the order or the manner of the scan. A turn is
 * the time for which one pattern glows, dimmed or not. A scan is over when an element comes round
 * again, and the slowest element has had the time to. */
#ifndef TB_DISPLAY_SCANS_H
#define TB_DISPLAY_SCANS_H

#include "display/exposure.h"

typedef struct {
    pattern on;
    vfd_time from, until; /* its first light and its last */
    vfd_time lit;
    vfd_time pulse, pause; /* its last stretch of light, and its longest dark one */
    bool alternates;       /* it and the turn before it keep changing places, too fast to see */
} turn;

/* An implementation has this as its first member. */
typedef struct scan_listener scan_listener;
struct scan_listener {
    void (*turn)(scan_listener *self, const turn *t); /* as it ends */
    void (*scan)(scan_listener *self, const exposure *x);
};

typedef struct {
    const tube_layout *w;
    scan_listener *listener;
    bool active; /* there is a turn, and a scan that it is part of */
    turn turn;
    unsigned writes;        /* since the turn last glowed */
    vfd_time written_lit;   /* when a latch last changed the tube while it glowed */
    vfd_time paused, pause; /* when blanking last let the light come back, and after how long */
    struct past_turn {
        uint64_t hash;
        vfd_time from;
    } past[3]; /* the newest first */

    exposure scan; /* it lacks the light of `turn` */
    grid_set first_grids;
    vfd_time period, last_period; /* of the slowest element, in this scan and in the one before */
    struct rhythm *rhythms;       /* by element */
} scans;

void scans_open(scans *c, const tube_layout *w, scan_listener *listener);
void scans_close(scans *c);

void scans_see(scans *c, const electrode_levels *s);

/* The light has stopped, or the record of it has, at `now`. */
void scans_stop(scans *c, vfd_time now);

/* Sets `x` to the scan so far, or to the present turn if that is a still or is wanted `alone`. */
void scans_peek(const scans *c, vfd_time now, bool alone, exposure *x);

#endif
