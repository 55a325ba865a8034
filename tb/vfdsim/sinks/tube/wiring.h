/* A tube file: which outputs drive each electrode. docs/reference/tube.md has the format. */
#ifndef TB_SINKS_TUBE_WIRING_H
#define TB_SINKS_TUBE_WIRING_H

#include "harness/board.h"
#include "sinks/tube/font.h"

enum { MAX_GRIDS = 64, MAX_DIGITS = 256, MAX_TIED = 8 };

typedef uint64_t grid_set;

typedef struct {
    struct {
        unsigned unit, bit;
    } pins[MAX_TIED];
    unsigned pin_count;
    bool diodes; /* its pins are joined through diodes, and so may differ */
    bool is_grid;
    label name;    /* as the file has it */
    uint64_t line; /* of the file */
} electrode;

/* The [ratings] section, in thousandths of a volt, a milliampere and a degree Celsius. */
typedef struct {
    bool given;
    int64_t vbb, vcc, segment_current, grid_current, ambient;
} supplies;

/* A bank is one set of segment wires. There is a digit for each bank under each grid. */
typedef struct {
    electrode *electrodes; /* number 0 has no pins, and stands for one that is missing */
    unsigned electrode_count;
    unsigned grids[MAX_GRIDS], grid_count; /* a static display has one grid, which is missing */
    unsigned banks[MAX_DIGITS][SEGMENTS], bank_count;
    bool fourteen, interleaved;
    supplies ratings;
} wiring;

/* Start from a zeroed wiring. The caller frees `electrodes`, after a failure too. */
bool wiring_read(wiring *w, const char *path, const board *b, error *err);

static inline unsigned digit_count(const wiring *w) {
    return w->grid_count * w->bank_count;
}

/* A digit's place, from 0 at the left. */
static inline unsigned digit_at(const wiring *w, unsigned grid, unsigned bank) {
    return w->interleaved ? grid * w->bank_count + bank : bank * w->grid_count + grid;
}

static inline const char *grid_name(const wiring *w, unsigned grid) {
    return w->electrodes[w->grids[grid]].name.text;
}

/* Removes the lowest member of a set that is not empty, and returns its number. */
static inline unsigned take_lowest(uint64_t *set) {
    const unsigned lowest = (unsigned)__builtin_ctzll(*set);
    *set &= *set - 1;
    return lowest;
}

#endif
