/* Reads the rows of a CSV into the first pass. */
#include "sources/capture/csv/csv.h"
#include "io/memory.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

typedef struct {
    csv *csv;
    reading *readings; /* of the present row, for each wire that is wanted */
    size_t count;
    int64_t rows, kept; /* all so far, and up to the last that were kept */
    vfd_time first, last, closest;
    bool began, broken; /* the next row follows a break in the recording */
    bool plain;         /* csv_read_plain is worth a try */
    size_t cells;       /* in the first row */
    size_t decimals;    /* of the last cell in each of the first rows; 0 if they differ */
    char line[256];     /* with a row for each sample, most are the same as the one before */
} rows;

static bool refuse_cell(const csv_wire *w, const char *cell, error *err) {
    if (w->width > 1)
        return fail(err, "column %zu holds '%.40s', which is not a whole number of %u bits",
                    w->column + 1, cell, w->width);
    return fail(err, "column %zu holds '%.40s', which is not %s", w->column + 1, cell,
                csv_holds_volts(w) ? "a number of volts" : "a level (0, 1 or X)");
}

static int32_t digest_of(const char *text) {
    uint32_t digest = 0;
    while (*text)
        digest = digest * 31 + (unsigned char)*text++;
    return (int32_t)(digest >> 1);
}

static bool read_cell(csv *f, reading *r, error *err) {
    capture *c = f->capture;
    csv_wire *w = &f->wires[r->wire];
    const char *cell = csv_cell(&f->row, w->column);
    r->kind = CELL_VALUE;
    if ((cell[0] == '0' || cell[0] == '1') && !cell[1] && w->width == 1 && !w->volts)
        r->value = (cell[0] - '0') * VOLT;
    else
        r->kind = csv_read_cell(w, cell, &r->value);

    if (r->kind == CELL_BAD && c->player.tallies) { /* a listing counts the changes of anything */
        c->first_pass->wires[r->wire].holds = HOLDS_TEXT;
        *r = (reading){r->wire, r->column, CELL_VALUE, digest_of(cell)};
    } else if (r->kind == CELL_BAD) {
        return w->column < f->row.count
                   ? refuse_cell(w, cell, err)
                   : fail(err, "the row has no value in column %zu", w->column + 1);
    } else if (r->kind == CELL_CLIPPED && f->from_sigrok && !c->player.tallies) {
        return fail(err,
                    "column %zu holds '%.40s' volts: sigrok-cli 0.5 can write wrong values for an "
                    "analog channel, so give the .sr file",
                    w->column + 1, cell);
    } else if (r->value == VOLT) {
        w->ones++;
    } else if (r->value && r->value >= -MOST_VALUE && !w->others++) {
        w->other_line = text_line_number(c->text);
        snprintf(w->other, sizeof w->other, "%s", cell);
    }
    if (r->kind != CELL_EMPTY)
        csv_has_value(w);
    else if (f->row.count > 1) /* Keysight pads a record with times alone */
        w->empty++;
    /* A number that is cut short is still a number. */
    if (w->column + 1 == f->row.count && csv_holds_volts(w) && text_unterminated(c->text))
        r->kind = CELL_EMPTY;
    return true;
}

static void keep_row(rows *all, vfd_time time) {
    first_pass *s = all->csv->capture->first_pass;
    if (all->broken && all->began)
        first_pass_add_break(s, time);
    for (const reading *r = all->readings; r < all->readings + all->count; r++)
        if (r->kind == CELL_VALUE)
            first_pass_add(s, r->wire, time, r->value);
        else if (r->kind == CELL_CLIPPED)
            first_pass_add_clipped(s, r->wire, time, r->value > 0);
    if (!all->began)
        all->first = time;
    else if (time > all->last)
        all->closest = MIN(all->closest, time - all->last);
    all->began = true;
    all->broken = false;
    all->kept = all->rows;
    s->end = all->last = time;
}

/* The last of a run of equal rows says how long a trace stayed where it was. */
static bool keep_repeats(rows *all, error *err) {
    vfd_time time;
    if (all->kept == all->rows || all->broken)
        return true;
    if (!csv_sample_time(all->csv, all->rows - 1, &time, err))
        return false;
    keep_row(all, time);
    return true;
}

static bool is_unrecorded(const rows *all) {
    for (size_t i = 0; i < all->count; i++)
        if (all->readings[i].value != value_of_level(LEVEL_UNKNOWN))
            return false;
    return true;
}

