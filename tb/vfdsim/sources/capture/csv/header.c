/* The header is the last line of text before the first row of values, or the last two if one has
 * units. Above it may stand a title, an instrument's settings, and the comments in which DSView and
 * sigrok state the sample rate and the channels' names. */
#include "io/memory.h"
#include "sources/capture/csv/csv.h"
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

enum { PREAMBLE_LIMIT = 1000 }; /* lines that are not blank */

typedef struct {
    struct text_line {
        char *text;
        uint64_t number;
    } *lines; /* all but the comments */
    size_t count;
    char *channels; /* sigrok's list of names, with commas between */
    csv_header header;
    char *scratch, *row, *names, *units; /* what the cells of a row point into */
} preamble;

static char *replace(char **kept, const char *text) {
    free(*kept);
    return *kept = copy_text(text);
}

void csv_split_row(const csv *f, char *line, csv_row *row) {
    csv_split(line, f->delimiter, row);
    for (size_t i = 0; f->layout->margin && i < row->count; i++)
        if (i % f->layout->stride < f->layout->margin)
            row->cells[i][0] = '\0';
    while (row->count && !row->cells[row->count - 1][0])
        row->count--;
}

csv_lookahead csv_look_ahead(const csv *f) {
    char *lines, *copy = text_at_hand(f->capture->text, &lines) ? copy_text(lines) : NULL;
    return (csv_lookahead){copy, copy};
}

bool csv_next_ahead(csv *f, csv_lookahead *ahead) {
    while (ahead->rest) {
        char *line = strsep(&ahead->rest, "\n");
        if (csv_is_comment(line) || is_sigrok_reading(line))
            continue;
        csv_split_row(f, line, &f->other);
        if (f->other.count)
            return true;
    }
    return false;
}

/* The text after `key` and a colon, in a comment that a spreadsheet may have cut into cells. */
static char *comment_value(char *line, const char *key) {
    char *found = strcasestr(line, key), *colon = found ? strchr(found, ':') : NULL;
    if (!colon || found != line + strspn(line, ";#,\" "))
        return NULL;
    return colon + 1 + strspn(colon + 1, " ;,");
}

static bool state_rate(csv *f, char *rate, error *err) {
    static const char *const units[] = {"Hz", "Sa/s", "S/s"};
    for (size_t i = 0; i < COUNT(units); i++) {
        char *unit = strcasestr(rate, units[i]);
        if (unit)
            memcpy(unit, "Hz", sizeof "Hz");
    }
    int64_t millihertz;
    if (strcmp(rate, "0 Hz") == 0)
        return true;
    if (!parse_frequency(rate, &millihertz, err))
        return false;
    capture_states_rate(f->capture, millihertz);
    return true;
}

/* Sets `*stated` if the line is one of the comments that state something. */
static bool read_comment(csv *f, preamble *p, const char *text, bool *stated, error *err) {
    replace(&p->scratch, text);
    if (strcasestr(text, "Channels ("))
        for (char *tab = p->scratch; (tab = strchr(tab, '\t'));)
            *tab = ',';
    char *line = text_tidy(p->scratch), *names = comment_value(line, "Channels (");
    char *rate = comment_value(line, "Samplerate");
    rate = rate ? rate : comment_value(line, "Sample rate");
    rate = rate ? rate : comment_value(line, "META samplerate");
    *stated = names || rate;
    if (names) {
        for (char *semicolon = names; (semicolon = strchr(semicolon, ';'));)
            *semicolon = ',';
        csv_split(replace(&p->channels, names), ',', &p->header.channels);
    }
    return !rate || state_rate(f, rate, err);
}

static size_t time_title_in(const csv_row *row) {
    time_unit unit;
    bool samples;
    for (size_t i = 0; i < row->count; i++)
        if (csv_time_title(row->cells[i], &unit, &samples))
            return i;
    return NO_COLUMN;
}

