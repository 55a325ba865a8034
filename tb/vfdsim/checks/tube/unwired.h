/* An output that the tube file does not name, and that takes its turn like a grid: the warning
 * unwired-output. */
#ifndef TB_CHECKS_TUBE_UNWIRED_H
#define TB_CHECKS_TUBE_UNWIRED_H

#include "bench/events.h"
#include "bench/finding.h"
#include "checks/tube/electrode_levels.h"

typedef struct {
    const tube_layout *w;
    const board *b;
    struct unwired_unit *units; /* null if there is nothing to watch */
    vfd_time since, first;      /* the last step, and the first turn of such an output */
    vfd_time with_grid, alone;  /* how long a grid has been on, and such outputs have */
} unwired;

void unwired_open(unwired *u, const tube_layout *w, const board *b);
void unwired_close(unwired *u);

/* Before anything moves at `time`. Until then the file's `grids` were on. `rippling` says that a
 * bit now comes through an open latch. */
void unwired_advance(unwired *u, vfd_time time, const grid_set *grids, bool rippling);
void unwired_step(unwired *u, unsigned unit, const unit_pins *pins);

void unwired_judge(const unwired *u, findings *found);

#endif