static size_t decimals_of(const csv_row *row) {
    const char *point = row->count ? strpbrk(row->cells[row->count - 1], ".,") : NULL;
    return point ? strlen(point) : 0;
}

static void note_row_shape(rows *all) {
    enum { ENOUGH_ROWS = 8 };
    csv *f = all->csv;
    char *first = copy_text(f->first_row);
    csv_split_row(f, first, &f->row);
    all->cells = f->row.count;
    all->decimals = decimals_of(&f->row);
    csv_lookahead ahead = csv_look_ahead(f);
    unsigned alike = 0;
    for (; all->decimals && csv_next_ahead(f, &ahead) && (ahead.rest && *ahead.rest); alike++)
        if (decimals_of(&f->other) != all->decimals)
            all->decimals = 0;
    all->decimals = alike < ENOUGH_ROWS ? 0 : all->decimals;
    free(ahead.copy);
    free(first);
}

/* A last line with no end is whole if it has the shape of the others. */
static bool is_cut_short(const rows *all) {
    const csv *f = all->csv;
    return text_unterminated(f->capture->text) &&
           (f->row.count < all->cells || decimals_of(&f->row) < all->decimals);
}

/* Keeps the row's cells only once all are known to be good, as a last row may be cut off. */
static bool read_row(rows *all, error *err) {
    csv *f = all->csv;
    const csv_row *row = &f->row;
    if (row->count > f->width)
        return fail(err, "the row has %zu cells, but the header has %zu%s", row->count, f->width,
                    f->delimiter == ','
                        ? "; a decimal comma needs quotes, or semicolons between cells"
                        : "");
    const bool timed = f->time_column != NO_COLUMN;
    if (timed && f->time_column >= row->count)
        return fail(err, "the row has no time");
    for (size_t i = 0; i < all->count; i++)
        if (!read_cell(f, &all->readings[i], err))
            return false;
    vfd_time time;
    if (!(timed ? csv_time(f, row->cells[f->time_column], &time, err)
                : csv_sample_time(f, all->rows, &time, err)))
        return false;
    if (all->began && time < all->last)
        return time_runs_backwards(all->last, time, err);
    all->rows++;
    all->broken |= strcmp(csv_cell(row, f->window_column), "0") == 0 ||
                   strcmp(csv_cell(row, f->gap_column), "1") == 0;
    if (f->layout->in_fpga && is_unrecorded(all))
        all->broken = true;
    else
        keep_row(all, time);
    return true;
}

static bool read_line(rows *all, char *line, error *err) {
    csv *f = all->csv;
    if (all->line[0] && strcmp(line, all->line) == 0) {
        all->rows++;
        return true;
    }
    all->line[0] = '\0';
    /* With more cells after it, a comment may be a damaged row. */
    if ((csv_is_comment(line) && !strchr(line + 1, f->delimiter)) ||
        (f->from_sigrok && is_sigrok_reading(line)))
        return true;
    if (f->time_column == NO_COLUMN && strlen(line) < sizeof all->line)
        memcpy(all->line, line, strlen(line) + 1);
    if (!keep_repeats(all, err))
        return false;
    vfd_time time = all->last;
    if (all->plain && all->began && !text_unterminated(f->capture->text) &&
        csv_read_plain(f, line, all->rows, all->readings, all->count, &time)) {
        all->rows++;
        keep_row(all, time);
        return true;
    }
    csv_split_row(f, line, &f->row);
    if (!f->row.count)
        all->line[0] = '\0';
    if (f->row.count && is_cut_short(all))
        return capture_was_cut(f->capture, text_line_number(f->capture->text));
    return !f->row.count || read_row(all, err);
}

static bool read_lines(rows *all, error *err) {
    enum { LINES_IN_A_BLOCK = 4096 };
    csv *f = all->csv;
    capture *c = f->capture;
    char *line = f->first_row;
    text_status status = TEXT_LINE;
    for (; status == TEXT_LINE; status = text_next(c->text, &line, err)) {
        const uint64_t number = text_line_number(c->text);
        if (!read_line(all, line, err))
            return text_unterminated(c->text) && (f->row.count < f->width || f->layout->writer)
                       ? capture_was_cut(c, number)
                       : error_locate(err, c->path, number);
        if (number % LINES_IN_A_BLOCK == 0)
            progress_show(&c->progress, stream_fraction(c->source), all->last);
    }
    if (status == TEXT_ERROR || f->time_column != NO_COLUMN)
        return status == TEXT_END;
    /* The last sample lasts for a period too. */
    return (keep_repeats(all, err) && csv_sample_time(f, all->rows, &c->first_pass->end, err)) ||
           error_locate(err, c->path, text_line_number(c->text));
}

