/* A latched word, and the list of the different words of a run. */
#ifndef TB_BENCH_WORDS_H
#define TB_BENCH_WORDS_H

#include "bench/board.h"

typedef struct {
    vfd_time time; /* when the latch took its last bit */
    unsigned unit;
    uint64_t bits;  /* shifted since the word before it */
    uint64_t value; /* the latch, in output order */
    uint64_t sent;  /* the last 64 bits that reached the unit's data pin; the newest is bit 0 */
    uint64_t span;  /* how many of its `bits` came from the first 1 on */
} latched_word;

/* An implementation has this as its first member. Each unit's words come in order, but one unit may
 * be ahead of another. The words that a chain latches together have the same time. */
typedef struct word_listener word_listener;
struct word_listener {
    void (*word)(word_listener *self, const latched_word *word);
    word_listener *next;
};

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
    uint64_t longest_span;    /* at u0 */
    uint16_t *slots;
} word_list;

word_listener *word_list_open(word_list *list);
void word_list_finish(word_list *list); /* puts it in order of first appearance */
void word_list_free(word_list *list);

typedef struct {
    unsigned chips;   /* 0 if the words do not show this */
    uint64_t passing; /* the bits of each word that leave the last chip */
} long_chain;

/* On a board that is one chain: whether most words have data for more chips than it has. */
long_chain word_list_chain(const word_list *list, const board *b);

/* Whether any unit has a shift register. A sequencer has none. */
bool takes_words(const board *b);

/* The value in hexadecimal, with a digit for every four outputs. */
label word_value(const board *b, const latched_word *word);

/* For qsort: orders latched words, or listed ones, by time and then by unit. */
int words_by_time(const void *one, const void *other);

#endif
