/* A section of limits. Each line is NAME = FROM -> TO, and then its bounds. */
#include "bench/chip_file/draft.h"
#include "bench/events.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include "io/text.h"
#include <string.h>

/* A run waits this long for its last outputs. */
#define LONGEST_DELAY VFD_NS(1000000)
#define LONGEST_INTERVAL VFD_PERIOD(1)

typedef enum { RISE, FALL, CHANGE } edge_kind;
static const char *const edge_names[] = {"rise", "fall", "change"};

typedef struct {
    const vfd_port *port;
    edge_kind kind;
} edge;

static bool is_output(edge e) {
    return e.port->role >= VFD_ROLE_DRIVER;
}

static vfd_edges edges_of(edge e) {
    const vfd_inputs pin = 1U << e.port->shift;
    return (e.kind == FALL ? 0 : VFD_RISE(pin)) | (e.kind == RISE ? 0 : VFD_FALL(pin));
}

static const vfd_port *find_pin(draft *d, const char *name) {
    const vfd_chip *chip = &d->made->chip;
    const vfd_port *port = vfd_port_find(chip->inputs, name);
    if (port || (port = vfd_port_find(chip->outputs, name)))
        return port;
    if (strcmp(name, "out") == 0)
        return vfd_role_port(chip, VFD_ROLE_DRIVER);
    error_set(d->err, NULL, 0, "the %s has no pin '%.60s'; it has", chip->id, name);
    for (port = chip->inputs; port->name; port++)
        append(d->err->text, sizeof d->err->text, " %s", port->name);
    for (port = chip->outputs; port->name; port++)
        append(d->err->text, sizeof d->err->text, " %s", port->name);
    return NULL;
}

static bool read_edge(draft *d, char *text, edge *e) {
    const char *name = take_word(&text), *word = take_word(&text);
    if (!*name)
        return fail(d->err, "expected a pin on each side of ->");
    if (!(e->port = find_pin(d, name)))
        return false;
    const int kind = !*word && is_output(*e) ? CHANGE : name_place("rise fall change", word);
    if (kind < 0)
        return fail(d->err, "expected rise, fall or change after '%s'", name);
    e->kind = (edge_kind)kind;
    word = take_word(&text);
    return !*word || fail(d->err, "expected >= or <= before '%.60s'", word);
}

/* The next of >=, <= and typ; or the end of the text. */
static char *find_bound(char *text) {
    char *sign = text + strcspn(text, "<>"), *typ = strcasestr(text, " typ ");
    return typ && typ < sign ? typ + 1 : sign;
}

/* A datasheet's highest frequency is a least period, which is rounded down. */
static bool read_frequency(draft *d, const char *text, char sign, vfd_limit *row) {
    int64_t millihertz;
    if (sign != '<' || row->from != row->to || row->from == VFD_CHANGE(pins_of(row->from)))
        return fail(d->err, "a frequency is an upper limit from an edge to the same edge, as in: "
                            "clk rise -> clk rise <= 25MHz");
    if (!parse_frequency(text, &millihertz, d->err))
        return false;
    row->min = VFD_PERIOD(1) * 1000 / millihertz;
    return true;
}

static bool read_bound(draft *d, const char *text, char sign, vfd_limit *row) {
    vfd_time *figure = sign == '>' ? &row->min : sign == '<' ? &row->max : &row->typ;
    const bool is_frequency = strcasestr(text, "Hz");
    if (is_frequency ? row->min : *figure)
        return fail(d->err, "the limit has two bounds of one kind");
    if (is_frequency)
        return read_frequency(d, text, sign, row);
    if (figure == &row->typ && !row->outputs)
        return fail(d->err, "only a delay to an output has a typical time");
    return parse_time(text, figure, d->err) &&
           (*figure || sign == '>' || fail(d->err, "only a least time can be 0"));
}

