/* How vfd_display would scan a tube: its parameters, worked out from the tube file. */
#ifndef TB_TOOLS_EXPORT_PLAN_H
#define TB_TOOLS_EXPORT_PLAN_H

#include "display/tube_layout.h"

/* An entry of vfd_display's WIRING: what an electrode is to the scan. */
typedef struct {
    char name[3]; /* a segment, "gr", "an" or "on"; empty until it is known */
    unsigned number;
} purpose;

typedef struct {
    const tube_layout *w;
    const board *b;
    const char *path;
    purpose *purposes; /* of each electrode */
    font_kind font;
    unsigned symbol_grids;                /* grids that follow the digits' in the scan */
    unsigned grid_of_symbol[MAX_SYMBOLS]; /* the grid under which each is lit, from 0 */
    unsigned lit_by[MAX_SYMBOLS];         /* the electrode that is switched to light it */
    bool wastes_segments;                 /* some that are wired are not in the font */
    bool dims;                            /* blanking darkens all of the tube */
} plan;

/* Whether vfd_controller drives this chip. */
bool plan_check_chip(const vfd_chip *chip, error *err);

/* Start with `w`, `b` and `path`. The caller frees `purposes`, after a failure too. */
bool plan_make(plan *p, error *err);

/* The scans a second to ask for by default, when each has so many slots. */
bool plan_refresh(const plan *p, unsigned slots, unsigned *hz, error *err);

#endif
