/* Seeded random pin events: legal transfers, times at and around each limit, simultaneous edges
 * and plain noise. */
#ifndef TB_SOURCES_RANDOM_H
#define TB_SOURCES_RANDOM_H

#include "bench/events.h"

/* Plays `events` events on all of the board's pins. A seed gives the same events on any machine,
 * and a shorter run is the start of a longer one. */
void random_play(const board *b, uint64_t seed, uint64_t events, pin_sink *sink);

#endif
