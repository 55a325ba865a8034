/* The tube's model, from outputs to texts: drivers -> electrode levels -> turns -> text reader. */
#ifndef TB_CHECKS_TUBE_VIEW_H
#define TB_CHECKS_TUBE_VIEW_H

#include "checks/tube/dimming.h"
#include "checks/tube/scan_faults.h"
#include "checks/tube/text_reader.h"
#include "display/snapshot.h"

typedef struct {
    drivers drivers;
    dimming dimming;
    scans scans;
    scan_faults faults;
    text_reader text_reader;
    snapshot *snapshot; /* may be null */

    electrode_levels electrode_levels; /* the present one, which has no end yet */
    bool started;
    bool pending; /* something moved at the start of those, and more may follow in that instant */
    bool ever_lit;
    bool ever_known; /* it has glowed while no wired output was unknown */
    grid_set grids_used;

    exposure last_scan;
    picture glance;
    vfd_time glance_from, glance_to;
} view;

/* What moved the electrodes. */
typedef enum { BY_BLANKING, BY_WRITING, BY_OPEN_LATCH } view_cause;

/* The arguments outlive the view. */
view *view_open(const tube_layout *w, const board *b, findings *found);
void view_close(view *v);

/* Call this before each change of `v->drivers`. Times never decrease. */
void view_change(view *v, vfd_time time, view_cause cause);

/* Takes in all the light up to `time`. */
void view_advance(view *v, vfd_time time);

/* What is on the tube at `time`. */
const element_set *view_glance(view *v, vfd_time time);

/* Likewise, and judges it as if no more were to come. */
void view_settle(view *v, vfd_time time);

/* Nothing was recorded from `from` to `to`. */
void view_break(view *v, vfd_time from, vfd_time to);

/* A run that is too short for any text lists its last scan. */
void view_finish(view *v, vfd_time time);

/* Whether the tube has been scanned, and for most of that time showed no text. */
bool view_is_unreadable(const view *v);

#endif