static bool read_bounds(draft *d, char *text, vfd_limit *row) {
    if (!*text)
        return fail(d->err, "the limit has no bound, such as >= 25ns or <= 1us");
    while (*text) {
        const bool typical = *text != '<' && *text != '>';
        if (!typical && text[1] != '=')
            return fail(d->err, "write %c=, since a time that equals its limit passes", *text);
        char *figure = text + (typical ? strlen("typ") : 2), *next = find_bound(figure);
        g_autofree char *copy = g_strndup(figure, (size_t)(next - figure));
        if (!read_bound(d, text_trim(copy), *text, row))
            return false;
        text = next;
    }
    const vfd_time longest = row->outputs ? LONGEST_DELAY : LONGEST_INTERVAL;
    if (MAX(row->min, MAX(row->typ, row->max)) > longest)
        return fail(d->err, "this time can be %s at most", format_step(longest).text);
    if (row->outputs && !row->max && !row->typ)
        return fail(d->err, "a delay to an output needs its longest time, as in <= 100ns");
    return ((!row->max || MAX(row->min, row->typ) <= row->max) &&
            (!row->typ || row->min <= row->typ)) ||
           fail(d->err, "no time could meet all these bounds");
}

static const char *spoken_name(const vfd_port *port) {
    return port->role == VFD_ROLE_CLOCK  ? "clock"
           : port->role == VFD_ROLE_DATA ? "data"
                                         : port->name;
}

static const char *text_of(draft *d, edge from, edge to) {
    const char *first = spoken_name(from.port), *second = spoken_name(to.port);
    if (from.port == to.port && (from.kind == CHANGE) == (to.kind == CHANGE))
        return lasting_text(d, "%s %s", first,
                            from.kind == CHANGE    ? "steady for"
                            : from.kind == to.kind ? "period of"
                            : from.kind == RISE    ? "high for"
                                                   : "low for");
    return lasting_text(d, "%s %s follows %s %s by", second, edge_names[to.kind], first,
                        edge_names[from.kind]);
}

/* Settles what two edges at the very same time mean, and when the interval counts. */
static void qualify_interval(const vfd_chip *chip, edge from, edge to, vfd_limit *row) {
    const vfd_edges shifts = vfd_role_edges(chip, VFD_ROLE_CLOCK);
    const bool is_setup = from.port->role == VFD_ROLE_DATA && row->to == shifts;
    const bool is_hold = row->from == shifts && to.port->role == VFD_ROLE_DATA;
    /* A latch that takes an edge may be tied to the clock, and then takes the word before. */
    const bool may_be_tied = !chip->transparent && row->from == shifts &&
                             row->to == vfd_role_edges(chip, VFD_ROLE_LATCH);
    if (is_hold || may_be_tied || (row->from & row->to))
        row->flags |= VFD_NEXT;
    if (is_setup || is_hold) {
        row->text = is_setup ? "data set up for" : "data held for";
        row->when = chip->shifts;
        row->flags |= !chip->optional ? 0U : is_setup ? VFD_WHEN_TO : VFD_WHEN_FROM;
    }
    if (strcmp(row->name, "tCHAIN") == 0)
        row->flags |= VFD_CHAINED;
}

static bool read_limit(draft *d, const entry *e, vfd_limit *row) {
    char *arrow = strstr(e->value, "->");
    if (!check_name(d, e->key, "a limit"))
        return false;
    if (!arrow)
        return fail(d->err,
                    "expected FROM -> TO and a bound, as in: din change -> clk rise >= 25ns");
    *arrow = '\0';
    char *bounds = find_bound(arrow + 2);
    g_autofree char *target = g_strndup(arrow + 2, (size_t)(bounds - (arrow + 2)));
    edge from, to;
    if (!read_edge(d, e->value, &from) || !read_edge(d, target, &to))
        return false;
    if (is_output(from))
        return fail(d->err, "a limit starts at an input, and %s is an output", from.port->name);

    *row = (vfd_limit){lasting_text(d, "%s", e->key), text_of(d, from, to), edges_of(from),
                       .source = d->datasheet};
    if (is_output(to)) {
        row->outputs = vfd_port_mask(to.port);
        row->flags = to.kind == RISE ? VFD_ONLY_RISING : to.kind == FALL ? VFD_ONLY_FALLING : 0;
    } else {
        row->to = edges_of(to);
        qualify_interval(&d->made->chip, from, to, row);
    }
    return read_bounds(d, bounds, row);
}

