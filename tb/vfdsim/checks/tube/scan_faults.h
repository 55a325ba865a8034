/* Faults of the multiplex scan: two grids at once, a stall, and flicker. */
#ifndef TB_CHECKS_TUBE_SCAN_FAULTS_H
#define TB_CHECKS_TUBE_SCAN_FAULTS_H

#include "bench/finding.h"
#include "checks/tube/scans.h"

/* Start from a zeroed one, with the pointers set. */
typedef struct {
    const tube_layout *w;
    findings *found;

    bool by_segment;   /* several grids have been on with one segment */
    grid_set previous; /* the grids that last glowed */
    unsigned previous_anode;
    struct flasher {
        bool seen;
        vfd_time lit_until;
        vfd_time flash_from;                   /* when it last came on after a visible gap */
        unsigned turns;                        /* since then */
        bool slow;                             /* the flash before that one was long before */
    } grids[MAX_DIGITS], anodes[SET_SIZE + 2]; /* the second by lone_anode */
} scan_faults;

void scan_faults_see(scan_faults *f, const electrode_levels *s);
bool scan_faults_turn(scan_faults *f, const turn *t); /* whether it is a stall */

#endif
