/* Words as sets and rows of bits. */
#ifndef TB_IO_BITS_H
#define TB_IO_BITS_H

#include <stdint.h>

/* Removes the lowest member of a set that is not empty, and returns its number. */
static inline unsigned take_lowest(uint64_t *set) {
    const unsigned lowest = (unsigned)__builtin_ctzll(*set);
    *set &= *set - 1;
    return lowest;
}

/* The lowest `count` bits, in the other order. */
static inline uint64_t reverse_bits(uint64_t value, uint64_t count) {
    uint64_t reversed = 0;
    for (; count; count--, value >>= 1)
        reversed = reversed << 1 | (value & 1);
    return reversed;
}

#endif
