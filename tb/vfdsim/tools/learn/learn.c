#include "tools/learn/learn.h"
#include "io/clean.h"
#include "io/memory.h"
#include "io/output.h"
#include "tools/learn/guess.h"
#include "tools/learn/tube_file.h"
#include <glib.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Steps of the search: for all the patterns together, for any one, and for each rarer kind of
 * board. They keep it to about a second. */
enum { BUDGET = 3000000, PATTERN_BUDGET = 300000, LESSER_BUDGET = 300000 };

struct learner {
    const char *text;
    wire_list wires;
    lesson lesson;
    pattern_collector *pattern_collector;
};

typedef struct {
    lesson lesson; /* with the banks that fit */
    bool other_banks_fit;
    fit fit;
    company company;
    refusal why;
    bool gave_up;
} answer;

/* The fit that leaves least unexplained. A commoner still wins a tie, as does a simpler font. */
static bool find(answer *a, const lesson *l, const scan_pattern *scan_patterns, size_t count,
                 uint64_t budget) {
    static const font_kind fonts[] = {FONT_7, FONT_14, FONT_16};
    *a = (answer){*l, .fit.cost = UINT_MAX};
    for (size_t f = 0; f < COUNT(fonts) && a->fit.cost; f++) {
        for (const scan_pattern *s = scan_patterns; s < scan_patterns + count && a->fit.cost; s++) {
            company c;
            fit found;
            uint64_t left = budget < PATTERN_BUDGET ? budget : PATTERN_BUDGET;
            budget -= left;
            company_of(&c, s);
            /* More segments can explain more by chance, so they must explain a good deal more. */
            if (s->turn_count > 1 && fit_find(&found, l, &c, fonts[f], &left, &a->why) &&
                found.cost + (f && a->fit.font == FONT_7 ? 2 : 0) < a->fit.cost) {
                a->fit = found;
                a->company = c;
            }
            a->gave_up |= !left;
            budget += left;
        }
    }
    return a->fit.cost != UINT_MAX;
}

/* Looks for one character that keeps the text from fitting. */
static bool blame_one_digit(const lesson *l, const scan_pattern *s, error *err) {
    for (unsigned i = 0; i < l->count && l->count > 3; i++) {
        lesson rest = *l;
        answer a;
        rest.places[i].character = ' ';
        rest.places[i].point = false;
        const bool fits = find(&a, &rest, s, 1, PATTERN_BUDGET / MAX_WIRES);
        if (fits ? a.fit.cost > 2 : a.why.kind != FURTHER_DIGIT || a.why.cost > 2)
            continue;
        append(err->text, sizeof err->text, "All of it would fit but digit %u. ", i + 1);
        if (!fits)
            append(err->text, sizeof err->text, "The tube seems to show '%c' there",
                   a.why.character);
        else
            append(err->text, sizeof err->text, "%s",
                   a.fit.cost ? "The tube shows something else there" : "No grid is left for that");
        return true;
    }
    return false;
}

static void compare_counts(const lesson *l, const scan_pattern *s, error *err) {
    append(err->text, sizeof err->text, "Beside their grids, the scan's %u turns light",
           s->turn_count);
    for (unsigned i = 0; i < s->turn_count; i++)
        append(err->text, sizeof err->text, " %u", wire_count(s->turns[i]) - 1);
    append(err->text, sizeof err->text, " outputs, and on 7 segments the text's digits need");
    for (const struct place *p = l->places; p < l->places + l->count; p++) {
        segment_set shape;
        if (segments_of(FONT_7, p->character, 0, &shape))
            append(err->text, sizeof err->text, " %u",
                   wire_count(shape & wired_segments(FONT_7)) + p->point);
        else
            append(err->text, sizeof err->text, " ?");
    }
    append(err->text, sizeof err->text,
           ". Check the text and its points. If a grid is on one of the host's own pins, name that "
           "signal with --grid. "
           "If several digits share a grid, type the blank ones too. learn does not learn dots");
}

/* The wires that are on in more than one turn but not in all, as anodes are. */
static unsigned count_anodes(const scan_pattern *s) {
    company c;
    company_of(&c, s);
    unsigned count = 0;
    for (wire_set rest = c.active; rest;) {
        const unsigned turns = wire_count(c.turns[take_lowest(&rest)]);
        count += turns > 1 && turns < s->turn_count;
    }
    return count;
}

static void explain(const learner *p, const answer *a, const scan_pattern *scan_patterns,
                    size_t count, error *err) {
    const scan_pattern *scanned = scan_patterns;
    while (scanned < scan_patterns + count && scanned->turn_count < 2)
        scanned++;
    const label wire = wire_label(&p->wires, a->why.wire);
    if (!count)
        append(err->text, sizeof err->text, "No output is ever on");
    else if (scanned == scan_patterns + count || scan_patterns->turn_count < 2)
        append(err->text, sizeof err->text,
               "The outputs do not take turns, so either the capture is shorter than a scan or the "
               "display is static. A static display's text cannot tell its segments apart: write "
               "its tube file by hand");
    else if (count_anodes(scanned) > SEGMENTS)
        append(
            err->text, sizeof err->text,
            "At least %u outputs act as anodes, and a digit has at most %d segments, so this tube "
            "seems to have dots. learn does not learn dots: write the tube file by hand, as "
            "docs/reference/dots.md describes. If it has several digits under each grid instead, "
            "check the text, and type the blank digits too",
            count_anodes(scanned), SEGMENTS);
    else if (a->why.kind == FURTHER_DIGIT)
        append(err->text, sizeof err->text,
               "The tube seems to show a further digit, '%c', under the grid %s", a->why.character,
               wire.text);
    else if (a->why.kind == FURTHER_SEGMENT)
        append(err->text, sizeof err->text, "%s lights a segment that the text does not have",
               wire.text);
    else if (a->why.kind == NO_COLON)
        append(err->text, sizeof err->text,
               "The digits fit, but no output is left for the colon: leave it out of the text");
    else if (!blame_one_digit(&p->lesson, scanned, err))
        compare_counts(&p->lesson, scanned, err);
    if (a->gave_up && count_anodes(scanned) <= SEGMENTS)
        append(err->text, sizeof err->text,
               ". The search was cut short: try a capture that shows only this text");
}

