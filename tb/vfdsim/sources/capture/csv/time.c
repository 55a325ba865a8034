#include "io/memory.h"
#include "sources/capture/csv/csv.h"
#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

bool csv_time_unit(const char *name, time_unit *unit) {
    static const char *const words[][2] = {
        {"sec", "s"},           {"second", "s"},
        {"seconds", "s"},       {"msec", "ms"},
        {"milliseconds", "ms"}, {"usec", "us"},
        {"microseconds", "us"}, {"nsec", "ns"},
        {"nanoseconds", "ns"},  {"psec", "ps"},
        {"picoseconds", "ps"},  {"\u039cs", "us"} /* µs, made upper case */};
    for (size_t i = 0; i < COUNT(words); i++)
        if (strcasecmp(name, words[i][0]) == 0)
            name = words[i][1];
    return parse_time_unit(name, unit);
}

bool csv_time_title(const char *title, time_unit *unit, bool *counts_samples) {
    static const char times[] = "time|times|timestamp|time stamp|t|x-axis";
    static const char samples[] = "sample|samples|sample number|samplenum";
    char name[64];
    snprintf(name, sizeof name, "%s", title);
    *unit = (time_unit){0};
    *counts_samples = csv_is_one_of(name, samples);
    if (*counts_samples || csv_is_one_of(name, times))
        return true;
    if (strcasestr(name, "seconds") && csv_time_unit(name, unit))
        return true;

    /* With its unit in brackets, it may be in any language. */
    char *open = strpbrk(name, "[("), *close = open ? strpbrk(open, "])") : NULL;
    if (close && !close[1]) {
        *close = '\0';
        return csv_time_unit(text_trim(open + 1), unit);
    }
    if (strncmp(name, "in ", 3) == 0)
        return csv_time_unit(name + 3, unit);
    char *gap = strpbrk(name, " _/");
    if (!gap)
        return false;
    *gap++ = '\0';
    gap += strspn(gap, " /");
    return csv_is_one_of(name, times) &&
           csv_time_unit(strncmp(gap, "in ", 3) == 0 ? gap + 3 : gap, unit);
}

/* "2024-03-01T12:00:00.000000125+01:00" */
static bool read_date(const char *cell, int64_t *second, vfd_time *fraction) {
    struct tm date = {0}, zone = {0};
    const char *at = strptime(cell, "%Y-%m-%d", &date);
    if (!at || (*at != 'T' && *at != ' ') || !(at = strptime(at + 1, "%H:%M:%S", &date)))
        return false;
    *fraction = 0;
    if ((*at == '.' || *at == ',') &&
        (read_decimal(&at, *at, 12, fraction) != DECIMAL_OK || *fraction > 1000000000000))
        return false;
    if (*at && (!(at = strptime(at, "%z", &zone)) || *at))
        return false;
    *second = timegm(&date) - zone.tm_gmtoff;
    return true;
}

static bool date_time(const csv *f, const char *cell, vfd_time *time, error *err) {
    int64_t second;
    if (!read_date(cell, &second, time))
        return fail(err, "'%.60s' is not a date and time, as the first row's is", cell);
    if (llabs(second - f->first_second) >= TIME_LIMIT / 1000000000000)
        return time_overflows(err);
    *time += (second - f->first_second) * 1000000000000 - f->first_fraction;
    return true;
}

/* The unit that a cell such as "1.5 us" ends in. */
static bool own_unit(const char *cell, time_unit *unit) {
    const char *suffix = cell + strspn(cell, DIGITS "+-.,eE ");
    return *suffix && csv_time_unit(suffix, unit) && !strpbrk(suffix, DIGITS);
}

/* sigrok 0.5 rounds the period down to a whole unit, and adds that up from the first row on: at
 * 400 kHz it writes 2, 4, 6 microseconds. Returns that step if this is such a column, or else 0. */
