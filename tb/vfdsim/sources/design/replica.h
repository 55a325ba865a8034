/* The user's model of a chip, in place of ours. */
#ifndef TB_SOURCES_DESIGN_REPLICA_H
#define TB_SOURCES_DESIGN_REPLICA_H

#include "bench/bench.h"
#include "sources/design/rtl.h"

typedef struct replica replica;

/* Finds the chip of the board whose ports the module has, and puts the module in `setup` for every
 * unit of that chip. `settings` are for its other inputs. If one of those units ends, that goes to
 * the findings of `r` by the time that the bench is closed. Returns null on failure. */
replica *replica_open(const rtl *module, const text_list *settings, const board *b,
                      bench_options *setup, result *r, error *err);
void replica_close(replica *r);

#endif
