/* Works out a tube's wiring from a run, and from the text that it showed. */
#ifndef TB_TOOLS_LEARN_LEARN_H
#define TB_TOOLS_LEARN_LEARN_H

#include "bench/events.h"
#include "bench/result.h"
#include "bench/words.h"
#include <stdio.h>

typedef struct learner learner;

/* `grids` names the host's own pins that are grids, and adds them to `b`. `text` and `b` outlive
 * the learner. Returns null on failure. */
learner *learner_open(const char *text, const char *const *grids, size_t grid_count, board *b,
                      error *err);
observer *learner_observer(learner *p);

/* Prints the tube file for the run of `file`, or nothing if no wiring fits. */
bool learner_finish(learner *p, const char *file, const result *r, const word_list *words,
                    FILE *out, error *err);
void learner_close(learner *p);

#endif
