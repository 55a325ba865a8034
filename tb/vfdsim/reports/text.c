/* The report that a person reads. */
#include "io/clean.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "reports/plot/plot.h"
#include "reports/report.h"
#include "reports/tube/tube.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void put_count(FILE *out, uint64_t count, vfd_time first) {
    if (count == 1)
        fprintf(out, "   once, at %s\n", format_instant(first).text);
    else
        fprintf(out, "   %" PRIu64 " times, first at %s\n", count, format_instant(first).text);
}

/* The chip is named only where two kinds could share a limit's name. */
static label row_name(const report *r, const limit_row *row) {
    label name = {""};
    if (strchr(board_label(&r->board).text, '+'))
        append(name.text, sizeof name.text, "%s ", row->chip->id);
    append(name.text, sizeof name.text, "%s", row->check.limit->name);
    return name;
}

/* Each unit's supply where it differs from the one before, unless they are all the default. */
static void put_supplies(FILE *out, const board *b) {
    bool usual = true;
    for (unsigned i = 0; i < b->unit_count; i++)
        usual &= b->units[i].vcc_mv == VFD_VCC_DEFAULT_MV;
    for (unsigned i = 0; !usual && i < b->unit_count; i++)
        if (!i || b->units[i].vcc_mv != b->units[i - 1].vcc_mv)
            fprintf(out, "%s%g V", i ? ", " : "  ", b->units[i].vcc_mv / 1e3);
}

void write_heading(FILE *out, const report *r, bool colour) {
    const bool failed = report_verdict(r) == VERDICT_FAIL;
    if (colour)
        fputs(failed ? "\033[1;31mFAIL\033[0m " : "\033[1;32mPASS\033[0m ", out);
    else
        fputs(failed ? "FAIL " : "PASS ", out);
    put_clean(out, r->file);
    if (r->source.random)
        fprintf(out, " seed %" PRIu64, r->seed);
    fprintf(out, "  %s u0", board_label(&r->board).text);
    if (r->board.unit_count > 1)
        fprintf(out, "..u%u", r->board.unit_count - 1);
    put_supplies(out, &r->board);
    if (r->replica) {
        fprintf(out, "  %s from ", r->board.unit_count > 1 ? r->replica_of->id : "RTL");
        put_clean(out, r->replica);
    }
    if (r->corner != VFD_CORNER_ZERO)
        fprintf(out, "  corner %s", corner_names[r->corner]);
    if (r->margin)
        fprintf(out, "  margin %s", format_duration(r->margin).text);
    caveats d = {0};
    add_caveats(&d, r);
    if (d.warnings || d.undecided)
        fprintf(out, "  with %s", describe_caveats(d).text);
    fputc('\n', out);
}

static void put_violation(FILE *out, const report *r, const limit_row *row) {
    const vfd_check *check = &row->check;
    fputs("  ", out);
    if (r->board.unit_count > 1)
        fprintf(out, "u%u ", row->unit);
    fprintf(out, "%s  %s %s, needs at %s %s", check->limit->name, check->limit->text,
            format_duration(check->worst).text, check->is_max ? "most" : "least",
            format_duration(check->bound).text);
    if (r->margin && takes_margin(check))
        fputs(" with the margin", out);
    if (row->expected)
        fprintf(out, "   %" PRIu64 " expected but", row->expected);
    put_count(out, check->violations, check->first_violation);
    if (r->map.count && check->limit->outputs && !check->worst)
        fputs("    for outputs that have no delays, use --values-only\n", out);
    else if (llabs(check->worst - check->bound) < r->time_grid)
        fprintf(out,
                "    the edges lie on a grid of %s; if an analyser sampled them, give its "
                "--sample-rate, as this may be too close to call\n",
                format_step(r->time_grid).text);
    plot_print_violation(r->recorder, &r->board, row, out);
}

static void put_undecided(FILE *out, const report *r, const limit_row *row) {
    const vfd_check *check = &row->check;
    fprintf(out, "  undecided %s  %" PRIu64 " of %" PRIu64 " times within a sample of %s: ",
            row_name(r, row).text, check->undecided, check->checked,
            format_duration(check->bound).text);
    if (check->closest)
        fprintf(out, "sample at %s or more to settle it\n",
                format_rate(settling_period(check)).text);
    else
        fprintf(out, "some read just that, and %s would show them to 10 %%\n",
                format_rate(check->bound / 10).text);
}

static void put_input_change(FILE *out, const board *b, const struct input_change *change) {
    fprintf(out, "    %16s ", format_instant(change->time).text);
    for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++)
        if ((change[0].levels ^ change[-1].levels) & host_mask(pin))
            fprintf(out, " %s=%" PRIu64, pin->name,
                    (change->levels & host_mask(pin)) >> pin->shift);
    fputc('\n', out);
}

static void put_mismatch(FILE *out, const report *r) {
    const mismatch *m = &r->result.first_mismatch;
    char *sentence = describe_mismatch(r);
    fprintf(out, "  mismatch  %s   %" PRIu64 " in all\n", sentence, r->result.mismatches);
    free(sentence);
    plot_print_mismatch(r->recorder, &r->board, m, out);
    if (m->recent_count > 1)
        fputs("    the last input changes:\n", out);
    for (unsigned i = 1; i < m->recent_count; i++)
        put_input_change(out, &r->board, &m->recent[i]);
}

