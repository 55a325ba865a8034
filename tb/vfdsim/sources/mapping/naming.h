/* Which signal an input takes when no --pin says. */
#ifndef TB_SOURCES_MAPPING_NAMING_H
#define TB_SOURCES_MAPPING_NAMING_H

#include "sources/mapping/lookup.h"

typedef struct {
    const contents *contents;
    const board *board;
    scope_index scopes;
    host_levels clocks;    /* the host pins that drive a clk */
    const host_pin *clock; /* the first of them, or null */
    bool own_dump;         /* vfdsim wrote the file */
    bool
        drops_marks; /* o_sclk counts as sclk from the start, since no plainer name fits the data */
    const channel *instance; /* the clock in the scope that is the chip itself, or null */
    const channel *family; /* a clock such as vfd_clk, whose prefix the other pins have; or null */
} naming;

naming naming_start(const contents *all, const board *b);
void naming_free(naming *n);

/* The first input that a pin drives; null if it drives no chip. */
const vfd_port *port_of(const board *b, const host_pin *pin);

/* Looks for a scope with an output of u0 and all its inputs, less those in `given`. With a `clock`,
 * only that signal's scope counts. */
void find_instance(naming *n, host_levels given, const channel *clock);

shortlist find_input(const naming *n, const host_pin *pin);

/* Whether the signal belongs to one of our Verilog checkers. */
bool is_in_checker(const naming *n, const channel *c);

/* Whether the dump holds such checkers, and all of them have CHECK_DELAYS at 0. */
bool checkers_skip_delays(const contents *all);

/* The signals that bear one of the pin's other names. */
shortlist find_by_alias(const naming *n, const host_pin *pin);

#endif
