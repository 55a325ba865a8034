/* The wires that may lead to the tube: the board's drivers, numbered through all the units, and
 * then the host's own pins that are known to be grids. */
#ifndef TB_TOOLS_LEARN_WIRES_H
#define TB_TOOLS_LEARN_WIRES_H

#include "bench/words.h"
#include "checks/bus/bus_unit.h"

enum { MAX_WIRES = 64 };

typedef uint64_t wire_set;

static inline wire_set wire_bit(unsigned wire) {
    return UINT64_C(1) << wire;
}

static inline unsigned wire_count(wire_set wires) {
    return (unsigned)__builtin_popcountll(wires);
}

typedef struct {
    const board *b;
    bus_unit bus_units[MAX_WIRES];   /* by unit */
    unsigned first[MAX_WIRES];       /* likewise */
    wire_set hosts;                  /* those that are the host's */
    wire_set inverted;               /* those that light the tube while they are 0 */
    const host_pin *pins[MAX_WIRES]; /* by wire, for those */
} wire_list;

/* Adds a pin to `b` for each name in `grids`. */
bool wires_list(wire_list *l, board *b, const char *const *grids, size_t grid_count, error *err);

/* As a tube file names it. */
label wire_label(const wire_list *l, unsigned wire);

/* All but those that a host's short words leave holding bits of the word before. */
wire_set wires_written(const wire_list *l, const word_list *words);

/* Those that blanking leaves on. */
wire_set wires_ungated(const wire_list *l);

#endif
