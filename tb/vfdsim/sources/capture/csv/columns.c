/* What each column of a CSV is: the time, a level, a bus, volts, or nothing that a pin can use. */
#include "io/memory.h"
#include "sources/capture/csv/csv.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

typedef struct {
    char text[32];
} word;

/* A unit, without the brackets that it may have. */
static word bare_unit(const char *cell) {
    word w;
    const size_t length = strlen(cell);
    const bool bracketed = length > 1 && strchr("([", cell[0]) && strchr(")]", cell[length - 1]);
    snprintf(w.text, sizeof w.text, "%.*s", (int)length - 2 * bracketed, cell + bracketed);
    return w;
}

static radix radix_named(const char *cell) {
    static const char *const names[] = {
        [RADIX_BINARY] = "BINARY",     [RADIX_OCTAL] = "OCTAL",   [RADIX_HEX] = "HEX",
        [RADIX_UNSIGNED] = "UNSIGNED", [RADIX_SIGNED] = "SIGNED", [RADIX_UNSTATED] = "ASCII"};
    for (radix r = RADIX_BINARY; r <= RADIX_UNSTATED; r++)
        if (csv_is_one_of(cell, names[r]))
            return r;
    return 0;
}

static bool is_time_unit(const char *cell, time_unit *unit) {
    const word w = bare_unit(cell);
    return !strpbrk(w.text, DIGITS) && csv_time_unit(w.text, unit);
}

/* One that no signal is likely to be called. */
static bool is_sure_unit(const char *cell) {
    time_unit unit;
    int power;
    return is_time_unit(cell, &unit) || csv_volts_unit(bare_unit(cell).text, &power) ||
           csv_is_one_of(cell, "logic|Sequence|-") || (radix_named(cell) && *cell < 'a') ||
           strncasecmp(cell, "Radix - ", strlen("Radix - ")) == 0;
}

static bool may_be_unit(const char *cell) {
    return is_sure_unit(cell) || !*cell || *cell == '(' || csv_is_value(cell) ||
           csv_is_one_of(cell, "Value|Trigger|samples|A|mA|Amp|Ampere|W|Watt|dB|dBV");
}

bool csv_is_units_row(const csv_row *row, bool under_names) {
    size_t sure = 0, odd = 0;
    for (size_t i = 0; i < row->count; i++) {
        sure += is_sure_unit(row->cells[i]);
        odd += !may_be_unit(row->cells[i]);
    }
    return sure && (!odd || (under_names && 2 * odd < row->count));
}

typedef enum { STAYS, COUNTS, RISES } trend;

/* What a column does in the rows at hand. */
static trend trend_of(csv *f, size_t column) {
    double last, value;
    size_t rows = 0, rises = 0, ones = 0;
    bool steady = csv_read_number(csv_cell(&f->row, column), &last),
         levels = last == 0 || last == 1;
    csv_lookahead ahead = steady ? csv_look_ahead(f) : (csv_lookahead){0};
    for (; steady && csv_next_ahead(f, &ahead); rows++, last = value) {
        steady = csv_read_number(csv_cell(&f->other, column), &value) && value >= last;
        rises += value > last;
        ones += value == last + 1;
        levels &= value == 0 || value == 1;
    }
    free(ahead.copy);
    return !steady || levels || 4 * rises <= 3 * rows ? STAYS : ones == rows ? COUNTS : RISES;
}

/* The better of two columns that could be the time has the higher rank. */
typedef enum {
    NOT_TIME,
    BY_COUNTING,
    BY_RISING,
    TITLED_SAMPLES,
    TITLED_TIME,
    STATED_UNIT
} time_rank;

static time_rank rank_title(const csv_header *h, size_t column, time_unit *unit) {
    bool samples;
    const bool titled = csv_time_title(csv_cell(&h->names, column), unit, &samples);
    if (unit->factor && titled)
        return STATED_UNIT;
    if (is_time_unit(csv_cell(&h->units, column), unit))
        return TITLED_TIME;
    *unit = (time_unit){0};
    if (samples || csv_is_one_of(csv_cell(&h->units, column), "samples|Sequence"))
        return TITLED_SAMPLES;
    return titled ? TITLED_TIME : NOT_TIME;
}

static size_t first_filled(const csv_row *row) {
    size_t column = 0;
    while (!row->cells[column][0])
        column++;
    return column;
}