static void put_unmet(FILE *out, const report *r) {
    const result *res = &r->result;
    for (size_t i = 0; i < res->unmet_listed; i++) {
        fputs("  ", out);
        put_clean(out, r->stimulus ? r->stimulus : r->file);
        fprintf(out, ":%" PRIu64 ": ", res->unmet[i].line);
        put_clean(out, res->unmet[i].text);
        fprintf(out, "   at %s\n", format_instant(res->unmet[i].time).text);
    }
    if (res->unmet_count > res->unmet_listed)
        fprintf(out, "  and %" PRIu64 " more failed expectations\n",
                res->unmet_count - res->unmet_listed);
}

/* The first line of its text says what was seen. The others have the cause and the cure, which a
 * vector that expected it does not need. */
static void put_finding(FILE *out, const finding *f) {
    const bool expected = f->expected == f->count;
    char *text = copy_text(f->text), *rest = text;
    fprintf(out, "  %s%s%s  ", expected ? "expected " : "", f->fails ? "" : "warning ", f->name);
    put_clean(out, strsep(&rest, "\n"));
    put_count(out, f->count, f->first);
    while (rest && !expected) {
        fputs("    ", out);
        put_clean(out, strsep(&rest, "\n"));
        fputc('\n', out);
    }
    free(text);
}

static void put_findings(FILE *out, const findings *list, bool fails, bool expected_too) {
    for (size_t i = 0; i < list->count; i++) {
        const finding *f = &list->items[i];
        if (f->fails == fails && (fails || expected_too || f->count > f->expected))
            put_finding(out, f);
    }
}

static void put_map(FILE *out, const pin_map *map) {
    for (size_t i = 0; i < map->count; i++) {
        fprintf(out, "%s%s=", i ? "  " : "  pins  ", map->items[i].pin);
        put_clean(out, map->items[i].signal);
    }
    if (map->count)
        fputc('\n', out);
}

static void put_margins(FILE *out, const report *r) {
    const result *res = &r->result;
    fprintf(out, "  %" PRIu64 " events compared over %s", res->events,
            format_instant(res->end - res->start).text);
    if (r->sample_period)
        fprintf(out, ", sampled at %s", format_sample_rate(r->sample_period).text);
    if (r->stimulus)
        fprintf(out, ", %" PRIu64 " of %" PRIu64 " expectations met",
                res->expectations - res->unmet_count, res->expectations);
    int width = 12;
    for (const limit_row *row = res->limits; row < res->limits + res->limit_count; row++)
        if ((int)strlen(row_name(r, row).text) > width)
            width = (int)strlen(row_name(r, row).text);
    fprintf(out, "\n    %-*s %15s %12s %12s %10s %10s\n", width, "limit", "ns", "worst", "margin",
            "checked", "violations");
    for (const limit_row *row = res->limits; row < res->limits + res->limit_count; row++) {
        const vfd_check *c = &row->check;
        label bound = {""};
        append(bound.text, sizeof bound.text, "%s %s",
               c->is_max ? "<=" : ">=", format_ns(c->bound).text);
        fprintf(out, "    %-*s %15s ", width, row_name(r, row).text, bound.text);
        if (!c->checked) {
            fprintf(out, "%12s", "not checked");
            if (row->modelled)
                fprintf(out, "  (the model took %s)", format_duration(row->modelled).text);
            fputc('\n', out);
            continue;
        }
        fprintf(out, "%12s %12s %10" PRIu64 " %10" PRIu64 "%s\n", format_ns(c->worst).text,
                format_ns(c->is_max ? c->bound - c->worst : c->worst - c->bound).text, c->checked,
                c->violations, c->undecided ? "  undecided" : "");
    }
}

void write_text(FILE *out, const report *r, text_style style) {
    const result *res = &r->result;
    const bool failed = report_verdict(r) == VERDICT_FAIL;
    const bool detailed = style.margins || !r->source.scripted;
    write_heading(out, r, style.colour);
    for (size_t i = 0; i < res->limit_count; i++)
        if (limit_failed(&res->limits[i]))
            put_violation(out, r, &res->limits[i]);
    if (res->mismatches)
        put_mismatch(out, r);
    put_unmet(out, r);
    put_findings(out, &res->findings, true, detailed);
    for (size_t i = 0; i < res->limit_count; i++)
        if (res->limits[i].check.undecided)
            put_undecided(out, r, &res->limits[i]);
    put_findings(out, &res->findings, false, detailed);

    if (r->reproduce && failed)
        fprintf(out, "  reproduce: %s\n", r->reproduce);
    if (r->save_file && (failed || detailed)) {
        char *word = shell_word(r->save_file);
        fputs("  waveform: gtkwave ", out);
        put_clean(out, word);
        fputc('\n', out);
        free(word);
    }
    if (r->plot) {
        fputs("  plot: ", out);
        put_clean(out, r->plot);
        fputc('\n', out);
    }
    put_map(out, &r->map);
    if (detailed)
        put_margins(out, r);
    write_volts(out, r);
    if (detailed && !r->source.random)
        write_words(out, r);
    if (r->source.random)
        fputs("  Random stimulus breaks input limits on purpose: those do not fail the run.\n",
              out);
    if (r->tube) {
        tube_print(r->tube, out, style.colour);
        write_power(out, r);
        if (!findings_get(&r->result.findings, FINDING_WORD_ORDER) &&
            !findings_get(&r->result.findings,
                          FINDING_INVERTED_OUTPUTS)) /* or they are no glyphs */
            tube_print_shapes(r->tube, out);
    }
}
