#include "io/memory.h"
#include "sources/capture/first_pass/edges.h"
#include "sources/capture/first_pass/plateau.h"
#include "sources/capture/reader.h"
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

void first_pass_begin(capture *c) {
    first_pass *s = c->first_pass = allocate(1, sizeof *s);
    s->count = c->contents.wire_count;
    s->wires = allocate(s->count, sizeof *s->wires);
    for (series *w = s->wires; w < s->wires + s->count; w++) {
        w->least = INT32_MAX;
        w->most = INT32_MIN;
    }
}

void first_pass_free(first_pass *s) {
    if (!s)
        return;
    for (uint32_t i = 0; i < s->count; i++)
        record_list_free(&s->wires[i].record.points);
    record_list_free(&s->breaks.points);
    record_file_close(&s->file);
    free(s->wires);
    free(s);
}

void first_pass_add_clipped(first_pass *s, uint32_t wire_index, vfd_time time, bool top) {
    series *w = &s->wires[wire_index];
    if (!w->clipped++)
        w->first_clipped = time;
    if (w->record.points.tail)
        first_pass_add(s, wire_index, time, top ? w->most : w->least);
}

void first_pass_add_break(first_pass *s, vfd_time time) {
    signal_record_add(&s->breaks, &s->file, (point){time, !s->breaks.last.value});
}

void first_pass_ends_with(capture *c, uint32_t wire_index, vfd_time time) {
    const char *name = contents_name(&c->contents, wire_index);
    findings_add_about(
        &c->notes, FINDING_TRUNCATED, name, time,
        "%s ends before the other signals do; the capture is checked as far as it goes", name);
    if (!c->player.tallies && time < c->first_pass->end)
        c->first_pass->end = time;
}

static bool is_trace(const series *w) {
    return w->holds == HOLDS_VOLTS && w->record.points.tail;
}

/* An inverted signal was probed ahead of a gate, and so says nothing of the chip's own pin. */
static const host_pin *pin_shown_by(const capture *c, uint32_t wire_index) {
    const uint32_t first = c->player.first_pin_binding[wire_index];
    const pin_binding *t = first ? &c->player.pin_bindings[first - 1] : NULL;
    for (unsigned i = 0; t && t->word == HOST_WORD && !t->inverted && i < c->board->pin_count; i++)
        if (host_mask(&c->board->pins[i]) == t->mask)
            return &c->board->pins[i];
    return NULL;
}

/* Returns the swing from which to place the gates, so that the weak pulses are edges too. */
static swing look_for_plateaus(capture *c, series *w, const char *name, thresholds chip) {
    const plateaus found =
        plateaus_find(&w->record, &c->first_pass->file, w->swing, chip, capture_sample_period(c));
    w->worst = found.worst;
    if (found.count)
        findings_add_about(&c->notes, FINDING_RUNT, name, found.first,
                           "%s rests between its usual levels of %.2f V and %.2f V\n"
                           "Two outputs may drive the line, or it may float for a time.\n"
                           "Look at the trace there.",
                           name, (double)w->swing.low / VOLT, (double)w->swing.high / VOLT)
            ->count = found.count;
    return 3 * (w->worst.high - w->worst.low) > w->swing.high - w->swing.low ? w->worst : w->swing;
}

/* `host` is the swing of the busiest traces, which tells what a level means on one that is still.
 */
static void place_gates(capture *c, uint32_t wire_index, swing host) {
    series *w = &c->first_pass->wires[wire_index];
    const char *name = contents_name(&c->contents, wire_index);
    w->pin = pin_shown_by(c, wire_index);
    const thresholds chip = w->pin
                                ? levels_thresholds(c->board, (unsigned)(w->pin - c->board->pins))
                                : (thresholds){NAN, NAN};
    swing *s = &w->swing;
    /* No logic family's high is as low as 1 V. */
    if (w->pin && s->low != s->high && 2 * (s->high - s->low) < host.high - host.low &&
        (s->high <= fmin(chip.vil, 1) * VOLT || s->low >= chip.vih * VOLT)) {
        findings_add_about(&c->notes, FINDING_RUNT, name, w->record.last.time,
                           "%s moves only between %.2f V and %.2f V, which is one level to the "
                           "chip\nThe oscilloscope may have the wrong factor for its probe.\nSet "
                           "the factor, and check the probe's ground.",
                           name, (double)s->low / VOLT, (double)s->high / VOLT);
        s->low = s->high = s->mostly_high ? s->high : s->low;
    }
    swing meant = *s;
    if (w->pin && s->low != s->high)
        meant = look_for_plateaus(c, w, name, chip);
    if (s->low == s->high) {
        s->mostly_high = s->high > (host.low + host.high) / 2;
        meant = s->mostly_high ? (swing){.low = host.low, .high = s->high}
                               : (swing){.low = s->low, .high = host.high};
    }
    if (!w->pin || s->low == s->high)
        w->worst = *s;
    w->gates = gates_for(meant, chip);
    if (s->low == s->high)
        capture_guesses(c, "%s is volts, and stays near %.2f V", name, (double)s->low / VOLT);
    else
        capture_guesses(c, "%s is volts, from %.2f V to %.2f V", name, (double)s->low / VOLT,
                        (double)s->high / VOLT);
}

