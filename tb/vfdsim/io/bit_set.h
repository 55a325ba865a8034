/* Sets of numbers that do not fit in one word. */
#ifndef TB_IO_BIT_SET_H
#define TB_IO_BIT_SET_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* These work on any struct that has an array `words`. */
#define SET_HAS(set, n) ((bool)((set).words[(n) / 64] >> (n) % 64 & 1))
#define SET_ADD(set, n) ((set).words[(n) / 64] |= UINT64_C(1) << (n) % 64)
#define SET_REMOVE(set, n) ((set).words[(n) / 64] &= ~(UINT64_C(1) << (n) % 64))

/* The least member that is at least `from` and below `end`. If there is none, `end` or more. */
static inline unsigned next_member(const uint64_t *words, unsigned from, unsigned end) {
    for (; from < end; from = (from | 63) + 1) {
        const uint64_t rest = words[from / 64] >> from % 64;
        if (rest)
            return from + (unsigned)__builtin_ctzll(rest);
    }
    return end;
}

/* Gives `n` each member from `from` to before `end`, in order. */
#define EACH_MEMBER(n, set, from, end)                                                             \
    for (unsigned(n) = next_member((set).words, from, end); (n) < (end);                           \
         (n) = next_member((set).words, (n) + 1, end))

enum { SET_SIZE = 256 };

typedef struct {
    uint64_t words[SET_SIZE / 64];
} bit_set;

/* SET_SIZE if there is none. */
static inline unsigned first_member(const bit_set *s) {
    return next_member(s->words, 0, SET_SIZE);
}

static inline bool set_is_empty(const bit_set *s) {
    return first_member(s) == SET_SIZE;
}

static inline bool sets_equal(const bit_set *a, const bit_set *b) {
    return memcmp(a, b, sizeof *a) == 0;
}

static inline bool set_within(const bit_set *part, const bit_set *whole) {
    uint64_t extra = 0;
    for (unsigned i = 0; i < SET_SIZE / 64; i++)
        extra |= part->words[i] & ~whole->words[i];
    return !extra;
}

static inline void set_join(bit_set *s, const bit_set *more) {
    for (unsigned i = 0; i < SET_SIZE / 64; i++)
        s->words[i] |= more->words[i];
}

static inline unsigned set_count(const bit_set *s) {
    unsigned count = 0;
    for (unsigned i = 0; i < SET_SIZE / 64; i++)
        count += (unsigned)__builtin_popcountll(s->words[i]);
    return count;
}

#endif