static bool settle_kinds(const rows *all, bool *any_volts, error *err) {
    capture *c = all->csv->capture;
    for (const reading *r = all->readings; r < all->readings + all->count; r++) {
        const csv_wire *w = &all->csv->wires[r->wire];
        series *s = &c->first_pass->wires[r->wire];
        if (s->holds == HOLDS_TEXT || (!w->volts && !w->others))
            continue;
        if (w->empty > w->longest_empty && s->record.points.tail)
            first_pass_ends_with(c, r->wire, s->record.last.time);
        s->holds = csv_holds_volts(w) ? HOLDS_VOLTS : HOLDS_TEXT;
        *any_volts |= s->holds == HOLDS_VOLTS;
        if (s->holds == HOLDS_TEXT && !c->player.tallies)
            return refuse_cell(w, w->other, err) || error_locate(err, c->path, w->other_line);
    }
    return true;
}

/* Rows that are not evenly spaced are as good as their longest step during an edge. */
static void measure_rate(const rows *all, vfd_time step, bool any_volts) {
    capture *c = all->csv->capture;
    const double mean = (double)(all->last - all->first) / (double)(all->rows - 1);
    double longest = 0;
    for (const reading *r = all->readings; r < all->readings + all->count; r++)
        longest = fmax(longest, (double)c->first_pass->wires[r->wire].longest_step);
    const bool even = longest == 0 || fabs(longest - mean) <= fmax((double)step, mean / 20);
    if (!even && !any_volts) /* a row for each change says nothing of the rate */
        return;
    const double period = fmin(fmax(even ? mean : longest, 1), 1e15);
    const double known = c->millihertz ? (double)period_of(c->millihertz) : 0;
    if (fabs(known - period) > period / 50)
        capture_states_rate(c, llround(1e15 / period));
}

static void settle_sampling(const rows *all, bool any_volts) {
    const csv *f = all->csv;
    capture *c = f->capture;
    if (f->time_column == NO_COLUMN || f->counts_samples || c->untimed || all->last == all->first)
        return;
    /* A spreadsheet rounds the times that had an exponent, and may leave the others whole. */
    const vfd_time step = MAX(digits_step(&f->digits), digits_step(&f->scientific));
    const bool exact = digits_may_be_exact(&f->digits);
    if ((any_volts || f->layout->sampled) && !f->layout->exact)
        measure_rate(all, exact ? 0 : step, any_volts);
    c->time_step = step;
    /* Where the digits alone leave it open, rows that are only a digit apart give it away. */
    enum { MANY_TIMES = 16 };
    const bool crowded = all->closest / 2 <= step;
    if (c->millihertz ? !exact || (crowded && f->digits.numbers >= MANY_TIMES)
                      : f->digits.capital_e && crowded)
        capture_check_time_step(c);
}

static bool first_pass_csv(capture *c, error *err) {
    if (!c->first_pass) /* or else it is a part of a joined capture */
        first_pass_begin(c);
    csv *f = c->state;
    rows all = {f, .closest = INT64_MAX};
    for (uint32_t i = 0; i < c->contents.wire_count; i++)
        if (player_wants(&c->player, i))
            *PUSH(all.readings, all.count) = (reading){i, .column = f->wires[i].column};
    note_row_shape(&all);
    all.plain = csv_may_be_plain(f, all.readings, all.count);
    bool any_volts = false;
    const bool ok = read_lines(&all, err) && settle_kinds(&all, &any_volts, err);
    if (ok)
        settle_sampling(&all, any_volts);
    free(all.readings);
    return ok;
}

static bool open_csv(capture *c, error *err) {
    csv *f = c->state = allocate(1, sizeof *f);
    f->capture = c;
    return csv_read_header(f, err);
}

static void close_csv(capture *c) {
    csv *f = c->state;
    if (f) {
        free(f->wires);
        free(f->first_row);
    }
    free(f);
}

const capture_format csv_format = {"CSV", open_csv, first_pass_csv, NULL, close_csv};
