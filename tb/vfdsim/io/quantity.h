/* Numbers with units, read exactly and written for people. */
#ifndef TB_IO_QUANTITY_H
#define TB_IO_QUANTITY_H

#include "io/error.h"
#include <vfd/pins.h>

/* Times lie within this of 0, about 46 days, so that any two can be subtracted. */
#define TIME_LIMIT INT64_C(4000000000000000000)

typedef enum { DECIMAL_OK, DECIMAL_NONE, DECIMAL_OVERFLOW } decimal_status;

/* Reads [sign] digits [point digits] [exponent] at `*text`, moves past it, and gives it times ten
 * to the `power`, rounded. `point` is '.' or ','. Past TIME_LIMIT is an overflow. */
decimal_status read_decimal(const char **text, char point, int power, int64_t *value);

/* The power of ten from a time unit (s ms us µs ns ps fs, in any case) to picoseconds. */
bool time_unit_power(const char *unit, int *power);

/* Each takes the whole of `text`, not negative. A decimal comma is read as a point, unless it could
 * be a thousands separator. */
bool parse_time(const char *text, vfd_time *time, error *err);           /* "54ns", "1.5 us", "0" */
bool parse_period(const char *text, vfd_time *period, error *err);       /* "448kHz" or a time */
bool parse_frequency(const char *text, int64_t *millihertz, error *err); /* "2 MHz", "2M", "2e6" */
bool parse_millis(const char *text, const char *unit, int64_t *value,
                  error *err); /* "3.3", "3.3V" */
bool parse_vcc(const char *text, unsigned *millivolts, error *err);

bool has_volts(const char *text);                                /* it ends in that unit */
bool parse_volts(const char *text, int32_t *mv, error *err);     /* "3.3V", "-5V" */
bool parse_analog_mv(const char *text, int32_t *mv, error *err); /* the same, or "3300" */

/* Decimal, 0x or 0b, with optional underscores. */
bool parse_integer(const char *text, uint64_t *value, error *err);

/* To the nearest picosecond. */
vfd_time period_of(int64_t millihertz);

typedef struct {
    char text[40];
} quantity;

quantity format_ns(vfd_time time);            /* "125", "2232.142": exact, with no unit */
quantity format_duration(vfd_time time);      /* "125 ns" */
quantity format_instant(vfd_time time);       /* "1.250 us", "1.156945875 s": exact */
quantity format_rate(vfd_time period);        /* "13.4 MHz", rounded up */
quantity format_step(vfd_time time);          /* "41.667 ns", "2 us": exact, with no spare zeros */
quantity format_sample_rate(vfd_time period); /* the roundest rate that has that period */
quantity
format_figure(double value); /* "0.234", "13400": to three digits or more, with no exponent */

static inline vfd_time later(vfd_time a, vfd_time b) {
    return a > b ? a : b;
}

static inline vfd_time earlier(vfd_time a, vfd_time b) {
    return a < b ? a : b;
}

#endif
