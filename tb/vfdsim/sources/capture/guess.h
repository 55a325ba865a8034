/* Which signal is likely to be on each pin, for `vfdsim signals` to suggest. A run never guesses.
 */
#ifndef TB_SOURCES_CAPTURE_GUESS_H
#define TB_SOURCES_CAPTURE_GUESS_H

#include "sources/mapping/player.h"

typedef struct {
    const channel *channel; /* null if none fits */
    const char *reason;
} suggestion;

/* Fills in one of `pins`, which start zeroed, for each pin of the board. */
void guess_pins(const contents *all, const tally *tallies, const board *b, suggestion *pins);

#endif
