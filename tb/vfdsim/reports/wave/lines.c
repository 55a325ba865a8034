#include "reports/wave/lines.h"
#include <endian.h>
#include <string.h>

#define EACH_BYTE(n) (UINT64_MAX / 255 * (n))

vcd_code code_for(unsigned number) {
    vcd_code code = {0};
    do
        code.text[code.length++] = (char)('A' + number % 58);
    while (number /= 58);
    code.text[code.length++] = '\n';
    return code;
}

/* Writes the digits that the bytes of `digits` hold, from byte `first` up. */
static char *put_digits(char *out, uint64_t digits, unsigned first) {
    digits = htole64((digits | EACH_BYTE('0')) >> 8 * first);
    memcpy(out, &digits, sizeof digits);
    return out + sizeof digits - first;
}

/* Splits a number into fours, then pairs, then its eight digits. */
static uint64_t decimal_digits(uint32_t number) {
    const uint64_t fours = number / 10000 | (uint64_t)(number % 10000) << 32;
    const uint64_t hundreds = fours * 10486 >> 20 & 0x0000007F0000007F;
    const uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
    const uint64_t tens = pairs * 103 >> 10 & 0x000F000F000F000F;
    return tens | (pairs - 10 * tens) << 8;
}

char *put_time(char *out, uint64_t time) {
    enum { EIGHT_DIGITS = 100000000 };
    uint32_t parts[3];
    unsigned count = 0;
    do
        parts[count++] = (uint32_t)(time % EIGHT_DIGITS);
    while (time /= EIGHT_DIGITS);
    const uint64_t first = decimal_digits(parts[--count]);
    *out++ = '#';
    out = put_digits(out, first, first ? (unsigned)__builtin_ctzll(first) / 8 : 7);
    while (count)
        out = put_digits(out, decimal_digits(parts[--count]), 0);
    *out++ = '\n';
    return out;
}

char *put_value(char *out, const trace *t, uint64_t word, vcd_code code) {
    if (t->width == 1) {
        *out++ = word & t->mask ? '1' : '0';
    } else {
        *out++ = 'b';
        for (unsigned left = t->width, some; left; left -= some) {
            some = (left - 1) % 8 + 1;
            const uint64_t bits = word >> (t->shift + left - some) & 0xFF;
            out = put_digits(out, bits * 0x8040201008040201 >> 7 & EACH_BYTE(1), 8 - some);
        }
        *out++ = ' ';
    }
    memcpy(out, &code, sizeof code);
    return out + code.length;
}
