/* Finds the period of an analyser that left its sample rate out of the file. */
#include "sources/capture/reader.h"
#include <math.h>
#include <stdlib.h>

enum {
    MOST_SAMPLES = 64, /* between the two closest edges; with more, no verdict is in doubt */
    LEAST_STEPS = 10,  /* of the times' last digit in a period, or else any times would fit it */
};

static int ascending(const void *one, const void *other) {
    const vfd_time a = *(const vfd_time *)one, b = *(const vfd_time *)other;
    return (a > b) - (a < b);
}

static vfd_time common_divisor(vfd_time a, vfd_time b) {
    while (b) {
        const vfd_time rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* The period of which each gap is a multiple, to within `step`, if the first is `samples` of them;
 * or else 0. Each longer gap gives the period more exactly. */
static double rounded_period(const vfd_time *gaps, size_t count, vfd_time step, double samples) {
    double period = (double)gaps[0] / samples;
    for (size_t i = 1; i < count; i++) {
        const double next = round((double)gaps[i] / period);
        const double doubt = (double)step * (1 + next / samples);
        if (doubt > period / 2)
            break;
        if (fabs((double)gaps[i] - next * period) > doubt)
            return 0;
        samples = next;
        period = (double)gaps[i] / samples;
    }
    return period;
}

vfd_time capture_time_grid(const capture *c) {
    const player *p = &c->player;
    if (capture_sample_period(c) || c->interpolated || p->closest == INT64_MAX)
        return 0;
    vfd_time gaps[KEPT_GAPS + 1] = {p->closest}, step = p->closest;
    size_t count = 1;
    for (size_t i = 0; i < KEPT_GAPS; i++)
        if (p->gaps[i] > 0)
            step = common_divisor(step, gaps[count++] = p->gaps[i]);
    qsort(gaps, count, sizeof *gaps, ascending);
    /* A period such as 41.667 ns is rounded in the file, so some two gaps are one step apart. */
    bool rounded = false;
    for (size_t i = 1; i < count; i++)
        rounded |= gaps[i] - gaps[i - 1] == step;
    for (int n = 1; rounded && n <= MOST_SAMPLES && gaps[0] / n >= LEAST_STEPS * step; n++) {
        const double period = rounded_period(gaps, count, step, n);
        if (period > 0)
            return llround(period);
    }
    return step;
}
