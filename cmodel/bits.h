#ifndef VFD_BITS_H
#define VFD_BITS_H

#include <stdint.h>

/* Removes the lowest set bit from `set`, which is not empty, and returns its index. */
static inline unsigned take_lowest(uint64_t *set) {
#ifdef __GNUC__
    const unsigned index = (unsigned)__builtin_ctzll(*set);
#else
    unsigned index = 0;
    while (!(*set >> index & 1))
        index++;
#endif
    *set &= *set - 1;
    return index;
}

#endif
