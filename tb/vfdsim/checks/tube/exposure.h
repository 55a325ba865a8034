/* How long each element glows in one scan. */
#ifndef TB_CHECKS_TUBE_EXPOSURE_H
#define TB_CHECKS_TUBE_EXPOSURE_H

#include "checks/tube/electrode_levels.h"
#include "display/picture.h"
#include <glib.h>

typedef enum {
    LIGHT_SEEN,   /* all that is switched on */
    LIGHT_SENT,   /* the same, but for dimming that runs free of the scan; this is what is read */
    LIGHT_STEADY, /* the part of that which is alike in every scan */

    /* These are faint, and are there to be measured as ghosts. */
    LIGHT_RIPPLE,     /* from a word on its way through an open latch */
    LIGHT_LATE_ANODE, /* from an anode that is switched off, and may not have fallen yet */
    LIGHT_LATE_GRID,

    GRID_TIME, /* by grid: how long it is on, whether or not it lights anything */
    EXPOSURE_ROWS
} light_kind;

typedef struct {
    const tube_layout *w;
    vfd_time period;
    vfd_time *light[EXPOSURE_ROWS]; /* by element; together they are one array of slots */
} exposure;

static inline unsigned slot_of(const tube_layout *w, light_kind kind, unsigned number) {
    return kind * w->element_count + number;
}

static inline unsigned slot_count(const tube_layout *w) {
    return slot_of(w, GRID_TIME, w->grid_count);
}

void exposure_open(exposure *x, const tube_layout *w);
void exposure_close(exposure *x);
void exposure_clear(exposure *x, vfd_time period);

/* Adds `time` for each element or grid in the set that `words` holds. */
void exposure_add(exposure *x, light_kind kind, const uint64_t *words, vfd_time time);

/* The light of a digit's brightest element. */
vfd_time exposure_peak(const exposure *x, unsigned digit);

/* Finds the elements that are bright enough to count as lit, and the duty of each. */
void exposure_develop(const exposure *x, picture *p);

/* Time for a few of an exposure's slots. */
typedef struct {
    struct slot_time {
        unsigned slot;
        vfd_time time;
    } *items;
    unsigned count;
} slot_times;

/* Gathers the faint light of one turn, and keeps that of earlier turns until it is taken. */
typedef struct {
    slot_times list;
    unsigned *places; /* by slot: its item, from 1; 0 if it has none */
    GArray *ended;    /* the items of those turns, in order */
    unsigned taken;   /* how many of them */
} faint_light;

void faint_open(faint_light *f, const tube_layout *w);
void faint_close(faint_light *f);

static inline void faint_add(faint_light *f, unsigned slot, vfd_time time) {
    if (time <= 0)
        return;
    if (!f->places[slot]) {
        f->list.items[f->list.count] = (struct slot_time){slot, 0};
        f->places[slot] = ++f->list.count;
    }
    f->list.items[f->places[slot] - 1].time += time;
}

/* Begins another turn, and returns how many items the last one had. */
unsigned faint_end_turn(faint_light *f);

/* The oldest `count` items that are not taken yet. They last until the next turn ends. */
struct slot_time *faint_take(faint_light *f, unsigned count);

#endif