static bool check_range(capture *c, uint32_t wire_index, error *err) {
    const series *w = &c->first_pass->wires[wire_index];
    const char *name = contents_name(&c->contents, wire_index);
    if (!w->clipped)
        return true;
    if (w->swing.low == w->swing.high && c->board)
        return fail(err,
                    "%s goes past the oscilloscope's range at %s, so its levels are lost; "
                    "capture it with a wider range, or put (mV) in its title if that is its unit",
                    name, format_instant(w->first_clipped).text);
    findings_add_about(&c->notes, FINDING_CLIPPED, name, w->first_clipped,
                       "%s goes past the oscilloscope's range\nIts levels and edge times may "
                       "read wrong.\nCapture it with a wider range.",
                       name)
        ->count = w->clipped;
    return true;
}

/* An oscilloscope is good to about a fiftieth of what it shows. The logic supply is where its trace
 * rests, and comes before the gates, which follow from it. */
static void measure_supply(capture *c, const series *w, supply_id id) {
    enum { LEAST_ERROR_MV = 50, PARTS = 50 };
    c->board->supplies[id].error_mv = MAX(LEAST_ERROR_MV, MAX(w->most, -w->least) / 1000 / PARTS);
    if (id == SUPPLY_VCC)
        supplies_adopt_vcc(c->board, w->swing.high / 1000);
}

bool first_pass_finish(capture *c, error *err) {
    first_pass *s = c->first_pass;
    swing host = {0};
    for (uint32_t i = 0; i < s->count; i++) {
        series *w = &s->wires[i];
        signal_record_finish(&w->record, &s->file);
        if (!is_trace(w))
            continue;
        c->interpolated = true;
        w->swing = swing_measure(&w->record, &s->file, w->least, w->most);
        const uint32_t first = c->player.first_pin_binding[i];
        if (player_volts_binding(&c->player, i))
            measure_supply(c, w, (supply_id)player_volts_binding(&c->player, i)->mask);
        if ((!first || c->player.pin_bindings[first - 1].word == HOST_WORD) &&
            w->swing.high - w->swing.low > host.high - host.low)
            host = w->swing;
    }
    if (host.low == host.high)
        host.high = 33 * VOLT / 10;
    for (uint32_t i = 0; i < s->count; i++) {
        if (is_trace(&s->wires[i]) && !player_volts_binding(&c->player, i))
            place_gates(c, i, host);
        if (!check_range(c, i, err))
            return false;
    }
    return record_file_check(&s->file, "the samples", err);
}

static void time_edges(capture *c, const series *w, bool rising, vfd_checker *checker) {
    edge_finder finder;
    edge e;
    edges_start(&finder, &w->record, &c->first_pass->file, gates_within(w->swing, 10), &e);
    while (edges_next(&finder, &e))
        if (e.whole && e.rises == rising)
            vfd_checker_tally(checker, 0, e.ended, e.ended - e.began, capture_sample_period(c));
    edges_free(&finder);
}

static const series *trace_on(const first_pass *s, const net *n) {
    for (const series *w = s->wires; n->kind == NET_HOST && w < s->wires + s->count; w++)
        if (w->pin && w->pin->shift == n->shift && w->swing.low != w->swing.high)
            return w;
    return NULL;
}

/* Whether an earlier chip of the same kind has that input on the same host pin. */
static bool is_shared(const board *b, const board_unit *unit, unsigned input) {
    for (const board_unit *u = b->units; u < unit; u++)
        if (u->chip == unit->chip && u->inputs[input].kind == NET_HOST &&
            u->inputs[input].shift == unit->inputs[input].shift)
            return true;
    return false;
}

void capture_time_edges(capture *c, result *r) {
    if (!c->first_pass)
        return;
    const board *b = c->board;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        for (const vfd_limit *l = unit->chip->electrical->edge_limits; l && l->name; l++) {
            const unsigned bit = (unsigned)__builtin_ctz(l->from), input = bit % VFD_LOGIC_BITS;
            const series *w = trace_on(c->first_pass, &unit->inputs[input]);
            if (!w || is_shared(b, unit, input))
                continue;
            vfd_checker checker = {{{l, .is_max = true, .bound = l->max}}, .count = 1};
            time_edges(c, w, bit == input, &checker);
            result_add_checks(r, (unsigned)(unit - b->units), unit->chip, &checker,
                              (const uint64_t[]){0});
        }
}