static size_t guess_time_column(csv *f, const csv_header *h, time_rank *best) {
    enum { UNTITLED_COLUMNS = 16 };
    size_t found = NO_COLUMN;
    time_unit unit;
    for (size_t i = 0; i < f->width; i++) {
        const time_rank rank = MIN(rank_title(h, i, &unit), TITLED_TIME);
        found = rank > *best ? i : found;
        *best = MAX(rank, *best);
    }
    /* sigrok has said what each column is, unless there are more of them than of its channels. */
    if (found != NO_COLUMN || h->units.count || f->width == h->channels.count)
        return found;
    for (size_t i = 0; i < MIN(f->width, UNTITLED_COLUMNS) && *best != BY_RISING; i++) {
        const time_rank rank = (time_rank)trend_of(f, i);
        found = rank > *best ? i : found;
        *best = MAX(rank, *best);
    }
    return found;
}

static bool given_time_column(csv *f, const csv_header *h, const char *given, error *err) {
    for (size_t i = 0; i < h->names.count; i++)
        if (strcasecmp(h->names.cells[i], given) == 0) {
            f->time_column = i;
            return true;
        }
    uint64_t number;
    if (strcasecmp(given, "none") == 0)
        return true;
    if (!parse_integer(given, &number, err) || !number || number > f->width)
        return fail(err, "--time-column: '%s' is not a column's title, 1 to %zu, or none", given,
                    f->width);
    f->time_column = number - 1;
    return true;
}

static void tell_time(const csv *f, const csv_header *h) {
    capture *c = f->capture;
    const char *title = csv_cell(&h->names, f->time_column);
    char meaning[64] = "has no unit";
    vfd_time tick = 0;
    const char *one = "1";
    if (f->counts_samples)
        snprintf(meaning, sizeof meaning, "counts samples");
    else if (f->dated || f->own_units)
        snprintf(meaning, sizeof meaning, "has its unit in each row");
    else if (!c->untimed && read_stamp(&one, '.', c->unit, &tick) == DECIMAL_OK)
        snprintf(meaning, sizeof meaning, "its unit is %s", format_step(tick).text);
    capture_guesses(c, "the time is column %zu%s%.40s%s, and %s (--time-column, --time-unit)",
                    f->time_column + 1, *title ? ", '" : "", title, *title ? "'" : "", meaning);
}

static bool settle_time(csv *f, const csv_header *h, error *err) {
    capture *c = f->capture;
    const char *given = c->options.time_column;
    const first_column first = given ? FIRST_IS_ANYTHING : f->layout->first;
    time_rank guessed = NOT_TIME;
    f->time_column = NO_COLUMN;
    if (given && !given_time_column(f, h, given, err))
        return false;
    if (first == FIRST_IS_PACE)
        csv_read_pace(f, csv_cell(&h->names, 0));
    else if (!given)
        f->time_column = first ? first_filled(&f->row) : guess_time_column(f, h, &guessed);
    if (f->time_column == NO_COLUMN) {
        capture_needs_rate(c, f->layout->in_fpga
                                  ? "the CSV counts samples and states no sample rate"
                                  : "the CSV has no time column and states no sample rate");
        capture_guesses(c, "each row is one sample (--time-column)");
        return true;
    }

    /* Only a unit in the column's own title is more than a guess. */
    time_unit unit;
    const time_rank rank = rank_title(h, f->time_column, &unit);
    if (rank == STATED_UNIT && !(given && c->options.time_unit) && !c->counts_samples)
        capture_states_unit(c, unit);
    else if (!c->unit.factor && unit.factor)
        c->unit = unit;
    else if (!c->unit.factor && f->layout->unit)
        parse_time_unit(f->layout->unit, &c->unit);
    f->counts_samples =
        c->counts_samples ||
        (!c->options.time_unit &&
         (first == FIRST_IS_SAMPLE || rank == TITLED_SAMPLES || guessed == BY_COUNTING));
    csv_first_time(f, csv_cell(&f->row, f->time_column));
    if (c->untimed && guessed == BY_RISING)
        c->untimed = "a column that keeps rising is taken for the time, unless you give "
                     "--time-column none, and it has no unit";
    tell_time(f, h);
    return true;
}

