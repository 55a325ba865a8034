/* Shapes that share a digit with its own, and are not read: a glitch, or the next text fading in.
 */
#ifndef TB_CHECKS_TUBE_INTRUDERS_H
#define TB_CHECKS_TUBE_INTRUDERS_H

#include "checks/tube/tally.h"

/* Marks those of `a`, whose patterns together light `lit`. `old` is the text just before, or null.
 * Returns whether there is a fade. */
bool mark_intruders(const tube_layout *w, tally *a, const element_set *old, const element_set *lit);

#endif
