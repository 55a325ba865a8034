/* A capture's time base: what the file and the flags say of it, and whether its times agree. */
#include "sources/capture/reader.h"
#include <sys/param.h>

void capture_states_rate(capture *c, int64_t millihertz) {
    if (c->options.sample_millihertz && c->options.sample_millihertz != millihertz)
        findings_add(&c->notes, FINDING_FLAG_UNUSED, 0,
                     "the file states a sample rate of %.9g Hz, so --sample-rate is not used",
                     (double)millihertz / 1e3);
    c->millihertz = millihertz;
}

void capture_states_unit(capture *c, time_unit unit) {
    if (c->unit.factor && c->options.time_unit &&
        (c->unit.factor != unit.factor || c->unit.power != unit.power))
        findings_add(&c->notes, FINDING_FLAG_UNUSED, 0,
                     "the file states its own time unit, so --time-unit is not used");
    c->unit = unit;
}

/* The stand-ins keep times in order for a listing, which does not show them. */
void capture_needs_rate(capture *c, const char *why) {
    if (c->millihertz)
        return;
    c->untimed = why;
    c->time_flag = "--sample-rate 2MHz";
    c->millihertz = 1000000000000;
}

void capture_needs_unit(capture *c, const char *why) {
    if (c->unit.factor)
        return;
    c->untimed = why;
    c->time_flag = "--time-unit 1ns";
    c->unit = (time_unit){1, 3};
}

static vfd_time rate_period(const capture *c) {
    return c->millihertz && !c->untimed ? period_of(c->millihertz) : 0;
}

vfd_time capture_sample_period(const capture *c) {
    return c->coarse ? c->time_step : rate_period(c);
}

void capture_check_time_step(capture *c) {
    const vfd_time period = rate_period(c);
    /* A rate that was measured from the times themselves is no more exact than this. */
    if (c->untimed || c->time_step <= period + period / 50)
        return;
    c->coarse = true;
    char rate[64] = "the edges need";
    if (period)
        snprintf(rate, sizeof rate, "sampling at %s needs", format_sample_rate(period).text);
    findings_add(&c->notes, FINDING_COARSE_TIMES, 0,
                 "the times are written in steps of %s, which is coarser than %s, so limits are "
                 "judged to that step\n"
                 "A spreadsheet may have rounded them.\n"
                 "Give the instrument's own export, or save the times with more digits.",
                 format_step(c->time_step).text, rate);
}

/* Two edges of a sampled capture are a whole number of periods apart. */
bool capture_check_rate(capture *c, error *err) {
    const vfd_time period = rate_period(c), gap = c->player.closest;
    if (!period || c->interpolated || gap == INT64_MAX)
        return true;
    const bool given = c->millihertz == c->options.sample_millihertz;
    const vfd_time slack = MAX(c->time_step, 1) + gap / period + 1, rest = gap % period;
    if (gap + slack + period / 100 < period) /* a rate such as 66.6 MHz is rounded too */
        return fail_at(err, c->path, 0,
                       "two edges at %s are %s apart, but at %s one sample lasts %s; %s",
                       format_instant(c->player.closest_at).text, format_step(gap).text,
                       format_sample_rate(period).text, format_step(period).text,
                       given ? "correct --sample-rate, which takes a unit, as in 24MHz"
                             : "the file's sample rate or its time unit is wrong");
    if (given && MIN(rest, period - rest) > slack + period / 20)
        findings_add(
            &c->notes, FINDING_SAMPLE_RATE, c->player.closest_at,
            "two edges are %s apart, which is not a whole number of samples at %s\n"
            "The capture was taken at another rate, so a close call may be judged wrongly.\n"
            "Give the rate that the analyser was set to.",
            format_step(gap).text, format_sample_rate(period).text);
    return true;
}