/* Channels may have numbers for names, but then a title leads. */
static bool is_mostly_values(const csv_row *row) {
    size_t values = 0, filled = 0;
    for (size_t i = 0; i < row->count; i++) {
        filled += row->cells[i][0] != '\0';
        values += csv_is_value(row->cells[i]);
    }
    return 2 * values > filled && time_title_in(row) == NO_COLUMN;
}

/* Whether the next `count` lines are values too, as far as there are any. */
static bool values_follow(csv *f, unsigned count) {
    csv_lookahead ahead = csv_look_ahead(f);
    unsigned seen = 0;
    bool values = true;
    for (; values && seen < count && csv_next_ahead(f, &ahead); seen++)
        values = is_mostly_values(&f->other);
    free(ahead.copy);
    return values && seen;
}

static bool same_cells(const csv_row *a, const csv_row *b) {
    for (size_t i = 0; i < a->count && a->count == b->count; i++)
        if (strcmp(a->cells[i], b->cells[i]) != 0)
            return false;
    return a->count == b->count;
}

/* Whether `row` is the first of the values, given the line above it in `names`. */
static bool is_first_row(csv *f, const preamble *p) {
    enum { LONGEST_RUN_OF_SETTINGS = 8 }; /* such as "Probe Attenuation,10,10,10" */
    const csv_row *row = &f->row, *above = &p->header.names, *channels = &p->header.channels;
    const size_t least =
        f->delimiter == ',' && (channels->count == 1 || f->layout->interval) ? 1 : 2;
    if (row->count < least || same_cells(row, channels))
        return false;
    const char *first = "";
    for (size_t i = 0; !*first; i++)
        first = row->cells[i];
    const size_t time = time_title_in(above);
    if (f->layout->first >= FIRST_IS_SAMPLE)
        return strspn(first, DIGITS "-") && csv_is_value(first);
    if (time != NO_COLUMN && above->count > 1 && csv_is_value(csv_cell(row, time)))
        return true;
    if (!is_mostly_values(row))
        return false;
    if (!csv_is_value(first))
        return time != NO_COLUMN || values_follow(f, LONGEST_RUN_OF_SETTINGS);
    return above->count >= least || channels->count || f->layout->names || values_follow(f, 1);
}

/* If the line is the first row, sets the delimiter, and leaves its cells in `row`. */
static bool find_delimiter(csv *f, preamble *p, const char *line) {
    /* A comma comes late, since with any other delimiter it may be a decimal mark. */
    for (const char *d = strpbrk(line, "\t;|,") ? "\t;|," : ", "; *d; d++) {
        f->delimiter = *d;
        csv_split_row(f, replace(&p->row, line), &f->row);
        csv_split_row(f, replace(&p->names, p->count ? p->lines[p->count - 1].text : ""),
                      &p->header.names);
        if (is_first_row(f, p))
            return true;
    }
    return false;
}

/* The column of `line` whose cell is `key`, or starts as "key =" or "key :". Leaves the cells in
 * `row`. */
static size_t find_key(const csv *f, const char *line, const char *key, char **copy, csv_row *row) {
    const size_t length = strlen(key);
    csv_split(replace(copy, line), f->delimiter, row);
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = row->cells[i];
        if (strncasecmp(cell, key, length) == 0 &&
            strchr("=:", cell[length + strspn(cell + length, " \t")]))
            return i;
    }
    return NO_COLUMN;
}

/* Seconds, unless a unit follows the number. */
static bool read_seconds(const char *text, double *value) {
    const char *suffix = text + strspn(text, DIGITS "+-.,eE ");
    time_unit unit = {1, 12};
    if (!csv_read_number(text, value) || (*suffix && !csv_time_unit(suffix, &unit)))
        return false;
    *value *= (double)unit.factor * pow(10, unit.power - 12);
    return true;
}

