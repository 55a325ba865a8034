/* A tube file: which outputs drive each electrode. docs/reference/tube.md has the format. */
#ifndef TB_SINKS_TUBE_WIRING_H
#define TB_SINKS_TUBE_WIRING_H

#include "harness/board.h"
#include "io/bits.h"
#include "sinks/tube/font.h"
#include "sinks/tube/ratings_keys.h"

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
} wiring;

/* Start from a zeroed wiring. The caller frees `electrodes`, after a failure too. Each @NAME
 * becomes a host pin of `b`, if it is not one already. */
bool wiring_read(wiring *w, const char *path, board *b, error *err);

/* The electrode that an output drives; null if there is none. */
const electrode *electrode_on(const wiring *w, unsigned unit, unsigned bit);

/* The host's own pins that drive an electrode. */
host_levels wired_host_pins(const wiring *w);

static inline unsigned digit_count(const wiring *w) {
    return w->grid_count * w->bank_count;
}

/* A digit's place, from 0 at the left. */
static inline unsigned digit_at(const wiring *w, unsigned grid, unsigned bank) {
    return w->interleaved ? grid * w->bank_count + bank : bank * w->grid_count + grid;
}

static inline unsigned bank_of(const wiring *w, unsigned digit) {
    return w->interleaved ? digit % w->bank_count : digit / w->grid_count;
}

static inline unsigned grid_number(const wiring *w, unsigned digit) {
    return w->interleaved ? digit / w->bank_count : digit % w->grid_count;
}

/* The electrode that is a digit's grid; 0 if it has none. */
static inline unsigned grid_of(const wiring *w, unsigned digit) {
    const unsigned grid = grid_number(w, digit);
    return w->grids[grid] ? w->grids[grid] : w->bank_grids[bank_of(w, digit)];
}

static inline const char *grid_name(const wiring *w, unsigned grid) {
    return w->electrodes[w->grids[grid]].name.text;
}

#endif
