/* Finds out whether a tube that cannot be read would read if its bits were sent in another order.
 */
#ifndef TB_CHECKS_TUBE_WORD_ORDER_H
#define TB_CHECKS_TUBE_WORD_ORDER_H

#include "checks/bus/bus.h"
#include "display/text_history.h"

enum { KEPT_WORDS = 1024 };

/* Keeps the last words of the run. */
typedef struct {
    word_listener listener;
    latched_word words[KEPT_WORDS];
    uint64_t count;
} word_order;

word_listener *word_order_open(word_order *o);

/* Unless the texts that were `seen` read well, plays the words again in each order, up to `now`. */
void word_order_judge(const word_order *o, const text_history *seen, const board *b, vfd_time now,
                      findings *found);

#endif