/* A setting's value follows an equals sign, or is in the cell after its key or the one below. */
static bool read_setting(csv *f, preamble *p, const char *key, double *value, error *err) {
    for (size_t i = 0; i < p->count; i++) {
        const size_t column = find_key(f, p->lines[i].text, key, &p->scratch, &f->other);
        if (column == NO_COLUMN)
            continue;
        const char *equals = strchr(f->other.cells[column], '=');
        const char *places[] = {equals ? equals + 1 : "", csv_cell(&f->other, column + 1),
                                csv_cell(&p->header.units, column)};
        for (size_t j = 0; j < COUNT(places); j++)
            if (read_seconds(places[j], value))
                return true;
    }
    return fail(err, "the setting %s holds no time", key);
}

static bool read_time_base(csv *f, preamble *p, error *err) {
    double interval, start = 0;
    if (!read_setting(f, p, f->layout->interval, &interval, err) ||
        (f->layout->start && !read_setting(f, p, f->layout->start, &start, err)))
        return false;
    if (interval < 1e-12 || interval > 1e3)
        return fail(err, "the setting %s is not between 1 ps and 1000 s", f->layout->interval);
    if (fabs(start) * 1e12 > (double)TIME_LIMIT)
        return time_overflows(err);
    f->origin = llround(start * 1e12);
    capture_states_rate(f->capture, llround(1e3 / interval));
    return true;
}

/* Settings in a margin stand beside the rows, and each names the channel to its right. */
static void read_names_setting(csv *f, preamble *p) {
    const csv_layout *l = f->layout;
    csv_row *names = &p->header.names;
    bool found = false;
    for (size_t i = 0; !found && i < p->count; i++)
        found = find_key(f, p->lines[i].text, l->names, &p->names, names) != NO_COLUMN;
    csv_lookahead ahead = l->margin ? csv_look_ahead(f) : (csv_lookahead){0};
    while (!found && ahead.rest)
        found = find_key(f, strsep(&ahead.rest, "\n"), l->names, &p->names, names) == 0;
    free(ahead.copy);
    if (!found)
        names->count = 0;
    if (!found || !l->margin)
        return;
    const size_t count = MIN(f->row.count, COLUMN_LIMIT);
    for (size_t i = count; i-- > 0;) {
        const bool channel = i % l->stride == l->margin + 1 && i - l->margin < names->count;
        names->cells[i] = channel ? names->cells[i - l->margin] : "";
    }
    names->count = count;
}

/* Of a title such as "Voltage (mV)", only the unit is of use where a setting names the channels. */
static void take_units_from_titles(csv *f, preamble *p, const char *line) {
    csv_row *units = &p->header.units;
    csv_split_row(f, replace(&p->units, line), units);
    for (size_t i = 0; i < units->count; i++) {
        char *bracket = strrchr(units->cells[i], '(');
        units->cells[i] = bracket ? bracket : "";
    }
}

/* Returns the number of the line that errors about the header are put on. */
static uint64_t choose_header(csv *f, preamble *p) {
    capture *c = f->capture;
    csv_header *h = &p->header;
    const uint64_t given = c->options.header_row;
    size_t above = given == NO_HEADER_ROW ? 0 : p->count;
    uint64_t units = 0, names = 0;
    csv_split_row(f, replace(&p->scratch, above > 1 ? p->lines[above - 2].text : ""), &f->other);
    const bool under_names = h->channels.count || f->other.count >= h->names.count;
    if (above && p->lines[above - 1].number != given && csv_is_units_row(&h->names, under_names)) {
        units = p->lines[--above].number;
        csv_split_row(f, replace(&p->units, p->lines[above].text), &h->units);
    }
    while (above && given && p->lines[above - 1].number != given)
        above--;
    csv_split_row(f, replace(&p->names, above ? p->lines[above - 1].text : ""), &h->names);
    /* Any line of text might stand above a row of units, and sigrok's has no names above it. */
    const bool fits = units ? h->names.count >= f->row.count && !h->channels.count
                            : h->names.count >= MIN(f->row.count, 2);
    if (f->layout->names && !given && !units && above)
        take_units_from_titles(f, p, p->lines[above - 1].text);
    if (f->layout->names && !given)
        read_names_setting(f, p);
    else if (above && (given || fits))
        names = p->lines[above - 1].number;
    else
        h->names.count = 0;

    if (f->layout->writer)
        capture_guesses(c, "the layout is that of %s", f->layout->writer);
    if (names && units)
        capture_guesses(
            c, "the header is line %" PRIu64 ", with units in line %" PRIu64 " (--header-row)",
            names, units);
    else if (names || units)
        capture_guesses(c, "the header is line %" PRIu64 " (--header-row)", names ? names : units);
    else
        capture_guesses(c, "there is no header (--header-row)");
    return names ? names : units ? units : text_line_number(c->text);
}

