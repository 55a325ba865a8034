/* The keys of a tube file that wire its digits, and the elements that they make. */
#ifndef TB_DISPLAY_DIGIT_KEYS_H
#define TB_DISPLAY_DIGIT_KEYS_H

#include "display/electrode_list.h"

/* The keys of [tube], the segments first and in their order, and then those of [dots]. */
/* clang-format off */
enum {
    BAR_A = SEGMENTS, BAR_D, BAR_G, GRIDS, BANK_GRIDS, ORDER, PER_LINE, OFF_DELAY, GHOST_LIMIT,
    WIDTH, ROW1, TUBE_KEYS = ROW1 + MAX_ROWS
};
/* clang-format on */

label tube_key_name(unsigned key);

typedef struct {
    const char *path;
    uint64_t last_line, dots_line; /* the second is 0 if there is no [dots] */
    uint64_t lines[TUBE_KEYS];     /* where each key is; 0 if nowhere */
    electrode_list lists[TUBE_KEYS];
} digit_keys;

/* Gives `w` its grids, its digits and their elements, and the kind and size of its font. */
bool digit_keys_place(const digit_keys *k, tube_layout *w, error *err);

#endif
