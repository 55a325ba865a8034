/* The header is the last line of text before the first row of numbers. Above it may stand a title,
 * and the comments in which DSView and sigrok state the sample rate and the channels' names. */
#include "io/memory.h"
#include "sources/capture/csv.h"
#include <stdlib.h>
#include <string.h>

enum { PREAMBLE_LIMIT = 1000 }; /* lines that are not blank */

typedef struct {
    char *header;   /* the last line that could be one */
    uint64_t line;  /* and its number */
    char *channels; /* sigrok's list of names, with commas between */
    char *scratch[2];
} preamble;

static void replace(char **kept, const char *text) {
    free(*kept);
    *kept = copy_text(text);
}

static void split_copy(char **scratch, const char *line, char delimiter, csv_row *row) {
    replace(scratch, line);
    csv_split(*scratch, delimiter, row);
}

static bool is_value(const char *cell) {
    const char *end = cell;
    int64_t value;
    int power;
    if (read_decimal(&end, strchr(cell, ',') ? ',' : '.', 0, &value) == DECIMAL_NONE)
        return csv_level(cell);
    return !*end || (*end == '-' && strchr(end, ':')) ||
           time_unit_power(end + (*end == ' '), &power);
}

/* Data, if most cells are values. Channels may have numbers for names, but then a title leads. */
static bool is_data(const csv_row *row) {
    size_t values = 0, filled = 0;
    time_unit unit;
    bool samples;
    for (size_t i = 0; i < row->count; i++) {
        filled += row->cells[i][0] != '\0';
        values += is_value(row->cells[i]);
        if (csv_time_title(row->cells[i], &unit, &samples))
            return false;
    }
    return 2 * values > filled;
}

/* The text after `key` and a colon, in a comment that a spreadsheet may have cut into cells. */
static char *comment_value(char *line, const char *key) {
    char *found = strcasestr(line, key), *colon = found ? strchr(found, ':') : NULL;
    if (!colon || found != line + strspn(line, ";#,\" "))
        return NULL;
    return colon + 1 + strspn(colon + 1, " ;,");
}

/* Sets `*stated` if the line is one of the comments that state something. */
static bool read_comment(csv *f, preamble *p, const char *text, bool *stated, error *err) {
    replace(&p->scratch[0], text);
    if (strcasestr(text, "Channels ("))
        for (char *tab = p->scratch[0]; (tab = strchr(tab, '\t'));)
            *tab = ',';
    char *line = text_tidy(p->scratch[0]), *names = comment_value(line, "Channels (");
    char *rate = comment_value(line, "Samplerate");
    rate = rate ? rate : comment_value(line, "Sample rate");
    rate = rate ? rate : comment_value(line, "META samplerate");
    *stated = names || rate;
    if (names) {
        for (char *semicolon = names; (semicolon = strchr(semicolon, ';'));)
            *semicolon = ',';
        replace(&p->channels, names);
    }
    char *hertz = rate ? strcasestr(rate, "Hz") : NULL;
    if (hertz)
        hertz[2] = '\0';
    int64_t millihertz;
    if (!rate || strcmp(rate, "0 Hz") == 0)
        return true;
    if (!parse_frequency(rate, &millihertz, err))
        return false;
    capture_states_rate(f->capture, millihertz);
    return true;
}

static bool add_column(csv *f, size_t column, const char *name, error *err) {
    contents *all = &f->capture->contents;
    time_unit unit;
    bool samples;
    if (csv_time_title(name, &unit, &samples)) {
        if (f->time_column != NO_COLUMN)
            return fail(err, "columns %zu and %zu both look like the time: delete or rename one",
                        f->time_column + 1, column + 1);
        f->time_column = column;
        f->counts_samples = samples;
        if (unit.factor)
            capture_states_unit(f->capture, unit);
        return true;
    }
    f->columns = grow(f->columns, all->wire_count, sizeof *f->columns);
    f->columns[all->wire_count] = column;
    /* The one input that is a number: the DS8187's dimming voltage. */
    const uint32_t width =
        strcasecmp(name, "vd_mv") == 0 ? vfd_port_find(vfd_ds8187.inputs, "vd_mv")->width : 1;
    return contents_add_channel(all, "", name, contents_add_wire(all, WIRE_LOGIC, width), err);
}

/* sigrok heads each column with its type, "logic", and lists the names in a comment. */
static bool name_columns(csv *f, preamble *p, csv_row *titles, char (*numbered)[8], error *err) {
    size_t first = 0;
    time_unit unit;
    bool samples;
    while (first < titles->count &&
           (!titles->cells[first][0] || csv_time_title(titles->cells[first], &unit, &samples)))
        first++;
    for (size_t i = first; i < titles->count; i++)
        f->typed |= strcasecmp(titles->cells[i], "logic") == 0;
    if (p->channels)
        csv_split(p->channels, ',', &f->row);
    if (!f->typed) {
        f->typed = p->channels && f->row.count == titles->count;
        return true;
    }
    if (p->channels && f->row.count != titles->count - first)
        return fail(err, "the comment names %zu channels, but the header has %zu", f->row.count,
                    titles->count - first);
    for (size_t i = 0; first + i < titles->count; i++) {
        snprintf(numbered[i], sizeof *numbered, "D%u", (unsigned)i % COLUMN_LIMIT);
        titles->cells[first + i] = p->channels ? f->row.cells[i] : numbered[i];
    }
    return true;
}

