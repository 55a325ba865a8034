/* The tube's model, from outputs to texts: drivers -> electrode levels -> scans -> text reader. */
#ifndef TB_CHECKS_TUBE_VIEW_H
#define TB_CHECKS_TUBE_VIEW_H

#include "checks/tube/drivers.h"
#include "checks/tube/scan_faults.h"
#include "checks/tube/text_reader.h"

typedef struct {
    scan_listener listener;
    drivers drivers;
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
    uint64_t scan_count;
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

/* Nothing was recorded from `from` to `to`. */
void view_break(view *v, vfd_time from, vfd_time to);
void view_finish(view *v, vfd_time time);

#endif
