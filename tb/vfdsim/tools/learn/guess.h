/* Chooses among the wirings that a text leaves open. */
#ifndef TB_TOOLS_LEARN_GUESS_H
#define TB_TOOLS_LEARN_GUESS_H

#include "tools/learn/fit.h"

/* Gives the blank columns grids, from the board's `wires`. Among wirings that fit equally, it then
 * chooses one under which the run's other patterns read as text too, whose grids are not among the
 * `anodes`, whose digits follow each other in the scan and on the chip, and whose banks are wired
 * alike. Returns how far that one falls short of all this. */
unsigned guess_rest(fit *f, const lesson *l, const company *c, wire_set wires, wire_set anodes,
                    const scan_pattern *scan_patterns, size_t scan_pattern_count);

#endif
