/* The VCD's lines against printf, and against a bit at a time. */
#include "reports/wave/lines.h"
#include "unit/support.h"
#include <inttypes.h>

Test(wave_lines, a_time_has_the_digits_that_printf_gives) {
    for (uint64_t near = 1; near < UINT64_MAX / 3; near = near % 9 == 1 ? near * 3 : near / 3 * 10)
        for (uint64_t time = near < 11000 ? 0 : near - 11000; time < near + 11000; time++) {
            char got[LINE_ROOM], wanted[LINE_ROOM];
            *put_time(got, time) = '\0';
            snprintf(wanted, sizeof wanted, "#%" PRIu64 "\n", time);
            if (strcmp(got, wanted) != 0)
                cr_assert_fail("%s is not %s", got, wanted);
        }
}

Test(wave_lines, a_vector_has_its_own_bits_from_the_left) {
    const uint64_t word = 0x9E3779B97F4A7C15;
    for (unsigned width = 2; width <= VFD_OUTPUT_BITS; width++) {
        char got[LINE_ROOM], wanted[LINE_ROOM] = "b";
        for (unsigned bit = 0; bit < width; bit++)
            wanted[width - bit] = word >> (5 + bit) & 1 ? '1' : '0';
        memcpy(wanted + 1 + width, " BB\n", 5);
        *put_value(got, &(trace){.shift = 5, .width = width}, word, code_for(59)) = '\0';
        cr_assert_str_eq(got, wanted);
    }
}