static int64_t sigrok_step(capture *c, const char *first) {
    int64_t stamp;
    if (first[strspn(first, DIGITS)] || read_decimal(&first, '.', 0, &stamp) != DECIMAL_OK)
        return 0;
    if (!c->millihertz && c->unit.factor && stamp)
        findings_add(
            &c->notes, FINDING_ASSUMED_UNIT, 0,
            "the times may be too short, and are taken as they stand\n"
            "sigrok rounds its sample period down, and this file does not state the rate.\n"
            "Give --sample-rate.");
    int64_t per_second = 1;
    int power = 12;
    for (; per_second * 1000 < c->millihertz; power -= 3)
        per_second *= 1000;
    if (!c->millihertz || (c->unit.factor && c->unit.power != power))
        return 0;
    return stamp == per_second * 1000 / c->millihertz ? stamp : 0;
}

void csv_read_pace(csv *f, const char *title) {
    const char *colon = strchr(title, ':');
    time_unit unit;
    double first = 0, last = 0, steps = 0;
    if (f->capture->millihertz || !colon ||
        !csv_time_unit(colon + 1 + strspn(colon + 1, " "), &unit) ||
        !csv_read_number(csv_cell(&f->row, 0), &first))
        return;
    csv_lookahead ahead = csv_look_ahead(f);
    bool even = true;
    for (double next = last = first; even && csv_next_ahead(f, &ahead); last = next, steps++)
        even = csv_read_number(csv_cell(&f->other, 0), &next) &&
               (steps == 0 || fabs((next - last) * steps / (last - first) - 1) < 0.5);
    free(ahead.copy);
    const double period =
        (last - first) / fmax(steps, 1) * (double)unit.factor * pow(10, unit.power);
    if (even && steps > 0 && last - first != steps && period >= 1 && period <= 1e15)
        capture_states_rate(f->capture, llround(1e15 / period));
}

/* Whether the next row is later by less than `most`. */
static bool steps_under(csv *f, const char *cell, double most) {
    double first = 0, next = 0;
    csv_lookahead ahead = csv_look_ahead(f);
    const bool read = csv_read_number(cell, &first) && csv_next_ahead(f, &ahead) &&
                      csv_read_number(csv_cell(&f->other, f->time_column), &next);
    free(ahead.copy);
    return read && next > first && next - first < most;
}

void csv_first_time(csv *f, const char *cell) {
    capture *c = f->capture;
    time_unit unit;
    const bool unitless = !c->unit.factor && c->millihertz;
    if ((f->from_sigrok || unitless) && !f->counts_samples)
        f->sigrok_step = sigrok_step(c, cell);
    f->counts_samples |= f->sigrok_step != 0;
    f->dated = read_date(cell, &f->first_second, &f->first_fraction);
    f->own_units = own_unit(cell, &unit);
    const double only_seconds = 2e-6; /* a step that makes no sense in any other unit */
    if (!c->unit.factor && !f->counts_samples && !f->dated && !f->own_units &&
        steps_under(f, cell, only_seconds)) {
        c->unit = (time_unit){1, 12};
        findings_add(&c->notes, FINDING_ASSUMED_UNIT, 0,
                     "the time column has no unit and takes tiny steps, so it is read as seconds; "
                     "--time-unit says which it is");
    }
    if (f->counts_samples)
        capture_needs_rate(c, "the CSV counts samples and states no sample rate");
    else if (!f->dated && !f->own_units)
        capture_needs_unit(c, "the time column's title has no unit, as 'Time [s]' has");
    /* In the stand-in unit, such times would all be one, and a listing would lose their edges. */
    if (c->untimed && !f->counts_samples && steps_under(f, cell, 1))
        c->unit = (time_unit){1, 9};
}

/* Whether the mark in a number such as 1,250 could as well group thousands. */
static bool may_group(const char *cell, const char *mark) {
    cell += *cell == '-' || *cell == '+';
    return mark > cell && mark - cell <= 3 && *cell != '0' && strspn(mark + 1, DIGITS) == 3 &&
           !strspn(mark + 4, "eE.,");
}

