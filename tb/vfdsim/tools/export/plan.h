/* How vfd_display would scan a tube: its parameters, worked out from the tube file. */
#ifndef TB_TOOLS_EXPORT_PLAN_H
#define TB_TOOLS_EXPORT_PLAN_H

#include "tools/export/font_table.h"
#include "tools/verilog/host_times.h"

/* An entry of vfd_display's WIRING: what an electrode is to the scan. */
typedef struct {
    char name[3]; /* a segment, "*" for a dot, "gr", "an" or "on"; empty until it is known */
    unsigned number, dot;
} purpose;

typedef struct {
    const tube_layout *w;
    const board *b;
    const char *path;
    unsigned vcc_mv;   /* 0 for any supply */
    bool by_word;      /* the tube is darkened by a word, and not by the enable pin */
    purpose *purposes; /* of each electrode */
    font_kind font;
    font_table table;
    host_times times;
    unsigned host_pins;                   /* electrodes that the FPGA drives itself */
    unsigned symbol_grids;                /* grids that follow the digits' in the scan */
    unsigned grid_of_symbol[MAX_SYMBOLS]; /* the grid under which each is lit, from 0 */
    unsigned lit_by[MAX_SYMBOLS];         /* the electrode that is switched to light it */
    bool wastes_segments;                 /* some that are wired are not in the font */
    bool dims;                            /* blanking darkens all of the tube */
} plan;

/* NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name to declare */
#define EACH_ELECTRODE(e, w)                                                                       \
    for (const electrode *e = (w)->electrodes; e < (w)->electrodes + (w)->electrode_count; e++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The port of an electrode that the FPGA drives itself. */
static inline const char *port_name(const electrode *e) {
    return strchr(e->name.text, '@') + 1;
}

/* Whether vfd_controller drives this chip. */
bool plan_check_chip(const vfd_chip *chip, error *err);

/* Whether the chip's figures hold at that supply, which is 0 for any. */
bool plan_check_supply(const vfd_chip *chip, unsigned vcc_mv, error *err);

/* Start with `w`, `b`, `path`, `vcc_mv`, and `by_word` if that is asked for. The caller frees
 * `purposes`, after a failure too. */
bool plan_make(plan *p, error *err);

/* The scans a second to ask for by default, when each has so many slots. */
bool plan_refresh(const plan *p, unsigned slots, unsigned *hz, error *err);

#endif
