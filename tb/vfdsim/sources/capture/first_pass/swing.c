/* A level is where the trace spends the most time, so that noise, edges and overshoot play no
 * part. */
#include "sources/capture/first_pass/swing.h"
#include "io/memory.h"
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

enum {
    BIN = VOLT / 200,
    LOWEST = -100 * VOLT,
    HIGHEST = 100 * VOLT,
    LOGIC_TOP = 11 * VOLT / 2,   /* a spike past this does not widen the search for the levels */
    LEAST_SWING = 3 * VOLT / 10, /* an oscilloscope's own steps can be nearly this large */
    PRECISION = VOLT / 20,       /* of a level: an oscilloscope is good to a few per cent */
};

typedef struct {
    int32_t origin; /* the value of bin 0 */
    int count;
    double *before; /* for each bin and one more, the time that is spent in all the bins below it */
} histogram;

static int bin_of(const histogram *h, int32_t value) {
    return MIN((MAX(MIN(value, HIGHEST), h->origin) - h->origin + BIN / 2) / BIN, h->count - 1);
}

static histogram count_times(const signal_record *t, record_file *s, int32_t least, int32_t most) {
    histogram h = {least / BIN * BIN - BIN, .count = (most - least) / BIN + 4};
    h.before = allocate((size_t)h.count + 1, sizeof *h.before);
    record_reader r = signal_record_read(t, s);
    point last = {0};
    read_point(&r, &last);
    h.before[bin_of(&h, last.value) + 1] = 1;
    for (point p; read_point(&r, &p); last = p) {
        const double half = (double)(p.time - last.time + 1) / 2;
        h.before[bin_of(&h, last.value) + 1] += half;
        h.before[bin_of(&h, p.value) + 1] += half;
    }
    record_reader_free(&r);
    for (int i = 0; i < h.count; i++)
        h.before[i + 1] += h.before[i];
    return h;
}

/* In the bins from `first` to `last`. */
static double time_in(const histogram *h, int first, int last) {
    return h->before[MIN(last + 1, h->count)] - h->before[MAX(first, 0)];
}

static int median(const histogram *h, int first, int last) {
    int bin = first;
    while (bin < last && 2 * time_in(h, first, bin) < time_in(h, first, last))
        bin++;
    return bin;
}

/* The median around the fullest stretch of the bins from `first` to `last`. */
static int level_in(const histogram *h, int first, int last, int reach) {
    int best = first;
    double most = -1;
    for (int bin = first; bin <= last; bin++) {
        const double time = time_in(h, MAX(bin - reach, first), MIN(bin + reach, last));
        if (time > most) {
            most = time;
            best = bin;
        }
    }
    return median(h, MAX(best - 2 * reach, first), MIN(best + 2 * reach, last));
}

int32_t round_level(double value) {
    return (int32_t)lround(value / PRECISION) * PRECISION;
}

static int32_t value_of(const histogram *h, int bin) {
    return round_level(h->origin + bin * BIN);
}

static bool settles_near(const signal_record *t, record_file *s, int32_t level, int32_t reach) {
    record_reader r = signal_record_read(t, s);
    bool near = false, settled = false;
    vfd_time since = 0;
    for (point p; !settled && read_point(&r, &p);) {
        if (!near)
            since = p.time;
        near = llabs((int64_t)p.value - level) <= reach;
        settled = near && p.time - since >= SETTLING_TIME;
    }
    record_reader_free(&r);
    return settled;
}

swing swing_measure(const signal_record *t, record_file *s, int32_t least, int32_t most) {
    least = MIN(MAX(least, LOWEST), HIGHEST);
    most = MAX(MIN(most, HIGHEST), least);
    histogram h = count_times(t, s, least, most);
    if (least < LOGIC_TOP / 2 && most > LEAST_SWING) {
        least = MAX(least, 0);
        most = MIN(most, LOGIC_TOP);
    }
    const int split = bin_of(&h, (least + most) / 2), reach = (most - least) / 20 / BIN;
    const int low = level_in(&h, 0, split, reach);
    const int high = level_in(&h, split + 1, h.count - 1, reach);

    const int tenth = (high - low) / 10, middle = (low + high) / 2;
    const double at_low = time_in(&h, low - tenth, low + tenth);
    const double at_high = time_in(&h, high - tenth, high + tenth), rarer = fmin(at_low, at_high);
    swing found = {value_of(&h, low), value_of(&h, high), at_high > at_low};
    /* Noise thins out with distance, and has no valley. A spike is soon over. */
    const bool moves =
        found.high - found.low >= LEAST_SWING &&
        time_in(&h, middle - tenth, middle + tenth) < rarer &&
        (20 * rarer > time_in(&h, 0, h.count) ||
         settles_near(t, s, found.mostly_high ? found.low : found.high, 2 * tenth * BIN));
    if (!moves)
        found.low = found.high = value_of(&h, median(&h, 0, h.count - 1));
    free(h.before);
    return found;
}

gates gates_within(swing s, int percent) {
    const int32_t margin = (s.high - s.low) / 100 * percent;
    return (gates){s.low + margin, (s.low + s.high) / 2, s.high - margin};
}

gates gates_for(swing s, thresholds chip) {
    gates g = gates_within(s, 30);
    /* Noise would decide when a level that only just reaches its threshold gets there. */
    const gates clear = gates_within(s, 10);
    const double vil = chip.vil * VOLT, vih = chip.vih * VOLT;
    if (vih <= clear.rises && vil >= clear.falls) {
        g.falls = (int32_t)lround(vil);
        g.rises = (int32_t)lround(vih);
    }
    if (g.middle <= g.falls || g.middle >= g.rises)
        g.middle = (g.falls + g.rises) / 2;
    return g;
}
