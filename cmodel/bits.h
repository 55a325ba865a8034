#ifndef VFD_BITS_H
#define VFD_BITS_H

#include <stdint.h>

/* The index of the lowest set bit of `set`, which is not empty. */
#ifdef __GNUC__
#define NOT_INLINED __attribute__((noinline))
static inline unsigned lowest(uint64_t set) {
    return (unsigned)__builtin_ctzll(set);
}
#else
#define NOT_INLINED
static inline unsigned lowest(uint64_t set) {
    return set & 1 ? 0 : 1 + lowest(set >> 1);
}
#endif

static inline unsigned take_lowest(uint64_t *set) {
    const unsigned index = lowest(*set);
    *set &= *set - 1;
    return index;
}

#endif
