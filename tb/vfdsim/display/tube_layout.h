/* A tube file: which outputs drive each electrode. docs/reference/tube.md has the format. */
#ifndef TB_DISPLAY_TUBE_LAYOUT_H
#define TB_DISPLAY_TUBE_LAYOUT_H

#include "bench/board.h"
#include "display/font.h"
#include "display/ratings_keys.h"
#include "io/bits.h"

enum { MAX_GRIDS = 64, MAX_DIGITS = 256, MAX_TIED = 8, MAX_SYMBOLS = 64 };

typedef uint64_t grid_set;

typedef struct {
    struct {
        unsigned unit, bit;
    } pins[MAX_TIED];
    unsigned pin_count;
    host_levels host; /* in place of any pins: the host's own pin that drives it */
    bool diodes;      /* its pins are joined through diodes, and so may differ */
    bool is_grid;
    label name;    /* as the file has it */
    uint64_t line; /* of the file */
} electrode;

/* A patch of phosphor that is no part of a digit. Its grid or its anode may be missing. */
typedef struct {
    char name[PIN_NAME_SIZE];
    unsigned grid, anode; /* numbers in wiring.electrodes */
    unsigned colon;       /* the digit that it follows in the text, from 1; 0 if it is no colon */
} symbol;

/* A bank is one set of segment wires. There is a digit for each bank under each grid. */
typedef struct {
    electrode *electrodes; /* number 0 has no pins, and stands for one that is missing */
    unsigned electrode_count;
    unsigned grids[MAX_GRIDS], grid_count; /* a static display has one grid, which is missing */
    unsigned banks[MAX_DIGITS][SEGMENTS], bank_count;
    unsigned bank_grids[MAX_DIGITS]; /* single tubes: each bank's own grid; all missing otherwise */
    symbol symbols[MAX_SYMBOLS];
    unsigned symbol_count;
    font font;
    bool interleaved;
    double ghost_limit; /* the share of a digit's light from which a ghost is a fault */
    supplies ratings;
} tube_layout;

/* Start from a zeroed wiring. The caller frees `electrodes`, after a failure too. Each @NAME
 * becomes a host pin of `b`, if it is not one already. */
bool tube_layout_read(tube_layout *w, const char *path, board *b, error *err);

/* The electrode that an output drives; null if there is none. */
const electrode *electrode_on(const tube_layout *w, unsigned unit, unsigned bit);

/* The host's own pins that drive an electrode. */
host_levels wired_host_pins(const tube_layout *w);

static inline unsigned digit_count(const tube_layout *w) {
    return w->grid_count * w->bank_count;
}

/* A digit's place, from 0 at the left. */
static inline unsigned digit_at(const tube_layout *w, unsigned grid, unsigned bank) {
    return w->interleaved ? grid * w->bank_count + bank : bank * w->grid_count + grid;
}

static inline unsigned bank_of(const tube_layout *w, unsigned digit) {
    return w->interleaved ? digit % w->bank_count : digit / w->grid_count;
}

static inline unsigned grid_number(const tube_layout *w, unsigned digit) {
    return w->interleaved ? digit / w->bank_count : digit % w->grid_count;
}

/* The electrode that is a digit's grid; 0 if it has none. */
static inline unsigned grid_of(const tube_layout *w, unsigned digit) {
    const unsigned grid = grid_number(w, digit);
    return w->grids[grid] ? w->grids[grid] : w->bank_grids[bank_of(w, digit)];
}

static inline const char *grid_name(const tube_layout *w, unsigned grid) {
    return w->electrodes[w->grids[grid]].name.text;
}

#endif
