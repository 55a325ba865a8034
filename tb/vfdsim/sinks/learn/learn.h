/* Works out a tube's wiring from a run, and from the text that it showed. */
#ifndef TB_SINKS_LEARN_LEARN_H
#define TB_SINKS_LEARN_LEARN_H

#include "harness/events.h"
#include "harness/result.h"
#include "sinks/bus/words.h"
#include <stdio.h>

typedef struct pupil pupil;

/* `grids` names the host's own pins that are grids, and adds them to `b`. `text` and `b` outlive
 * the pupil. Returns null on failure. */
pupil *pupil_open(const char *text, const char *const *grids, size_t grid_count, board *b,
                  error *err);
observer *pupil_observer(pupil *p);

/* Prints the tube file for the run of `file`, or nothing if no wiring fits. */
bool pupil_finish(pupil *p, const char *file, const result *r, const word_list *words, FILE *out,
                  error *err);
void pupil_close(pupil *p);

#endif