/* Whether a time in the rows at hand shows that `mark` is the decimal one. */
static bool shown_further_on(csv *f, char mark) {
    bool shown = false;
    csv_lookahead ahead = csv_look_ahead(f);
    while (!shown && csv_next_ahead(f, &ahead)) {
        const char *cell = csv_cell(&f->other, f->time_column), *found = strpbrk(cell, ".,");
        shown = found && *found == mark && !strpbrk(found + 1, ".,") && !may_group(cell, found);
    }
    free(ahead.copy);
    return shown;
}

static bool settle_point(csv *f, const char *cell, error *err) {
    const char *mark = strpbrk(cell, ".,");
    if (!mark || *mark == f->point)
        return true;
    if (f->point)
        return fail(err, "the time '%.40s' has a '%c', where earlier rows have a decimal '%c'",
                    cell, *mark, f->point);
    /* Where a point groups thousands, cells are parted by semicolons. */
    if (may_group(cell, mark) && (*mark == ',' || f->delimiter == ';') &&
        !shown_further_on(f, *mark))
        return fail(err,
                    "the '%c' in the time '%.40s' may mark decimals or thousands: save the column "
                    "with no thousands separator, and with other than three decimals",
                    *mark, cell);
    f->point = *mark;
    return true;
}

bool csv_sample_time(const csv *f, int64_t sample, vfd_time *time, error *err) {
    if (!sample_time(sample, f->capture->millihertz, time, err))
        return false;
    *time += f->origin;
    return llabs(*time) <= TIME_LIMIT || time_overflows(err);
}

bool csv_counted_time(const csv *f, int64_t count, vfd_time *time, error *err) {
    if (f->sigrok_step && count % f->sigrok_step)
        return fail(err, "'%" PRId64 "' is not a whole number of samples", count);
    return csv_sample_time(f, f->sigrok_step ? count / f->sigrok_step - 1 : count, time, err);
}

static bool count_time(const csv *f, const char *cell, vfd_time *time, error *err) {
    const char *end = cell;
    int64_t sample;
    if (strpbrk(cell, ".,eE") || read_decimal(&end, '.', 0, &sample) != DECIMAL_OK || *end)
        return fail(err, "'%.40s' is not a whole number of samples", cell);
    return csv_counted_time(f, sample, time, err);
}

/* ScanaStudio parts the decimals in threes, as in "1.002 500 ms". */
static void join_decimals(char *cell) {
    char *out = strpbrk(cell, ".,");
    for (const char *in = out; in && (*out = *in); in++)
        out += *in != ' ' || !isdigit((unsigned char)in[1]);
}

bool csv_time(csv *f, char *cell, vfd_time *time, error *err) {
    if (f->dated)
        return date_time(f, cell, time, err);
    if (f->counts_samples)
        return count_time(f, cell, time, err);
    if (f->own_units)
        join_decimals(cell);
    if (!settle_point(f, cell, err))
        return false;
    const char point = f->point == ',' ? ',' : '.', *end = cell;
    time_unit unit = f->capture->unit;
    decimal_status status = unit.factor ? read_stamp(&end, point, unit, time) : DECIMAL_NONE;
    if (*end && own_unit(cell, &unit)) {
        end = cell;
        status = read_stamp(&end, point, unit, time);
        end += strspn(end + (*end == ' '), DIGITS "+-.,eE") ? 0 : strlen(end);
    }
    if (status == DECIMAL_NONE || *end)
        return fail(err, "'%.40s' is not a time%s", cell,
                    !unit.factor                   ? " with a unit, as the first row's is"
                    : *end && strchr(".,' ", *end) ? ": save the column with no thousands separator"
                                                   : "");
    numeral n;
    if (numeral_scan(cell, point, &n))
        csv_count_digits(f, &n, unit);
    return status == DECIMAL_OK || time_overflows(err);
}
