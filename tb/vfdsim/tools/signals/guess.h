/* Which signal is likely to be on each pin. Where names do not say, each guess gets the trial that
 * a repair gets, and the one whose words make most sense wins. A run never guesses. */
#ifndef TB_TOOLS_SIGNALS_GUESS_H
#define TB_TOOLS_SIGNALS_GUESS_H

#include "sources/capture/list.h"

typedef struct {
    const channel *channel; /* null if none fits */
    bool inverted;
    const char *reason;
} suggestion;

/* Fills in one of `pins`, which start zeroed, for each pin of the board. */
void guess_pins(const signal_list *all, const board *b, suggestion *pins);

/* For a pin that has no signal: the level at which the chip works, if there is one. */
typedef enum { TIE_LOW, TIE_HIGH, CANNOT_TIE } tie;
tie tie_for(const board *b, const host_pin *pin);

#endif
