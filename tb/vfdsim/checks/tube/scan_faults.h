/* Faults of the multiplex scan: two grids at once, a stall, and flicker. */
#ifndef TB_CHECKS_TUBE_SCAN_FAULTS_H
#define TB_CHECKS_TUBE_SCAN_FAULTS_H

#include "bench/finding.h"
#include "display/scans.h"

typedef struct {
    vfd_time span, lit;
} turn_length;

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

    unsigned scans;         /* whole ones in a row */
    turn_length longest[3]; /* in this scan and the two before it, stalls apart */
    struct stall {
        vfd_time from;
        turn_length length; /* 0 for none */
        unsigned grid;
    } suspect;     /* the last turn, which was no stall if the next is as long */
    bool reported; /* a stall was given before its turn had ended */
    vfd_time reported_turn;

    /* Stalls that come from the start, and often, pass for usual above. They still stand out from
     * the same grid's turns in the scans on either side. */
    struct habit {
        struct stall longest[2]; /* in this scan and the one before it */
        turn_length room[3];     /* likewise; the spans take in the dark on one side */
    } habits[MAX_DIGITS];
    struct habit *last_habit; /* of the last turn; null if it was not noted */
    vfd_time last_from, last_until;
} scan_faults;

void scan_faults_see(scan_faults *f, const electrode_levels *s);
void scan_faults_turn(scan_faults *f, const turn *t);
void scan_faults_scan(scan_faults *f, const exposure *x);

/* Gives a stall that is in doubt, as no further turn has come. `open` may be null. */
void scan_faults_settle(scan_faults *f, const turn *open);

#endif
