/* Cuts the light into turns, and links each to the next turn of the same pattern. A turn is the
 * time for which one pattern is on, dimmed or not. The listener hears of it only BLINK_PERIOD
 * later, when that link is known, and so never has to take anything back.
 *
 * Gaps are counted in turns and not in time, so neither the scan's order nor its speed matters. */
#ifndef TB_CHECKS_TUBE_SCANS_H
#define TB_CHECKS_TUBE_SCANS_H

#include "checks/tube/exposure.h"
#include <glib.h>

/* A pattern, for as long as it keeps coming round. It is a g_rc_box. */
typedef struct {
    uint64_t last;    /* the number of its last turn */
    uint64_t gaps[2]; /* between its latest turns; 0 for none */
    size_t tally;     /* for the listener's use */
    grid_set grids;   /* from here on, it is the start of a `pattern` */
    uint64_t words[];
} recurrence;

typedef struct {
    recurrence *of;
    uint64_t number;
    vfd_time from, until; /* as if no dimming ran free */
    vfd_time first_light, last_light, lit;
    vfd_time pause; /* the longest time for which it was dark */
    bool dimmed_freely;
    bool has_holes;   /* that dimming was not known yet, so turns beside it may be missing */
    slot_times faint; /* its items are there only while the listener hears of it */

    bool is_first;
    uint64_t usual_gap, next_gap; /* until its pattern comes round; 0 if unknown, and if never */
    struct neighbour {
        vfd_time distance, span, lit; /* from the start of one to that of the other; 0 for none */
    } before, after;                  /* that pattern's turns on either side */
    uint64_t earlier;                 /* the number of the one `before`; 0 for none */
    uint64_t hash, in_bucket; /* of its pattern; the number of the turn before it in that list */
} turn;

typedef void turn_listener(void *context, const turn *t);

typedef struct {
    const tube_layout *w;
    turn_listener *listener;
    void *context;

    turn *queue;       /* a ring, by number, of the turns from `oldest` to `turn_count` */
    uint64_t room;     /* in that; a power of two */
    uint64_t *buckets; /* by hash: the last turn. One that has left the queue ends its list */
    uint64_t oldest;
    turn *open;      /* the last in the queue; null while the tube is dark */
    uint64_t heard;  /* the number of the last turn that the listener has heard of */
    vfd_time pulse;  /* the open turn's last stretch of light */
    unsigned writes; /* since then */
    faint_light faint;
    struct visits {
        uint64_t count, last, gap;
    } grids[SET_SIZE + 1]; /* by the first grid of a turn */
    uint64_t turn_count, scan_count;
} scans;

void scans_open(scans *c, const tube_layout *w, turn_listener *listener, void *context);
void scans_close(scans *c);

void scans_see(scans *c, const electrode_levels *s);

/* Turns may have gone unseen from that time until now. */
void scans_doubt(scans *c, vfd_time since);

/* Ends the open turn, and tells the listener of every turn so far. */
void scans_flush(scans *c);

/* Likewise, as the light has stopped, or the record of it has. */
void scans_stop(scans *c);

/* Whether a turn stands for long enough to be read by itself. */
bool is_still(const tube_layout *w, const turn *t);

/* Sets `x` to the last scan, however short that was, and returns when it began. There must be an
 * open turn. */
vfd_time scans_glance(const scans *c, exposure *x);

#endif
