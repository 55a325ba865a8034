/* The different words that a run latched. */
#ifndef TB_CHECKS_BUS_WORDS_H
#define TB_CHECKS_BUS_WORDS_H

#include "checks/bus/bus.h"

enum { MOST_LISTED_WORDS = 1000 };

typedef struct {
    latched_word first;
    uint64_t count;
} listed_word;

/* Words differ by their unit, their value or their number of bits. */
typedef struct {
    word_listener listener;
    listed_word *items;
    size_t count;
    uint64_t total, unlisted; /* every latched word, and those for which the list had no room */
    uint16_t *slots;
} word_list;

word_listener *word_list_open(word_list *list);
void word_list_finish(word_list *list); /* puts it in order of first appearance */
void word_list_free(word_list *list);

/* Warns of a recording, from `start` on, whose words could light nothing, unless `found` already
 * says why. */
void word_list_judge(const word_list *list, const board *b, vfd_time start, findings *found);

/* Whether any unit has a shift register. A sequencer has none. */
bool takes_words(const board *b);

/* The value in hexadecimal, with a digit for every four outputs. */
label word_value(const board *b, const latched_word *word);

/* For qsort: orders latched words, or listed ones, by time and then by unit. */
int words_by_time(const void *one, const void *other);

#endif
