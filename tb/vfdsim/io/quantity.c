#include "io/quantity.h"
#include "io/memory.h"
#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *name;
    int power;
} unit;

/* The micro sign and the Greek mu look alike, and both are in use. */
static const unit time_units[] = {{"s", 12},      {"ms", 9},      {"us", 6},
                                  {"\u00b5s", 6}, {"\u03bcs", 6}, {"ns", 3},
                                  {"ps", 0},      {"fs", -3},     {0}};
static const unit frequency_units[] = {{"", 3},  {"Hz", 3},   {"kHz", 6}, {"k", 6}, {"MHz", 9},
                                       {"M", 9}, {"GHz", 12}, {"G", 12},  {0}};

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static const char *read_exponent(const char *at, long *power) {
    if (*at != 'e' && *at != 'E')
        return at;
    const char *digit = at + 1 + (at[1] == '+' || at[1] == '-');
    if (!is_digit(*digit))
        return at;
    long exponent = 0;
    for (; is_digit(*digit); digit++)
        if (exponent < 100000000)
            exponent = exponent * 10 + (*digit - '0');
    *power += at[1] == '-' ? -exponent : exponent;
    return digit;
}

decimal_status read_decimal(const char **text, char point, int power, int64_t *value) {
    const bool negative = **text == '-';
    const char *start = *text + (negative || **text == '+'), *end = start;
    while (is_digit(*end))
        end++;
    long places = end - start; /* how many digits lie left of the result's point */
    if (*end == point && (places || is_digit(end[1])))
        for (end++; is_digit(*end);)
            end++;
    if (end == start)
        return DECIMAL_NONE;
    places += power;
    *text = read_exponent(end, &places);

    int64_t result = 0;
    const char *at = start;
    for (; places >= 0 && (at < end || result); places--) {
        at += at < end && *at == point;
        const int digit = at < end ? *at++ - '0' : 0;
        if (places && result > TIME_LIMIT / 10)
            return DECIMAL_OVERFLOW;
        result = places ? result * 10 + digit : result + (digit >= 5);
    }
    *value = negative ? -result : result;
    return result > TIME_LIMIT ? DECIMAL_OVERFLOW : DECIMAL_OK;
}

static bool find_unit(const unit *units, const char *name, int *power) {
    /* Case does not matter, but for the one spelling that is right for another unit. */
    if (units == frequency_units && strcmp(name, "mHz") == 0) {
        *power = 0;
        return true;
    }
    while (units->name && strcasecmp(units->name, name) != 0)
        units++;
    *power = units->power;
    return units->name;
}

bool time_unit_power(const char *name, int *power) {
    return find_unit(time_units, name, power);
}

static bool parse_with_unit(const char *text, const unit *units, const char *kind, int64_t *value,
                            error *err) {
    const char *comma = strchr(text, ',');
    if (comma && comma - text <= 3 && text[0] != '0' && strspn(comma + 1, "0123456789") == 3)
        return fail(
            err, "the comma in '%s' may mark thousands or decimals: drop it, or use a point", text);
    const char point = comma ? ',' : '.', *rest = text;
    int power;
    if (read_decimal(&rest, point, 0, value) == DECIMAL_NONE || text[0] == '-' ||
        !find_unit(units, rest + strspn(rest, " "), &power))
        return fail(err, "'%s' is not %s", text, kind);
    rest = text;
    return read_decimal(&rest, point, power, value) == DECIMAL_OK ||
           fail(err, "'%s' is too large", text);
}

bool parse_time(const char *text, vfd_time *time, error *err) {
    return parse_with_unit(strcmp(text, "0") == 0 ? "0s" : text, time_units,
                           "a time such as 90ns or 1.5us", time, err);
}

bool parse_frequency(const char *text, int64_t *millihertz, error *err) {
    if (!parse_with_unit(text, frequency_units, "a frequency such as 2MHz", millihertz, err))
        return false;
    return (*millihertz && period_of(*millihertz)) ||
           fail(err, "'%s' is not between 1 mHz and 1 THz", text);
}

bool parse_period(const char *text, vfd_time *period, error *err) {
    const size_t length = strlen(text);
    if (length < 2 || strcasecmp(text + length - 2, "Hz") != 0)
        return parse_time(text, period, err);
    int64_t millihertz;
    if (!parse_frequency(text, &millihertz, err))
        return false;
    *period = period_of(millihertz);
    return true;
}

bool parse_millis(const char *text, const char *name, int64_t *value, error *err) {
    char kind[40];
    snprintf(kind, sizeof kind, "a number of %s", name);
    return parse_with_unit(text, (const unit[]){{"", 3}, {name, 3}, {0}}, kind, value, err);
}

bool parse_vcc(const char *text, unsigned *millivolts, error *err) {
    int64_t value;
    if (!parse_millis(text, "V", &value, err))
        return false;
    *millivolts = (unsigned)value;
    return (value > 0 && value <= 100000) || fail(err, "%s is no supply voltage", text);
}

enum { MOST_MV = 1000000 };

