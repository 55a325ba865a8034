#include "checks/electrical/volts.h"
#include "checks/electrical/input_levels.h"
#include "io/memory.h"
#include <math.h>

static void take_levels(trace_sink *sink, unsigned pin, double low, double high) {
    host_volts *v = (host_volts *)sink;
    v->result->measured.pins[pin] = (pin_levels){low, high, .measured = true};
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

/* The edge times that a vector states, against the chips that limit them. */
static void check_stated_edges(const board *b, result *r) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        for (const vfd_limit *l = unit->chip->electrical->edge_limits; l && l->name; l++) {
            const vfd_time taken = l->from & VFD_RISE(VFD_LOGIC) ? b->host_rise : b->host_fall;
            if (!taken || !is_first_of_kind(b, unit))
                continue;
            vfd_checker checker = {{{l, .is_max = true, .bound = l->max}}, .count = 1};
            vfd_checker_tally(&checker, 0, 0, taken, 0);
            result_add_checks(r, (unsigned)(unit - b->units), unit->chip, &checker,
                              (const uint64_t[]){0});
        }
    }
}

host_volts *volts_open(unsigned host_mv, const board *b, result *r) {
    host_volts *v = allocate(1, sizeof *v);
    *v =
        (host_volts){.sink.levels = take_levels, .observer.review = on_review, .b = b, .result = r};
    const double low = b->host_low.stated ? b->host_low.mv / 1e3 : NAN;
    const double high = host_mv ? host_mv / 1e3 : b->host_high.stated ? b->host_high.mv / 1e3 : NAN;
    for (unsigned i = 0; i < BOARD_MAX_PINS; i++)
        r->measured.pins[i] = (pin_levels){low, high, .measured = false};
    check_stated_edges(b, r);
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
    levels_check_host(v->b, v->result->measured.pins, v->result->start, &v->result->findings);
    levels_check_links(v->b, v->result->start, &v->result->findings);
}
