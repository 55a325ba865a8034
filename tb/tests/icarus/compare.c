/* Holds the trace that write_bench.c describes against the record. */
#include "icarus/icarus.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <inttypes.h>
#include <stdlib.h>

enum { TALLY_SIZE = 2 * VFD_MAX_CHECKS + 1 };

typedef struct {
    history outputs;
    uint64_t found[2][TALLY_SIZE]; /* intervals, then paths */
    uint64_t violations;
} unit_trace;

static struct sample read_sample(vfd_time time, const char *bits) {
    struct sample s = {.time = time};
    for (; *bits; bits++) {
        s.levels = s.levels << 1 | (*bits == '1');
        s.unknown = s.unknown << 1 | (*bits != '0' && *bits != '1');
    }
    return s;
}

static bool read_trace(FILE *trace, unit_trace *units, unsigned count, error *err) {
    char kind, value[VFD_OUTPUT_BITS + 1];
    unsigned u;
    vfd_time place;
    while (fscanf(trace, " %c %u %" SCNd64 " %36s", &kind, &u, &place, value) == 4 && u < count) {
        if (kind == 'e')
            return true;
        if (kind == 'o')
            history_add(&units[u].outputs, read_sample(place, value));
        else if (kind == 'v')
            units[u].violations = strtoull(value, NULL, 10);
        else if (place >= 0 && place < TALLY_SIZE)
            units[u].found[kind == 'p'][place] += strtoull(value, NULL, 10);
    }
    return fail(err, "the simulation stopped early");
}

static bool outputs_agree(const vfd_chip *chip, const history *got, const history *wanted,
                          error *err) {
    struct sample g = {.unknown = VFD_BITS(VFD_OUTPUT_BITS)}, w = {0};
    for (size_t i = 0, j = 0; i < got->count || j < wanted->count;) {
        const vfd_time g_next = i < got->count ? got->samples[i].time : INT64_MAX;
        const vfd_time w_next = j < wanted->count ? wanted->samples[j].time : INT64_MAX;
        if (g_next <= w_next)
            g = got->samples[i++];
        if (w_next <= g_next)
            w = wanted->samples[j++];
        const vfd_outputs bad = g.unknown ? g.unknown : g.levels ^ w.levels;
        if (!bad)
            continue;
        const unsigned bit = (unsigned)__builtin_ctzll(bad);
        return fail(err, "%s is %c at %s, but %d in the C model", output_label(chip, bit).text,
                    g.unknown ? 'x' : "01"[g.levels >> bit & 1],
                    format_instant(g_next < w_next ? g_next : w_next).text,
                    (int)(w.levels >> bit & 1));
    }
    return true;
}

static bool checkers_agree(const unit_trace *t, const unit_record *r, bool probed, error *err) {
    size_t rows[2] = {0, 0};
    uint64_t failures = 0;
    for (unsigned c = 0; c < r->intervals.count; c++) {
        const vfd_check *check = &r->intervals.checks[c];
        const bool path = check->limit->outputs;
        rows[path] += !c || check[-1].limit != check->limit;
        const uint64_t got = t->found[path][2 * (rows[path] - 1) + check->is_max];
        const uint64_t wanted = path ? r->path_violations[c] : check->violations;
        if (got != wanted)
            return fail(err, "%s.%s has %" PRIu64 " violations in Verilog, but %" PRIu64 " in C",
                        check->limit->name, check->is_max ? "max" : "min", got, wanted);
        failures += check->limit->flags & VFD_ADVISORY ? 0 : got;
    }

    /* Paths with no bound have no checks, and no chip has both kinds. */
    uint64_t wrong = 0;
    for (size_t i = 2 * rows[true]; i < TALLY_SIZE; i++)
        wrong += t->found[true][i];
    if (wrong ? !r->wrong && !r->wrong_at_end : r->wrong)
        return fail(err, "only the %s checker finds a wrong output", wrong ? "Verilog" : "C");
    return probed || t->violations == failures + wrong ||
           fail(err, "`violations` is %" PRIu64 ", but its parts add up to %" PRIu64, t->violations,
                failures + wrong);
}

bool trace_agrees(FILE *trace, const recorder *r, bench_plan plan, error *err) {
    const board *b = r->board;
    unit_trace *units = allocate(b->unit_count, sizeof *units);
    bool ok = read_trace(trace, units, b->unit_count, err);
    for (unsigned u = 0; u < b->unit_count; u++) {
        error why;
        if (ok &&
            !(outputs_agree(b->units[u].chip, &units[u].outputs, &r->units[u].outputs, &why) &&
              (!is_checked(b, plan, u) ||
               checkers_agree(&units[u], &r->units[u], b->units[u].probed, &why))))
            ok = fail(err, "u%u %.200s", u, why.text);
        free(units[u].outputs.samples);
    }
    free(units);
    return ok;
}