static bool add_wire(csv *f, csv_wire w, wire_kind kind, const char *name, error *err) {
    contents *all = &f->capture->contents;
    if (all->wire_count == CSV_WIRE_LIMIT)
        return fail(err, "the columns have more bits than the limit of %d", CSV_WIRE_LIMIT);
    f->wires = grow(f->wires, all->wire_count, sizeof *f->wires);
    f->wires[all->wire_count] = w;
    return contents_add_channel(all, "", name, contents_add_wire(all, kind, 1), err);
}

static bool add_bus(csv *f, csv_wire w, const char *stem, int64_t left, int64_t right, error *err) {
    enum { WIDEST = 256 };
    if (range_width(left, right) > WIDEST)
        return add_wire(f, w, WIRE_STRING, stem, err);
    w.width = (uint32_t)range_width(left, right);
    bool ok = true;
    for (w.bit = w.width; ok && w.bit-- > 0; left += left > right ? -1 : 1) {
        char *name = format_text("%s[%" PRId64 "]", stem, left);
        ok = add_wire(f, w, WIRE_LOGIC, name, err);
        free(name);
    }
    return ok;
}

/* An input that is a number, such as a dimming voltage, makes a column of its name a bus. */
static unsigned width_of_input(const char *name) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++)
        for (const vfd_port *port = (*chip)->inputs; port->name; port++)
            if (strcasecmp(port->name, name) == 0)
                return port->width;
    return 1;
}

/* "CH1 (mV)", "CLK [V]", "C1 in V" and Rigol's "CH1V". Returns the length of the name before the
 * unit. */
static size_t volts_in_title(const char *title, int *power) {
    const size_t length = strlen(title), digits = length > 3 ? strspn(title + 2, DIGITS) : 0;
    if (digits && strncmp(title, "CH", 2) == 0 && csv_volts_unit(title + 2 + digits, power))
        return 2 + digits;
    const char *in = strstr(title, " in ");
    if (in && csv_volts_unit(in + strlen(" in "), power))
        return (size_t)(in - title);
    const char *open = strrchr(title, title[length - 1] == ')' ? '(' : '[');
    if (!open || !csv_volts_unit(bare_unit(open).text, power))
        return 0;
    while (open > title && open[-1] == ' ')
        open--;
    return (size_t)(open - title);
}

/* A mixed-signal oscilloscope packs its logic channels into one number, titled as "D0-D7". */
static bool is_pod(const char *title, unsigned *lowest, unsigned *width) {
    char *end;
    if (title[0] != 'D' || !strspn(title + 1, DIGITS))
        return false;
    const unsigned long from = strtoul(title + 1, &end, 10);
    if (strncmp(end, "-D", 2) != 0 || !strspn(end + 2, DIGITS))
        return false;
    const unsigned long to = strtoul(end + 2, &end, 10);
    *lowest = (unsigned)MIN(from, to);
    *width = (unsigned)MAX(from, to) - *lowest + 1;
    return !*end && MAX(from, to) < 32;
}

static bool add_pod(csv *f, size_t column, unsigned lowest, unsigned width, error *err) {
    bool ok = true;
    for (unsigned bit = 0; ok && bit < width; bit++) {
        char name[16];
        snprintf(name, sizeof name, "D%u", lowest + bit);
        ok = add_wire(f, (csv_wire){column, bit, width, .radix = RADIX_UNSIGNED}, WIRE_LOGIC, name,
                      err);
    }
    return ok;
}

static bool add_with_alias(csv *f, csv_wire w, const char *name, size_t length, const char *alias,
                           error *err) {
    char *bare = format_text("%.*s", (int)length, name);
    const bool ok = add_wire(f, w, WIRE_LOGIC, bare, err) &&
                    contents_add_alias(&f->capture->contents, alias, err);
    free(bare);
    return ok;
}

