/* The lines of the text report on volts and power. */
#include "io/memory.h"
#include "reports/report.h"
#include <math.h>

static void put_level(FILE *out, double volts) {
    if (isnan(volts))
        fprintf(out, " %12s", "not seen");
    else /* Adding 0 turns -0 into 0. */
        fprintf(out, " %12.2f", round(volts * 100) / 100 + 0.0);
}

static void put_levels(FILE *out, const measurements *m, const board *b) {
    bool first = true;
    for (unsigned i = 0; i < b->pin_count; i++) {
        if (!m->pins[i].measured)
            continue;
        if (first)
            fprintf(out, "    %-15s %12s %12s %12s %12s\n", "volts", "low", "VIL", "high", "VIH");
        first = false;
        const thresholds t = levels_thresholds(b, i);
        const double row[] = {m->pins[i].low, t.vil, m->pins[i].high, t.vih};
        fprintf(out, "    %-15s", b->pins[i].name);
        for (size_t k = 0; k < COUNT(row); k++)
            put_level(out, row[k]);
        fputc('\n', out);
    }
}

static void put_supplies(FILE *out, const measurements *m) {
    const char *lead = "  supplies ";
    for (supply_id id = 0; id < SUPPLIES; id++) {
        const struct supply_span *span = &m->supplies[id];
        if (!span->seen)
            continue;
        fprintf(out, "%s%s ", lead, supply_names[id]);
        if (span->least_mv != span->most_mv)
            fprintf(out, "%g to ", span->least_mv / 1e3);
        fprintf(out, "%g V", span->most_mv / 1e3);
        lead = ", ";
    }
    if (*lead == ',')
        fputc('\n', out);
}

void write_volts(FILE *out, const report *r) {
    put_levels(out, &r->result.measured, &r->board);
    if (r->source.from_board)
        put_supplies(out, &r->result.measured);
}

void write_power(FILE *out, const report *r) {
    const measurements *m = &r->result.measured;
    for (const dissipation *d = m->dissipations; d < m->dissipations + m->dissipation_count; d++) {
        fprintf(out, "  power    u%u dissipates up to %.1f mW", d->unit, d->mw);
        if (isnan(d->allowed_mw))
            fputs("; its datasheet gives no limit", out);
        else
            fprintf(out, ", of %.4g mW allowed at %g C in %s", d->allowed_mw, d->ambient_c,
                    d->package);
        if (d->mw > d->lit_mw)
            fprintf(out, "; that is while blanked, and lit it is %.1f mW", d->lit_mw);
        fputc('\n', out);
    }
}
