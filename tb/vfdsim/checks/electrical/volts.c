#include "checks/electrical/volts.h"
#include "io/memory.h"
#include <math.h>

static void take_levels(trace_sink *sink, unsigned pin, double low, double high) {
    host_volts *v = (host_volts *)sink;
    v->pins[pin] = (pin_levels){low, high, .measured = true};
    if (v->plot)
        v->plot->levels(v->plot, pin, low, high);
}

static void take_sample(trace_sink *sink, unsigned pin, vfd_time time, double volts) {
    trace_sink *plot = ((host_volts *)sink)->plot;
    plot->sample(plot, pin, time, volts);
}

static void on_review(observer *self, vfd_time time, finding_id id) {
    (void)time;
    if (finding_types[id].about == ABOUT_VOLTS)
        volts_check((host_volts *)((char *)self - offsetof(host_volts, observer)));
}

host_volts *volts_open(unsigned host_mv, const board *b, result *r) {
    host_volts *v = allocate(1, sizeof *v);
    *v =
        (host_volts){.sink.levels = take_levels, .observer.review = on_review, .b = b, .result = r};
    for (unsigned i = 0; i < BOARD_MAX_PINS; i++)
        v->pins[i] = (pin_levels){NAN, host_mv ? host_mv / 1e3 : NAN, .measured = false};
    return v;
}

void volts_forward(host_volts *v, trace_sink *plot) {
    v->plot = plot;
    v->sink.sample = take_sample;
}

void volts_check(host_volts *v) {
    if (v->checked)
        return;
    v->checked = true;
    levels_check_supplies(v->b, v->result->start, &v->result->findings);
    levels_check_host(v->b, v->pins, v->result->start, &v->result->findings);
    levels_check_links(v->b, v->result->start, &v->result->findings);
}

static void put_level(FILE *out, double volts) {
    if (isnan(volts))
        fprintf(out, " %12s", "not seen");
    else /* Adding 0 turns -0 into 0. */
        fprintf(out, " %12.2f", round(volts * 100) / 100 + 0.0);
}

void volts_print(const host_volts *v, const board *b, FILE *out) {
    bool first = true;
    for (unsigned i = 0; i < b->pin_count; i++) {
        if (!v->pins[i].measured)
            continue;
        if (first)
            fprintf(out, "    %-15s %12s %12s %12s %12s\n", "volts", "low", "VIL", "high", "VIH");
        first = false;
        const thresholds t = levels_thresholds(b, i);
        const double row[] = {v->pins[i].low, t.vil, v->pins[i].high, t.vih};
        fprintf(out, "    %-15s", b->pins[i].name);
        for (size_t k = 0; k < COUNT(row); k++)
            put_level(out, row[k]);
        fputc('\n', out);
    }
}
