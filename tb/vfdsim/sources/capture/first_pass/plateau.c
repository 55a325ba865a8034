#include "sources/capture/first_pass/plateau.h"
#include <math.h>
#include <sys/param.h>

enum { LEAST_SAMPLES = 8 };

/* One stay between the gates. The sums are of the distance from the gate that it came in by, and
 * are weighted by time. */
typedef struct {
    vfd_time began;
    double time, sum, squares;
} visit;

/* A dip of ringing or of noise is rounded: it scatters by about half its mean depth, or more. */
static bool is_flat(const visit *v, swing usual, vfd_time period) {
    if (v->time < fmax(2 * SETTLING_TIME, LEAST_SAMPLES * (double)period))
        return false;
    const double depth = v->sum / v->time, variance = v->squares / v->time - depth * depth;
    return 20 * depth > usual.high - usual.low && 12 * variance < depth * depth;
}

static void count(plateaus *found, const visit *v, int32_t gate, bool from_above, int32_t middle) {
    const double depth = v->sum / v->time;
    const int32_t level = round_level(from_above ? gate - depth : gate + depth);
    if (!found->count++)
        found->first = v->began;
    if (level > middle)
        found->worst.high = MIN(found->worst.high, level);
    else
        found->worst.low = MAX(found->worst.low, level);
}

plateaus plateaus_find(const signal_record *t, record_file *file, swing usual, thresholds chip,
                       vfd_time period) {
    gates g = gates_within(usual, 10);
    g.falls = (int32_t)fmax(g.falls, chip.vil * VOLT);
    g.rises = (int32_t)fmin(g.rises, chip.vih * VOLT);
    plateaus found = {.worst = usual};
    record_reader r = signal_record_read(t, file);
    visit v = {0};
    int side = 0; /* where it last was outside the gates: 1 above and -1 below */
    point last = {0};
    for (point p; read_point(&r, &p); last = p) {
        const int now = p.value >= g.rises ? 1 : p.value <= g.falls ? -1 : 0;
        const int32_t gate = side > 0 ? g.rises : g.falls;
        if (now) {
            /* One that leaves by the other gate is an edge, however slow. */
            if (now == side && v.time > 0 && is_flat(&v, usual, period))
                count(&found, &v, gate, side > 0, g.middle);
            side = now;
            v = (visit){0};
        } else if (side) {
            const double depth = fabs((double)p.value - gate), time = (double)(p.time - last.time);
            v = (visit){v.time > 0 ? v.began : p.time, v.time + time, v.sum + time * depth,
                        v.squares + time * depth * depth};
        }
    }
    record_reader_free(&r);
    return found;
}
