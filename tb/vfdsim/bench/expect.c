/* Judges a vector's expectations. */
#include "bench/state.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <inttypes.h>
#include <string.h>

enum { MOST_LISTED = 10 };

static bool output_holds(const bench *b, const expectation *e, error *why) {
    const output_ref *o = &e->output;
    const unit *u = &b->units[o->unit];
    const uint64_t value = u->pins.ref >> o->shift & VFD_BITS(o->width);
    if (value == e->value)
        return true;
    const label first =
        output_label(u->chip, o->shift + (unsigned)__builtin_ctzll(value ^ e->value));
    const int digits = (int)(o->width + 3) / 4;
    if (o->width == 1)
        return fail(why, "u%u %s is %" PRIu64 ", expected %" PRIu64, o->unit, first.text, value,
                    e->value);
    return fail(why, "u%u %s is 0x%0*" PRIX64 ", expected 0x%0*" PRIX64 ": first differs at %s",
                o->unit, o->port->name, digits, value, digits, e->value, first.text);
}

typedef struct {
    uint64_t checked, violations;
} news;

static bool is_about(const expectation *e, unsigned unit_number, const vfd_check *check) {
    return (e->unit == EVERY_UNIT || e->unit == unit_number) &&
           e->bound != (check->is_max ? BOUND_MIN : BOUND_MAX) &&
           strcmp(check->limit->name, e->name) == 0;
}

/* What the named limit or warning did since it was last named. All but `pass` claim it. */
static news take_news(bench *b, vfd_time time, const expectation *e) {
    news n = {0};
    for (unit *u = b->units; u < b->units + b->board->unit_count; u++) {
        for (unsigned c = 0; c < u->checker.count; c++) {
            const vfd_check *check = &u->checker.checks[c];
            if (!is_about(e, unit_index(b, u), check))
                continue;
            n.checked += check->checked - u->asked[c];
            n.violations += check->violations - u->claimed[c];
            u->asked[c] = check->checked;
            if (e->kind != EXPECT_PASS)
                u->claimed[c] = check->violations;
        }
    }
    /* Those that no checker holds: a stated edge's, and the limits at an earlier supply. */
    for (limit_row *row = b->result->limits; row < b->result->limits + b->result->limit_count;
         row++) {
        if (!is_about(e, row->unit, &row->check))
            continue;
        n.checked += row->check.checked;
        n.violations += row->check.violations - row->expected;
        if (e->kind != EXPECT_PASS)
            row->expected = row->check.violations;
    }
    if (e->finding) {
        between_supplies_review(b);
        for (observer *o = b->options.observers; o; o = o->next)
            if (o->review)
                o->review(o, time, (finding_id)(e->finding - finding_types));
        n.violations += findings_claim(&b->result->findings, e->name);
    }
    return n;
}

static bool holds(bench *b, vfd_time time, const expectation *e, error *why) {
    if (e->kind == EXPECT_OUTPUT)
        return output_holds(b, e, why);
    observer *tube = b->options.observers;
    while (tube && !tube->shows)
        tube = tube->next;
    if (is_of_tube(e) && !tube)
        return fail(why, "this is about the tube, and the run has none: give --tube FILE");
    if (tube && e->kind == EXPECT_DISPLAY)
        return tube->shows(tube, time, e->name, why);
    const news n = take_news(b, time, e);
    if (e->kind == EXPECT_PASS && !n.checked)
        return fail(why, "expected %s to pass, but it was not measured", e->name);
    if (e->kind == EXPECT_PASS)
        return !n.violations || fail(why, "expected %s to pass, but it was violated", e->name);
    const char *what = e->kind == EXPECT_WARNING ? "warning" : "violation";
    if (e->count == ANY_COUNT)
        return n.violations ||
               fail(why, "expected the %s %s, but it did not happen", what, e->name);
    return n.violations == e->count ||
           fail(why, "expected the %s %s, count %" PRIu64 ", but the count is %" PRIu64, what,
                e->name, e->count, n.violations);
}

void expect_check(pin_sink *sink, vfd_time time, const expectation *e) {
    bench *b = (bench *)sink;
    result *r = b->result;
    error why;
    batch_flush(b);
    r->expectations++;
    if (holds(b, time, e, &why) || r->unmet_count++ >= MOST_LISTED)
        return;
    struct unmet *entry = PUSH(r->unmet, r->unmet_listed);
    *entry = (struct unmet){.line = e->line, .time = time};
    append(entry->text, sizeof entry->text, "%s", why.text);
}
