/* What a tube is: its elements, the electrodes that light them, and the digits that they make. */
#ifndef TB_DISPLAY_TUBE_LAYOUT_H
#define TB_DISPLAY_TUBE_LAYOUT_H

#include "bench/board.h"
#include "display/font.h"
#include "display/ratings_keys.h"
#include "io/bits.h"

enum { MAX_DIGITS = SET_SIZE, MAX_ELEMENTS = 8192, MAX_TIED = 8, MAX_SYMBOLS = 64 };

typedef struct {
    struct {
        unsigned unit, bit;
    } pins[MAX_TIED];
    unsigned pin_count;
    host_levels host; /* in place of any pins: the host's own pin that drives it */
    bool diodes;      /* its pins are joined through diodes, and so may differ */
    bool inverted;    /* it is on while they are 0 */
    bool is_grid;
    label name;    /* as the file has it */
    uint64_t line; /* of the file */
} electrode;

typedef enum {
    ELEMENT_SEGMENT,
    ELEMENT_BAR, /* a whole bar, which covers its place and the next */
    ELEMENT_DOT,
    ELEMENT_POINT,
    ELEMENT_SYMBOL
} element_kind;

/* A patch of phosphor, which glows while its grid and its anode are on. */
typedef struct {
    unsigned grid, anode; /* electrodes; 0 for one that it lacks, and so does not wait for */
    element_kind kind;
    unsigned digit; /* of any but a symbol */
    unsigned place; /* in its digit's shape; a point's follows the others; a symbol's number */
} element;

/* A digit, or a cell of dots, is the elements from `first` to before `end`, in order of place. The
 * digits of a bank have the same anodes, in the same order. */
typedef struct {
    unsigned first, end;
    unsigned grid; /* the electrode; 0 if it has none */
} element_group;

/* The name of an element that is no part of a digit. */
typedef struct {
    char name[PIN_NAME_SIZE];
    unsigned colon; /* the digit that it follows in the text, from 1; 0 if it is no colon */
} symbol;

/* A bank is one set of anodes. There is a digit for each bank under each grid of the scan. */
typedef struct {
    electrode *electrodes; /* number 0 has no pins, and stands for one that is missing */
    unsigned electrode_count;
    element *elements; /* those of each digit in turn, and then the symbols */
    unsigned element_count;
    element_group digits[MAX_DIGITS];
    unsigned per_line;          /* 0 if the file does not say */
    unsigned grids[MAX_DIGITS]; /* electrodes; a static display has one, which is missing */
    unsigned grid_count, bank_count;
    bool interleaved;
    symbol symbols[MAX_SYMBOLS];
    unsigned symbol_count;
    font font;
    vfd_time off_delay;
    double ghost_limit; /* the share of a digit's light from which a ghost is a fault */
    supplies ratings;
} tube_layout;

typedef bit_set grid_set; /* by their number in the scan */

void tube_layout_free(tube_layout *w);

/* The electrode that an output drives; null if there is none. */
const electrode *electrode_on(const tube_layout *w, unsigned unit, unsigned bit);

/* The host's own pins that drive an electrode. */
host_levels wired_host_pins(const tube_layout *w);

bool has_points(const tube_layout *w);

/* An element's name in a tube file, such as "g", "dp" or "row2". */
label element_key(const tube_layout *w, const element *e);

/* Adds the places that an element covers to `s`. A point and a symbol cover none. */
void element_cover(const element *e, shape *s);

static inline unsigned digit_count(const tube_layout *w) {
    return w->grid_count * w->bank_count;
}

static inline unsigned line_length(const tube_layout *w) {
    return w->per_line ? w->per_line : digit_count(w);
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

static inline const char *grid_name(const tube_layout *w, unsigned grid) {
    return w->electrodes[w->grids[grid]].name.text;
}

/* With a `number` of 0, this is also where the digits' elements end. */
static inline unsigned symbol_element(const tube_layout *w, unsigned number) {
    return w->element_count - w->symbol_count + number;
}

#endif
