/* Faults and habits of the way in which words are sent. */
#include "boards/faults.h"

/* The twin shifts through an open latch too, but in the dark. */
static bool open_latch(display_board *b, variant v) {
    b->latch = LATCH_OPEN;
    b->blanking = v == FAULTY ? UNBLANKED : BLANKED_TO_SHIFT;
    b->dimming = UNDIMMED;
    return true;
}

const fault bus_faults[] = {
    {"open-latch", open_latch, "open-latch", .symptoms = "ghosting power-up"},
    {0},
};