/* A delay from an edge that cannot move its output would never be measured. */
static bool check_cause(draft *d, const vfd_limit *row) {
    const vfd_chip *chip = &d->made->chip;
    const vfd_edges clears = vfd_role_edges(chip, VFD_ROLE_CLEAR);
    vfd_edges causes = vfd_dout_edge(chip) | (chip->late_dout ? 0 : clears);
    if (row->outputs != VFD_DOUT)
        causes = vfd_role_edges(chip, VFD_ROLE_LATCH) |
                 VFD_CHANGE(vfd_role_pins(chip, VFD_ROLE_ENABLE)) |
                 (chip->transparent ? vfd_role_edges(chip, VFD_ROLE_CLOCK) | clears : 0);
    return !row->outputs || (row->from & causes) ||
           fail(d->err, "by what [chip] says, that edge never moves %s",
                row->outputs == VFD_DOUT ? "dout" : "the outputs");
}

/* Of two delays that fit a change, the first applies, so this one could never be measured. */
static bool check_unshadowed(draft *d, const section *s, const vfd_limit *row) {
    const unsigned one_way = VFD_ONLY_RISING | VFD_ONLY_FALLING;
    for (const vfd_limit *first = s->rows; first < s->rows + s->row_count; first++)
        if (row->outputs && first->outputs == row->outputs && !(row->from & ~first->from) &&
            !(first->flags & one_way & ~row->flags))
            return fail(
                d->err,
                "%s already times this delay; tell them apart with 'out rise' and 'out fall'",
                first->name);
    return true;
}

/* Whether the same name in another section is for other edges, or holds at the same supply. */
static bool check_namesakes(draft *d, const section *s, const vfd_limit *row) {
    for (size_t n = 0; n <= d->column_count; n++) {
        const section *other = n ? &d->columns[n - 1] : &d->common;
        for (size_t i = 0; other != s && i < other->row_count; i++) {
            const vfd_limit *like = &other->rows[i];
            if (strcasecmp(like->name, row->name) != 0)
                continue;
            if (other == &d->common)
                return fail(d->err, "%s is under [limits] too, which holds at every supply",
                            like->name);
            if (strcmp(like->name, row->name) != 0 || strcmp(like->text, row->text) != 0 ||
                like->from != row->from || like->to != row->to)
                return fail(d->err,
                            "the column on line %u gives %s other edges, or spells it otherwise",
                            (unsigned)other->line, like->name);
        }
    }
    return true;
}

static bool read_entry(draft *d, section *s, const entry *e) {
    const bool is_vih = strcasecmp(e->key, "vih") == 0;
    if (is_vih || strcasecmp(e->key, "vil") == 0)
        return s == &d->common
                   ? fail(d->err, "%s belongs under [chip], or in a column such as [limits 5V]",
                          e->key)
                   : read_level(d, e->value, is_vih ? &s->column.vih : &s->column.vil);
    vfd_limit row;
    if (!read_limit(d, e, &row) || !check_cause(d, &row) || !check_namesakes(d, s, &row) ||
        !check_unshadowed(d, &d->common, &row) || !check_unshadowed(d, s, &row))
        return false;
    *PUSH(s->rows, s->row_count) = row;
    return true;
}

bool read_limits(draft *d, section *s) {
    for (size_t i = 0; i < s->entry_count; i++)
        if (!read_entry(d, s, &s->entries[i]))
            return error_locate(d->err, d->path, s->entries[i].line);
    return true;
}
