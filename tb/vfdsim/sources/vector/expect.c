/* The statements about outputs and limits. */
#include "bench/bench.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include "sources/vector/parser.h"
#include <string.h>

/* "{1,14}": the outputs that are high, by the datasheet's numbers. */
static bool parse_set_of(parser *p, char *text, const output_ref *output, uint64_t *value) {
    const size_t length = strlen(text);
    const vfd_port *port = output->port;
    if (text[length - 1] != '}' || output->width == 1)
        return fail(p->err, "a set such as {1,14} is closed by }, and is for a whole bus");
    text[length - 1] = '\0';
    *value = 0;
    for (char *rest = text[1] ? text + 1 : NULL; rest;) {
        const char *item = strsep(&rest, ",");
        uint64_t number;
        if (!parse_integer(item, &number, p->err))
            return false;
        if (number < port->first || number >= port->first + port->width)
            return fail(p->err, "there is no %s[%s]", port->name, item);
        *value |= UINT64_C(1) << (number - port->first);
    }
    return true;
}

static bool parse_output(parser *p, char *name, output_ref *output, uint64_t *value) {
    char *text = split_pair(p, name, "OUTPUT=VALUE");
    if (!text || !board_output(p->board, name, output, p->err))
        return false;
    if (text[0] == '{')
        return parse_set_of(p, text, output, value);
    return parse_integer(text, value, p->err) &&
           (*value <= VFD_BITS(output->width) ||
            fail(p->err, "%s does not fit the %u bits of %s", text, output->width, name));
}

bool parse_probe(parser *p) {
    char *word;
    if (!need_word(p, "OUTPUT=VALUE", &word))
        return false;
    for (bool joined = false; word; word = next_word(p), joined = true) {
        op *o = add_op(p, OP_PROBE);
        o->joined = joined;
        if (!parse_output(p, word, &o->output, &o->value))
            return false;
        p->board->units[o->output.unit].probed |= VFD_BITS(o->output.width) << o->output.shift;
    }
    return true;
}

static void offer(parser *p, expectation *e, const char *wanted, const char *name) {
    if (strcmp(name, wanted) == 0)
        e->name = name;
    if (name_place(p->err->text, name) < 0)
        append(p->err->text, sizeof p->err->text, " %s", name);
}

static void offer_findings(parser *p, expectation *e, const char *wanted) {
    const severity kind = e->kind == EXPECT_WARNING ? WARNS : FAILS;
    for (const finding_type *f = finding_types; f < finding_types + FINDING_TYPES; f++) {
        if (f->kind != kind ||
            (f->about != ABOUT_PINS && f->about != ABOUT_VOLTS && f->about != ABOUT_TUBE))
            continue;
        offer(p, e, wanted, f->name);
        if (e->name == f->name)
            e->finding = f;
    }
}

/* Finds a limit or a warning of the board, as in "u1.fOSC.max". */
static bool parse_name(parser *p, char *word, expectation *e) {
    const bool warning = e->kind == EXPECT_WARNING;
    const char *name = word;
    e->unit = EVERY_UNIT;
    if (!board_split(p->board, &name, &e->unit, p->err))
        return false;
    char *dot = strrchr(name, '.');
    if (dot && (strcmp(dot, ".min") == 0 || strcmp(dot, ".max") == 0)) {
        e->bound = dot[2] == 'i' ? BOUND_MIN : BOUND_MAX;
        *dot = '\0';
    }

    error_set(p->err, NULL, 0, "no such %s here; there are",
              warning ? "warning" : "limit or bound");
    for (unsigned u = 0; u < p->board->unit_count; u++)
        for (const vfd_limit *l = p->board->units[u].chip->limits; l->name; l++)
            if ((e->unit == EVERY_UNIT || e->unit == u) && !!(l->flags & VFD_ADVISORY) == warning &&
                ((l->min && e->bound != BOUND_MAX) || (l->max && e->bound != BOUND_MIN)))
                offer(p, e, name, l->name);
    for (unsigned u = 0; !warning && e->bound != BOUND_MIN && u < p->board->unit_count; u++)
        for (const vfd_limit *l = p->board->units[u].chip->electrical->edge_limits; l && l->name;
             l++)
            offer(p, e, name, l->name);
    /* A link between different chips has this limit even if neither chip does. */
    for (unsigned u = 0; !warning && e->bound != BOUND_MAX && u < p->board->unit_count; u++)
        if ((e->unit == EVERY_UNIT || e->unit == u) && bench_checker_setup(p->board, u).sender)
            offer(p, e, name, "tCHAIN");
    if (e->kind != EXPECT_PASS && e->unit == EVERY_UNIT && e->bound == BOUND_EITHER)
        offer_findings(p, e, name);
    if (!e->name) {
        const error cause = *p->err;
        return fail(p->err, "'%.60s': %s", word, cause.text);
    }
    return true;
}

static expectation *add_expectation(parser *p, unsigned kind) {
    expectation *e = &add_op(p, OP_EXPECT)->expect;
    *e = (expectation){kind, p->line, .count = ANY_COUNT};
    p->expects = true;
    return e;
}

static bool parse_count(parser *p, expectation *e) {
    const char *word = next_word(p);
    if (word && !parse_integer(word, &e->count, p->err))
        return false;
    return e->count || e->kind == EXPECT_WARNING || e->finding ||
           fail(p->err, "for no violation, use expect pass");
}

void lift_quoted(parser *p, char *line) {
    char *text = strstr(line, "display");
    if (!text || text > line + strcspn(line, "#"))
        return;
    text += strlen("display");
    text += strspn(text, " \t,;");
    /* A spreadsheet doubles the quotes, and puts more around the cell. */
    const size_t quotes = strspn(text, "\"");
    text += quotes;
    const size_t length = strcspn(text, "\"");
    const bool empty = quotes > 1 && (!text[length] || text[strspn(text, " \t,;")] == '#');
    if (!quotes || (!empty && !text[length]))
        return;
    p->quoted = keep_text(p, text, empty ? 0 : length);
    memset(text, '_', empty ? 0 : length);
}

static bool parse_display(parser *p) {
    const char *word = next_word(p);
    if (!p->quoted && (!word || strchr(word, '"')))
        return fail(p->err, "give the text in quotes, as in expect display \"12:34\"");
    expectation *e = add_expectation(p, EXPECT_DISPLAY);
    e->name = p->quoted ? p->quoted : keep_text(p, word, strlen(word));
    return true;
}

bool parse_expect(parser *p) {
    char *word;
    if (!need_word(p, "OUTPUT=VALUE, pass, violation, warning or display", &word))
        return false;
    if (strcmp(word, "display") == 0)
        return parse_display(p);
    if (strcmp(word, "violation") == 0 || strcmp(word, "warning") == 0) {
        expectation *e = add_expectation(p, word[0] == 'v' ? EXPECT_VIOLATION : EXPECT_WARNING);
        return need_word(p, "the name", &word) && parse_name(p, word, e) && parse_count(p, e);
    }
    const bool pass = strcmp(word, "pass") == 0;
    if (pass && !need_word(p, "the limit", &word))
        return false;
    for (; word; word = next_word(p)) {
        expectation *e = add_expectation(p, pass ? EXPECT_PASS : EXPECT_OUTPUT);
        if (!(pass ? parse_name(p, word, e) : parse_output(p, word, &e->output, &e->value)))
            return false;
    }
    return true;
}

uint64_t vector_tube_line(const vector *v) {
    for (const op *o = v->ops; o < v->ops + v->op_count; o++)
        if (o->kind == OP_EXPECT && is_of_tube(&o->expect))
            return o->line;
    return 0;
}