bool has_volts(const char *text) {
    return *text && toupper((unsigned char)text[strlen(text) - 1]) == 'V';
}

bool parse_volts(const char *text, int32_t *mv, error *err) {
    int64_t value;
    if (!parse_millis(text + (*text == '-'), "V", &value, err))
        return false;
    *mv = value > MOST_MV ? 0 : (int32_t)(*text == '-' ? -value : value);
    return value <= MOST_MV || fail(err, "%s is over %d V", text, MOST_MV / 1000);
}

bool parse_analog_mv(const char *text, int32_t *mv, error *err) {
    uint64_t value;
    if (has_volts(text))
        return parse_volts(text, mv, err);
    if (!parse_integer(text, &value, err))
        return false;
    *mv = (int32_t)(value & INT32_MAX);
    return value <= MOST_MV || fail(err, "%s mV is over %d V", text, MOST_MV / 1000);
}

bool parse_integer(const char *text, uint64_t *value, error *err) {
    const unsigned base = strncasecmp(text, "0x", 2) == 0   ? 16
                          : strncasecmp(text, "0b", 2) == 0 ? 2
                                                            : 10;
    const char *const digits = "0123456789abcdef", *at = base == 10 ? text : text + 2;
    *value = 0;
    do {
        const char *digit = memchr(digits, tolower((unsigned char)*at), base);
        if (!digit)
            return fail(err, "'%s' is not a whole number such as 12, 0xA5C or 0b1010", text);
        if (__builtin_mul_overflow(*value, base, value) ||
            __builtin_add_overflow(*value, digit - digits, value))
            return fail(err, "'%s' has more than 64 bits", text);
        at += 1 + strspn(at + 1, "_");
    } while (*at);
    return true;
}

vfd_time period_of(int64_t millihertz) {
    return (INT64_C(1000000000000000) + millihertz / 2) / millihertz;
}

/* `time` in a unit of ten to the `places` picoseconds, less the zeros after the first `keep`. */
static quantity format_scaled(vfd_time time, int places, int keep, const char *suffix) {
    const int64_t size = time < 0 ? -time : time, scale = llround(pow(10, places));
    quantity q;
    int end = snprintf(q.text, sizeof q.text, "%s%" PRId64 ".%0*" PRId64, time < 0 ? "-" : "",
                       size / scale, places, size % scale);
    for (; places > keep && q.text[end - 1] == '0'; places--)
        end--;
    q.text[places ? end : end - 1] = '\0';
    append(q.text, sizeof q.text, "%s", suffix);
    return q;
}

quantity format_ns(vfd_time time) {
    return format_scaled(time, 3, 0, "");
}

quantity format_duration(vfd_time time) {
    return format_scaled(time, 3, 0, " ns");
}

static quantity format_in_largest_unit(vfd_time time, int keep) {
    static const unit larger[] = {{" s", 12}, {" ms", 9}, {" us", 6}};
    for (size_t i = 0; i < COUNT(larger); i++)
        if (fabs((double)time) >= pow(10, larger[i].power))
            return format_scaled(time, larger[i].power, keep, larger[i].name);
    return format_duration(time);
}

quantity format_instant(vfd_time time) {
    return format_in_largest_unit(time, 3);
}

quantity format_step(vfd_time time) {
    return format_in_largest_unit(time, 0);
}

/* Divides `*rate` down to its unit, and returns the unit. */
static const char *scale_rate(double *rate) {
    static const char *const names[] = {"Hz", "kHz", "MHz", "GHz"};
    size_t i = 0;
    for (; *rate >= 1000 && i + 1 < COUNT(names); i++)
        *rate /= 1000;
    return names[i];
}

quantity format_rate(vfd_time period) {
    double rate = 1e12 / (double)period;
    const char *name = scale_rate(&rate);
    /* The slack keeps a period that was cut to whole picoseconds from gaining a digit. */
    const double slack = fmin(1 / (double)period, 1e-4);
    quantity q;
    snprintf(q.text, sizeof q.text, "%g %s", ceil(rate * 10 * (1 - slack)) / 10, name);
    return q;
}

quantity format_figure(double value) {
    quantity q;
    snprintf(q.text, sizeof q.text, "%.3g", value);
    if (strchr(q.text, 'e'))
        snprintf(q.text, sizeof q.text, "%.*f", fabs(value) < 1 ? 6 : 0, value);
    return q;
}

quantity format_sample_rate(vfd_time period) {
    enum { MOST_DIGITS = 9 };
    const double exact = 1e12 / (double)period;
    double rate = 0;
    for (int digits = 1; digits <= MOST_DIGITS; digits++) {
        const double step = pow(10, floor(log10(exact)) + 1 - digits);
        rate = round(exact / step) * step;
        if (fabs(1e12 / rate - (double)period) <= 0.5)
            break;
    }
    const char *name = scale_rate(&rate);
    quantity q;
    snprintf(q.text, sizeof q.text, "%.*g %s", MOST_DIGITS, rate, name);
    return q;
}
