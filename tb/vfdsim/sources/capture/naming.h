/* Which signal an input takes when no --pin says. */
#ifndef TB_SOURCES_CAPTURE_NAMING_H
#define TB_SOURCES_CAPTURE_NAMING_H

#include "sources/capture/lookup.h"

typedef struct {
    const contents *contents;
    const board *board;
    scope_index scopes;
    host_levels clocks;      /* the host pins that drive a clk */
    const host_pin *clock;   /* the first of them, or null */
    bool own_dump;           /* vfdsim wrote the file */
    const channel *instance; /* the clock in the scope that is the chip itself, or null */
} naming;

naming naming_start(const contents *all, const board *b);
void naming_free(naming *n);

/* Looks for a scope with an output of u0 and all its inputs, less those in `given`. With a `clock`,
 * only that signal's scope counts. */
void find_instance(naming *n, host_levels given, const channel *clock);

shortlist find_input(const naming *n, const host_pin *pin);

/* The signals that bear one of the pin's other names. */
shortlist find_by_alias(const naming *n, const host_pin *pin);

#endif
