/* Adds up a run of turns, pattern by pattern, and finds the mean scan of them. */
#ifndef TB_CHECKS_TUBE_TALLY_H
#define TB_CHECKS_TUBE_TALLY_H

#include "checks/tube/scans.h"
#include "checks/tube/swings.h"

typedef struct {
    recurrence *of;
    uint64_t count;
    uint64_t gap;       /* beside its first turn; 0 if it has had no other */
    vfd_time span, lit; /* of all its turns */
    struct tallied_turn {
        uint64_t number;
        vfd_time from, span, lit;
        vfd_time tube_lit; /* that of all the turns before it */
    } first, last;
    swings light;
    bool intrudes; /* on another shape, as a fade or a glitch, and so is not read */
} pattern_tally;

/* The share of its turns that the dimming leaves lit. */
static inline double let_through(const pattern_tally *p) {
    return (double)p->lit / (double)p->span;
}

static inline bool grows(const pattern_tally *p) {
    return p->last.span >= FADING_RATIO * p->first.span;
}

static inline bool shrinks(const pattern_tally *p) {
    return p->first.span >= FADING_RATIO * p->last.span;
}

typedef struct {
    pattern_tally *patterns;
    size_t count;
    uint64_t turns, first_number;
    vfd_time from, to, span, lit;
    bool dimmed_freely;
    bool stalled;
    uint64_t varied; /* the turns that were unlike their pattern's turn before */
    struct faint_tally {
        vfd_time time;
        uint64_t turns;
    } *faint;     /* by slot */
    double scans; /* set by tally_expose */
} tally;

/* Whether the dimming lets enough of a pattern through to see, beside the others. */
static inline bool is_reached(const tally *a, const pattern_tally *p) {
    return let_through(p) * FAINT_RATIO > (double)a->lit / (double)a->span;
}

void tally_open(tally *a, const tube_layout *w);
void tally_clear(tally *a, const tube_layout *w);
void tally_close(tally *a, const tube_layout *w);

void tally_add(tally *a, const turn *t);

/* The span of the patterns that come round in no more turns than these. */
vfd_time tally_repeated(const tally *a);

/* There must be a turn, and the caller must have set `to`. */
void tally_expose(tally *a, exposure *x);

#endif
