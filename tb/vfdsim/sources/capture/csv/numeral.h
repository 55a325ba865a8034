/* A decimal number as it is written, scanned in one pass. It is inline, as a long CSV is little
 * else. */
#ifndef TB_SOURCES_CAPTURE_CSV_NUMERAL_H
#define TB_SOURCES_CAPTURE_CSV_NUMERAL_H

#include "io/quantity.h"

enum { NUMERAL_DIGITS = 18 };

typedef struct {
    uint64_t digits; /* as a whole number, if no more than NUMERAL_DIGITS are significant */
    int significant; /* from the first that is not 0 */
    int place;       /* the power of ten of the last one */
    bool negative;
    bool padded;   /* its decimals end in a zero */
    char exponent; /* the e or E, or 0 */
} numeral;

static inline const char *numeral_take_digits(const char *at, numeral *n) {
    while (!n->significant && *at == '0')
        at++;
    const char *const first = at;
    for (unsigned digit; (digit = (unsigned char)*at - (unsigned)'0') < 10; at++)
        n->digits = n->digits * 10 + digit;
    n->significant += (int)(at - first);
    return at;
}

/* Returns the end of the number, or null if `at` does not start with a sign and a digit, or a
 * digit. */
static inline const char *numeral_scan(const char *at, char point, numeral *n) {
    *n = (numeral){.negative = *at == '-'};
    at += *at == '-' || *at == '+';
    if (*at < '0' || *at > '9')
        return NULL;
    at = numeral_take_digits(at, n);
    if (*at == point) {
        const char *const decimals = at + 1;
        at = numeral_take_digits(decimals, n);
        n->place = (int)(decimals - at);
        n->padded = at[-1] == '0';
    }
    if (*at != 'e' && *at != 'E')
        return at;
    const char *const first = at + 1 + (at[1] == '-' || at[1] == '+'), *end = first;
    int power = 0;
    for (; *end >= '0' && *end <= '9' && end < first + 3; end++)
        power = power * 10 + (*end - '0');
    if (end == first)
        return at;
    n->exponent = *at;
    n->place += at[1] == '-' ? -power : power;
    return end;
}

/* The number times ten to the `power`, rounded. False if that needs read_decimal. */
static inline bool numeral_value(const numeral *n, int power, int64_t *value) {
    static const uint64_t tens[NUMERAL_DIGITS + 1] = {1,
                                                      10,
                                                      100,
                                                      1000,
                                                      10000,
                                                      100000,
                                                      1000000,
                                                      10000000,
                                                      100000000,
                                                      1000000000,
                                                      10000000000,
                                                      100000000000,
                                                      1000000000000,
                                                      10000000000000,
                                                      100000000000000,
                                                      1000000000000000,
                                                      10000000000000000,
                                                      100000000000000000,
                                                      1000000000000000000};
    const int shift = n->place + power;
    if (n->significant > NUMERAL_DIGITS || n->significant + shift > NUMERAL_DIGITS ||
        shift < -NUMERAL_DIGITS)
        return false;
    const uint64_t size =
        shift >= 0 ? n->digits * tens[shift] : (n->digits + tens[-shift] / 2) / tens[-shift];
    *value = n->negative ? -(int64_t)size : (int64_t)size;
    return true;
}

#endif
