/* Vector files: see docs/reference/vectors.md. */
#ifndef TB_SOURCES_VECTOR_VECTOR_H
#define TB_SOURCES_VECTOR_VECTOR_H

#include "bench/events.h"

typedef struct vector vector;

/* Reads a vector, and builds the board that it names in `b`, which is zeroed but for a `vcc_mv` to
 * use if the vector names none. The caller frees the board, even after a failure. Returns null on
 * failure. */
vector *vector_open(const char *path, board *b, error *err);

/* The pins of a stimulus, which are not the board's. `find` sets the bits of `start` that are high
 * unless the vector says otherwise, and returns null on failure. */
typedef struct pin_finder pin_finder;
struct pin_finder {
    const host_pin *(*find)(pin_finder *self, const char *name, host_levels *start, error *err);
};

/* Reads a vector that drives such pins, and expects things of a board that is finished. Playing it
 * calls only the sink's `inputs`, `expect` and `end`. Returns null on failure. */
vector *vector_open_stimulus(const char *path, board *b, pin_finder *pins, error *err);

/* Builds the board from the `chip` and `wire` lines of a file, which need have no others. */
bool vector_read_wiring(const char *path, board *b, error *err);

/* The first line that expects something of a tube; 0 if there is none. */
uint64_t vector_tube_line(const vector *v);

/* The tube file that it names; null if it names none. */
const char *vector_tube(const vector *v);

/* Plays the vector into `sink`, `end` included. */
bool vector_play(const vector *v, pin_sink *sink, error *err);

void vector_close(vector *v);

#endif