/* The titles are in `other`. */
static bool declare_columns(csv *f, preamble *p, error *err) {
    csv_row *titles = &f->other;
    char numbered[COLUMN_LIMIT][8];
    f->width = titles->count;
    f->time_column = NO_COLUMN;
    if (f->width > COLUMN_LIMIT)
        return fail(err, "there are more columns than the limit of %d", COLUMN_LIMIT);
    if (!name_columns(f, p, titles, numbered, err))
        return false;
    for (size_t i = 0; i < f->width; i++)
        if (titles->cells[i][0] && !add_column(f, i, titles->cells[i], err))
            return false;

    split_copy(&p->scratch[0], f->first_row, f->delimiter, &f->row);
    for (size_t i = 0; f->time_column == NO_COLUMN && i < f->width && i < f->row.count; i++)
        if (f->row.cells[i][0] && !titles->cells[i][0])
            return fail(
                err, "column %zu has no title; if it is the time, give it one such as 'Time [s]'",
                i + 1);
    if (f->time_column == NO_COLUMN)
        capture_needs_rate(f->capture, "the CSV has no time column and states no sample rate");
    else
        csv_first_time(f, f->time_column < f->row.count ? f->row.cells[f->time_column] : "",
                       p->channels);
    return true;
}

static bool same_cells(const csv_row *a, const csv_row *b) {
    for (size_t i = 0; i < a->count && a->count == b->count; i++)
        if (strcmp(a->cells[i], b->cells[i]) != 0)
            return false;
    return a->count == b->count;
}

typedef enum { LINE_OF_TEXT, LINE_OF_DATA, FIRST_ROW } line_kind;

/* For the first row, sets the delimiter and leaves the titles in `other`. */
static line_kind classify(csv *f, preamble *p, const char *line) {
    line_kind kind = LINE_OF_TEXT;
    /* A comma comes last, since with any other delimiter it may be a decimal mark. */
    for (const char *delimiter = "\t;|,"; *delimiter; delimiter++) {
        f->delimiter = *delimiter;
        split_copy(&p->scratch[0], line, *delimiter, &f->row);
        const size_t least = *delimiter == ',' && p->channels && !strchr(p->channels, ',') ? 1 : 2;
        if (f->row.count < least || !is_data(&f->row))
            continue;
        kind = LINE_OF_DATA;
        if (p->header) {
            split_copy(&p->scratch[1], p->header, *delimiter, &f->other);
            if (f->other.count >= least && !is_data(&f->other))
                return FIRST_ROW;
        }
        if (p->channels) { /* sigrok can leave out the header, or fill it with the same names */
            split_copy(&p->scratch[1], p->channels, ',', &f->other);
            if (f->other.count == f->row.count)
                return same_cells(&f->other, &f->row) ? LINE_OF_TEXT : FIRST_ROW;
        }
    }
    return kind;
}

static bool find_first_row(csv *f, preamble *p, error *err) {
    capture *c = f->capture;
    char *line;
    text_status status;
    uint64_t headless = 0; /* the line before, if that was data */
    for (unsigned count = 0; (status = text_next(c->text, &line, err)) == TEXT_LINE;) {
        const uint64_t number = text_line_number(c->text);
        bool stated;
        if (!line[strspn(line, " \t,;|\"")])
            continue;
        if (++count > PREAMBLE_LIMIT)
            break;
        if (!read_comment(f, p, line, &stated, err))
            return error_locate(err, c->path, number);
        if (stated || csv_is_comment(line))
            continue;
        const line_kind kind = classify(f, p, line);
        if (kind == FIRST_ROW) {
            f->first_row = copy_text(line);
            return declare_columns(f, p, err) || error_locate(err, c->path, p->line);
        }
        if (kind == LINE_OF_DATA && headless)
            return fail_at(err, c->path, headless,
                           "the rows have no header above them: add one such as "
                           "'Time [s],CLK,DIN,LOAD,BLANK'");
        headless = kind == LINE_OF_DATA ? number : 0;
        replace(&p->header, line);
        p->line = number;
    }
    return status != TEXT_ERROR &&
           fail_at(
               err, c->path, 0,
               "wrong format: this is not a VCD, an FST file or a sigrok session, and as CSV it "
               "has no header with rows of numbers under it");
}

bool csv_read_header(csv *f, error *err) {
    preamble p = {0};
    const bool ok = find_first_row(f, &p, err);
    free(p.header);
    free(p.channels);
    free(p.scratch[0]);
    free(p.scratch[1]);
    return ok;
}