/* `name` is the caller's to spoil. */
static bool add_column(csv *f, const csv_header *h, size_t column, char *name, error *err) {
    unsigned lowest, width;
    if (is_pod(name, &lowest, &width))
        return add_pod(f, column, lowest, width, err);
    const char *unit = csv_cell(&h->units, column);
    csv_wire w = {column, .width = 1, .radix = radix_named(unit)};
    if (!w.radix)
        w.radix = f->layout->in_fpga ? RADIX_UNSTATED : RADIX_UNSIGNED;
    const size_t before_unit = volts_in_title(name, &w.power);
    w.volts = before_unit || csv_volts_unit(bare_unit(unit).text, &w.power);
    if (before_unit)
        return add_with_alias(f, w, name, before_unit, name, err);
    const size_t length = strlen(name);
    if (length > 3 && strncmp(name, "V(", 2) == 0 &&
        name[length - 1] == ')') { /* a node of SPICE's */
        w.volts = true;
        return add_with_alias(f, w, name + 2, length - 3, name, err);
    }

    char *dots = strstr(name, "..");
    if (dots && strchr(dots, ']')) { /* SignalTap's "[7..0]" */
        *dots = ':';
        memmove(dots + 1, dots + 2, strlen(dots + 1));
    }
    int64_t left, right;
    const size_t stem = split_range(name, &left, &right);
    if (!stem || left == right)
        return width_of_input(name) > 1 ? add_bus(f, w, name, width_of_input(name) - 1, 0, err)
                                        : add_wire(f, w, WIRE_LOGIC, name, err);
    /* SignalTap follows a bus with its bits. */
    const char *next = csv_cell(&h->names, column + 1);
    if (strncmp(next, name, stem + 1) == 0 && !strpbrk(next + stem, ":."))
        return true;
    name[stem] = '\0';
    return add_bus(f, w, name, left, right, err);
}

static bool is_signal(const csv *f, const csv_header *h, size_t column) {
    const char *title = csv_cell(&h->names, column), *unit = csv_cell(&h->units, column);
    time_unit ignored;
    if (column == f->time_column || csv_is_one_of(title, f->layout->unused) ||
        (f->layout->first && column == first_filled(&f->row)) ||
        (f->layout->margin && column % f->layout->stride == f->layout->margin) ||
        (!f->capture->options.time_column && rank_title(h, column, &ignored)))
        return false;
    if (h->names.count)
        return *title && !(f->layout->interval && strchr(title, '='));
    return (*unit || *csv_cell(&f->row, column)) && may_be_unit(unit) &&
           strcasecmp(unit, "Trigger") != 0;
}

/* With no title, a column is called as its writer would call it, or by its place. */
static char *name_column(const csv *f, const csv_header *h, size_t column, size_t signals) {
    const char *unit = csv_cell(&h->units, column);
    if (h->names.count)
        return copy_text(h->names.cells[column]);
    if (signals < h->channels.count && *h->channels.cells[signals])
        return copy_text(h->channels.cells[signals]);
    if (!f->from_sigrok || !*unit)
        return f->layout->writer ? format_text("CH%zu", signals + 1)
                                 : format_text("col%zu", column + 1);
    size_t alike = 0;
    for (size_t i = 0; i < column; i++)
        alike += strcasecmp(h->units.cells[i], unit) == 0;
    return format_text("%c%zu", strcasecmp(unit, "logic") == 0 ? 'D' : 'A', alike);
}

bool csv_declare_columns(csv *f, const csv_header *h, error *err) {
    f->width = MAX(h->names.count, h->units.count);
    if (!f->width || f->layout->names)
        f->width = MAX(f->width, f->row.count);
    if (f->width > COLUMN_LIMIT)
        return fail(err, "there are more columns than the limit of %d", COLUMN_LIMIT);
    f->from_sigrok = h->channels.count;
    f->window_column = f->gap_column = NO_COLUMN;
    for (size_t i = 0; i < f->width; i++) {
        f->from_sigrok |= csv_is_one_of(csv_cell(&h->units, i), "logic|V DC");
        if (csv_is_one_of(csv_cell(&h->names, i), f->layout->window))
            f->window_column = i;
        if (csv_is_one_of(csv_cell(&h->names, i), f->layout->gap))
            f->gap_column = i;
    }
    if (!settle_time(f, h, err))
        return false;

    size_t signals = 0;
    for (size_t i = 0; i < f->width; i++) {
        if (!is_signal(f, h, i))
            continue;
        char *name = name_column(f, h, i, signals++);
        const bool ok = add_column(f, h, i, name, err);
        free(name);
        if (!ok)
            return false;
    }
    /* With no header, sigrok's column for the trigger may follow its channels. */
    const size_t named = h->names.count ? 0 : h->channels.count;
    return !named || signals == named || (signals == named + 1 && !h->units.count) ||
           fail(err, "the comment names %zu channels, but the %s %zu", named,
                h->units.count ? "header has" : "rows have", signals);
}