/* Finds the wiring of one bank, or else the tidiest with several. `a` has the refusal for one. */
static bool solve(answer *a, const learner *p, wire_set wires, const scan_pattern *patterns,
                  size_t count) {
    const wire_set anodes = wires_ungated(&p->wires);
    if (find(a, &p->lesson, patterns, count, BUDGET)) {
        guess_rest(&a->fit, &a->lesson, &a->company, wires, anodes, patterns, count);
        return true;
    }
    uint64_t least = UINT64_MAX;
    for (unsigned n = 4; n < 2 * MOST_BANKS + 2; n++) {
        lesson l = p->lesson;
        l.banks = n / 2;
        l.interleaved = n % 2;
        answer other;
        if (l.count % l.banks || column_count(&l) < 2 ||
            !find(&other, &l, patterns, count, LESSER_BUDGET))
            continue;
        const uint64_t cost =
            (uint64_t)other.fit.cost << 32 |
            guess_rest(&other.fit, &l, &other.company, wires, anodes, patterns, count);
        other.other_banks_fit = cost >> 32 == least >> 32;
        a->other_banks_fit |= other.other_banks_fit;
        if (cost < least)
            *a = other;
        least = MIN(least, cost);
    }
    return least != UINT64_MAX;
}

/* Tries one bank behind inverting stages. With more, too many wrong texts would fit. An output that
 * is always 0 is then either unused or lit under every digit. */
static bool solve_inverted(answer *a, learner *p, wire_set wires, const scan_pattern *patterns,
                           size_t count) {
    wire_set tries[] = {0, wires};
    for (const scan_pattern *s = patterns; s < patterns + count; s++)
        for (unsigned i = 0; i < s->turn_count; i++)
            tries[0] |= s->turns[i];
    for (size_t n = 0; n < COUNT(tries); n++) {
        const wire_set mask = tries[n] & ~p->wires.hosts;
        scan_pattern *inverted = g_memdup2(patterns, count * sizeof *patterns);
        for (scan_pattern *s = inverted; s < inverted + count; s++)
            for (unsigned i = 0; i < s->turn_count; i++)
                s->turns[i] ^= mask;
        answer other;
        const bool found = find(&other, &p->lesson, inverted, count, LESSER_BUDGET);
        if (found) {
            *a = other;
            guess_rest(&a->fit, &a->lesson, &a->company, wires, wires_ungated(&p->wires), inverted,
                       count);
            p->wires.inverted = mask;
        }
        g_free(inverted);
        if (found)
            return true;
    }
    return false;
}

learner *learner_open(const char *text, const char *const *grids, size_t grid_count, board *b,
                      error *err) {
    learner *p = allocate(1, sizeof *p);
    p->text = text;
    if (wires_list(&p->wires, b, grids, grid_count, err) &&
        (lesson_read(&p->lesson, text, err) || error_locate(err, "--text", 0))) {
        p->pattern_collector = pattern_collector_open(&p->wires);
        return p;
    }
    learner_close(p);
    return NULL;
}

observer *learner_observer(learner *p) {
    return pattern_collector_observer(p->pattern_collector);
}

bool learner_finish(learner *p, const char *file, const result *r, const word_list *words,
                    FILE *out, error *err) {
    const wire_set wires = wires_written(&p->wires, words);
    size_t count;
    const scan_pattern *scan_patterns =
        pattern_collector_finish(p->pattern_collector, r->end, wires, &count);
    answer a;
    if (!solve(&a, p, wires, scan_patterns, count) &&
        !solve_inverted(&a, p, wires, scan_patterns, count)) {
        error_set(err, file, 0, "no wiring shows \"%s\". ", p->text);
        explain(p, &a, scan_patterns, count, err);
        for (const finding *f = r->findings.items; f < r->findings.items + r->findings.count; f++)
            append(err->text, sizeof err->text, "\n  %s %s  %.*s", f->fails ? "failure" : "warning",
                   f->name, (int)strcspn(f->text, "\n"), f->text);
        return false;
    }
    char *name = clean_text(is_stream(file) ? "a pipe" : file, KEEP_NONE);
    fprintf(out, "; Learnt from %s, in which the %s shows \"%s\".\n", name,
            board_label(p->wires.b).text, p->text);
    free(name);
    if (a.gave_up)
        fputs("; The search was cut short, so other wirings may fit too.\n", out);
    if (a.other_banks_fit)
        fputs("; The banks are a guess: the text also fits with other digits under each grid.\n",
              out);
    write_tube_file(out, &p->wires, wires, &a.lesson, &a.company, &a.fit);
    return true;
}

void learner_close(learner *p) {
    if (p)
        pattern_collector_close(p->pattern_collector);
    free(p);
}
