#include "sources/mapping/timebase.h"
#include <string.h>

bool parse_time_unit(const char *text, time_unit *unit) {
    enum { PLACES = 6 };
    int64_t factor = 1000000;
    if (read_decimal(&text, '.', PLACES, &factor) == DECIMAL_OVERFLOW || factor <= 0 ||
        !time_unit_power(text + strspn(text, " "), &unit->power))
        return false;
    for (unit->power -= PLACES; factor % 10 == 0; factor /= 10)
        unit->power++;
    unit->factor = factor;
    return true;
}

/* Rounds to the nearest. */
static bool divide(__int128 dividend, int64_t divisor, vfd_time *time) {
    const __int128 quotient = (dividend + (dividend < 0 ? -divisor : divisor) / 2) / divisor;
    *time = (vfd_time)quotient;
    return quotient >= -TIME_LIMIT && quotient <= TIME_LIMIT;
}

decimal_status read_stamp(const char **text, char point, time_unit unit, vfd_time *time) {
    if (unit.factor == 1)
        return read_decimal(text, point, unit.power, time);
    /* The factor would magnify a rounding, so keep as many more places as fit. */
    const char *start = *text;
    decimal_status status = DECIMAL_OVERFLOW;
    for (int64_t scale = 1000000000000, places = 12; scale && status == DECIMAL_OVERFLOW;
         scale /= 1000, places -= 3) {
        *text = start;
        status = read_decimal(text, point, unit.power + (int)places, time);
        if (status == DECIMAL_OK && !divide((__int128)*time * unit.factor, scale, time))
            return DECIMAL_OVERFLOW;
    }
    return status;
}

bool sample_time(int64_t sample, int64_t millihertz, vfd_time *time, error *err) {
    return divide((__int128)sample * 1000000000000000, millihertz, time) || time_overflows(err);
}

bool time_overflows(error *err) {
    return fail(err, "the time overflows: it is more than 46 days from 0");
}

bool time_runs_backwards(vfd_time from, vfd_time to, error *err) {
    return fail(err, "time runs backwards, from %s to %s", format_instant(from).text,
                format_instant(to).text);
}