static bool declare(csv *f, preamble *p, const char *first_row, error *err) {
    f->capture->recognised = true;
    f->first_row = copy_text(first_row);
    const uint64_t line = choose_header(f, p);
    return ((!f->layout->interval || read_time_base(f, p, err)) &&
            csv_declare_columns(f, &p->header, err)) ||
           error_locate(err, f->capture->path, line);
}

/* Keysight leaves the cells empty for the times before the record begins. */
static bool is_time_alone(const char *line) {
    const char *rest = line + strspn(line, DIGITS "+-.eE ");
    return strspn(line + strspn(line, "+- "), DIGITS) && *rest && !rest[strspn(rest, ",;\t ")];
}

static bool find_first_row(csv *f, preamble *p, error *err) {
    capture *c = f->capture;
    const uint64_t given = c->options.header_row == NO_HEADER_ROW ? 0 : c->options.header_row;
    char *line;
    text_status status;
    bool any_reading = false;
    for (unsigned count = 0; (status = text_next(c->text, &line, err)) == TEXT_LINE;) {
        const uint64_t number = text_line_number(c->text);
        const bool blank = !line[strspn(line, " \t,;|\"")];
        bool stated;
        if (blank && number == given)
            return fail_at(err, c->path, number, "--header-row names a line that is blank");
        const bool reading = is_sigrok_reading(line);
        any_reading |= reading;
        if (blank || reading)
            continue;
        if (++count > PREAMBLE_LIMIT)
            break;
        if (!read_comment(f, p, line, &stated, err))
            return error_locate(err, c->path, number);
        if ((stated || csv_is_comment(line)) && number != given)
            continue;
        if (f->layout->first == FIRST_IS_TIME && is_time_alone(line))
            continue;
        f->layout = csv_layout_marked(line, f->layout);
        c->recognised = f->layout->decoded;
        if (f->layout->decoded)
            return fail_at(err, c->path, number,
                           "wrong format: this is a table of decoded bytes, as %s writes, and it "
                           "has none of the pins' edges; export the raw data in its place",
                           f->layout->writer);
        if (number > given && find_delimiter(f, p, line))
            return declare(f, p, line, err);
        *PUSH(p->lines, p->count) = (struct text_line){copy_text(line), number};
    }
    if (status == TEXT_ERROR)
        return false;
    if (given)
        return fail_at(err, c->path, given, "--header-row: no rows of numbers follow this line");
    if (any_reading)
        return fail_at(err, c->path, 0,
                       "wrong format: this is sigrok-cli's list of analog readings, which vfdsim "
                       "does not read; write it with -O srzip or -O csv");
    return fail_at(err, c->path, 0,
                   "wrong format: this is not a VCD, an FST file or a sigrok session, and as CSV "
                   "it has no rows of numbers");
}

bool csv_read_header(csv *f, error *err) {
    preamble *p = allocate(1, sizeof *p);
    f->layout = plain_layout;
    const bool ok = find_first_row(f, p, err);
    for (size_t i = 0; i < p->count; i++)
        free(p->lines[i].text);
    void *const owned[] = {p->lines, p->channels, p->scratch, p->row, p->names, p->units, p};
    for (size_t i = 0; i < COUNT(owned); i++)
        free(owned[i]);
    return ok;
}
