#include "checks/electrical/current.h"
#include "checks/electrical/thresholds.h"
#include <math.h>

static double continuous_ma(const output_current *o) {
    return o->drive->source_ua / 1e3;
}

static double most_ma(const output_current *o) {
    return fmax(o->drive->peak_ua, o->drive->source_ua) / 1e3;
}

/* Pulses may heat an output as much as its continuous current does. */
static double allowed_ma(const output_current *o, double duty) {
    return fmin(most_ma(o), continuous_ma(o) / sqrt(duty));
}

/* Too much current at `duty`, which is 0 if the output can give that much at none. */
static void report(output_current *o, vfd_time time, double ma, double duty, const char *how) {
    const electrode *e = o->electrode;
    if (o->reported)
        return;
    o->reported = true;
    label subject = {""}, when = {""};
    append(subject.text, sizeof subject.text, "%d %s %s", e->is_grid, o->chip->id, o->drive->name);
    if (!o->drive->peak_ua || duty >= 1)
        append(when.text, sizeof when.text, "there continuously");
    else if (duty > 0)
        append(when.text, sizeof when.text, "at its %s duty of %.3g %%", how, 100 * duty);
    else
        append(when.text, sizeof when.text, "even in pulses");
    findings_add_about(
        &o->result->findings, FINDING_PEAK_CURRENT, subject.text, time,
        "%s %s takes %g mA %s, and the %s gives at most %g mA %s\n"
        "The output is too weak for this electrode.\n"
        "Lower the current%s, use a stronger output, or tie outputs together.",
        e->is_grid ? "grid" : "segment", e->name.text, ma,
        ma > o->electrode_ma / e->pin_count ? "from each output that is high" : "an output",
        o->chip->id, floor((duty > 0 ? allowed_ma(o, duty) : most_ma(o)) * 10 + 1e-9) / 10,
        when.text, duty > 0 && o->drive->peak_ua ? " or the duty" : "");
}

static void check_length(output_current *o, vfd_time time) {
    const vfd_time longest = o->chip->electrical->longest_pulse;
    if (!longest || o->ma <= continuous_ma(o) || time - o->pulse_from <= longest)
        return;
    o->heat = 0; /* which would else tell of the same fault again */
    if (!o->too_long)
        findings_add(&o->result->findings, FINDING_LONG_PULSE, o->pulse_from,
                     "%s gives %g mA for %.7g ms; over %g mA, a pulse may last at most %g ms\n"
                     "The scan is too slow for this current, or it stops with a grid on.\n"
                     "Scan faster, and blank the tube while the scan is stopped.",
                     o->electrode->name.text, o->pulse_ma, (double)(time - o->pulse_from) / 1e9,
                     continuous_ma(o), (double)longest / 1e9);
    o->too_long = true;
}

static void pass_time(output_current *o, vfd_time time) {
    const double rated = pow(continuous_ma(o), 2), span = (double)(time - o->since);
    o->heat += (o->ma * o->ma - rated) * span;
    if (o->heat <= HEAT_TOLERANCE * rated * span)
        o->heat = 0;
    o->since = time;
    check_length(o, time);
}

static void start_pulse(output_current *o, vfd_time time) {
    if (!o->pulses++)
        o->first_pulse = time;
    if (o->heat > 0) {
        o->duty = (pow(continuous_ma(o), 2) + o->heat / (double)(time - o->hot_from)) /
                  pow(o->pulse_ma, 2);
        if (time - o->hot_from > DUTY_WINDOW)
            report(o, o->hot_from, o->pulse_ma, o->duty, "measured");
    } else {
        o->hot_from = time;
        o->hot_pulses = 0;
        o->pulse_ma = 0;
    }
    o->hot_pulses++;
    o->pulse_from = time;
    o->too_long = false;
}

void current_set(output_current *o, vfd_time time, unsigned sharing) {
    const double ma = sharing ? o->electrode_ma / sharing : 0;
    if (!o->drive || ma == o->ma)
        return;
    pass_time(o, time);
    if (ma > most_ma(o))
        report(o, sharing < o->electrode->pin_count ? time : o->result->start, ma, 0, "");
    if (ma > continuous_ma(o) && o->ma <= continuous_ma(o))
        start_pulse(o, time);
    o->pulse_ma = fmax(o->pulse_ma, ma);
    o->ma = ma;
}

void current_review(output_current *o, vfd_time time, double assumed_duty) {
    if (!o->drive)
        return;
    pass_time(o, time);
    const double shared_ma = o->electrode_ma / o->electrode->pin_count;
    /* A short run has no whole window, and counts if the output is hot for most of it. */
    const bool hot = o->hot_pulses >= PULSES_FOR_A_DUTY &&
                     2 * (o->pulse_from - o->hot_from) > time - o->first_pulse;
    if (shared_ma > most_ma(o))
        report(o, o->result->start, shared_ma, 0, "");
    else if (hot)
        report(o, o->hot_from, o->pulse_ma, o->duty, "measured");
    else if (assumed_duty > 0 && shared_ma > allowed_ma(o, assumed_duty))
        report(o, o->result->start, shared_ma, assumed_duty, "assumed");
}
