#include "sinks/tube/ratings.h"
#include "sinks/tube/scene.h"
#include <math.h>

#define CONTINUOUS_MA 40.0
#define PEAK_MA 75.0
#define LONGEST_PULSE MILLISECONDS(1)

static double whole(int64_t thousandths) {
    return (double)thousandths / 1e3;
}

/* How many of an electrode's outputs are on `unit`, if that is a MAX6920. */
static unsigned pins_on(const board *b, const electrode *e, unsigned unit) {
    unsigned count = 0;
    for (unsigned i = 0; i < e->pin_count; i++)
        count += e->pins[i].unit == unit && b->units[unit].chip == &vfd_max6920;
    return count;
}

static bool is_rated(const board *b, const electrode *e) {
    for (unsigned i = 0; i < e->pin_count; i++)
        if (pins_on(b, e, e->pins[i].unit))
            return true;
    return false;
}

bool ratings_apply(const wiring *w, const board *b) {
    for (unsigned i = 0; i < w->electrode_count; i++)
        if (is_rated(b, &w->electrodes[i]))
            return true;
    return false;
}

/* Tied outputs share their electrode's current. */
static double output_ma(const wiring *w, const electrode *e) {
    return whole(e->is_grid ? w->ratings.grid_current : w->ratings.segment_current) / e->pin_count;
}

/* The datasheet's worst case, with every segment and one grid on; 0 for a unit that is not rated.
 * ICC, IBB and the drop at 25 mA are its figures for -40 to 125 C. */
static double dissipation_mw(const wiring *w, const board *b, unsigned unit) {
    const double vbb = whole(w->ratings.vbb), volts_per_ma = (vbb >= 15 ? 2.5 : 3.0) / 25;
    double segments = 0, grid = 0;
    unsigned used = 0;
    for (const electrode *e = w->electrodes + 1; e < w->electrodes + w->electrode_count; e++) {
        const unsigned pins = pins_on(b, e, unit);
        const double loss = pins * volts_per_ma * pow(output_ma(w, e), 2);
        if (e->is_grid)
            grid = fmax(grid, loss);
        else
            segments += loss;
        used += pins;
    }
    return used ? whole(w->ratings.vcc) * 0.7 + vbb * 0.9 + segments + grid : 0;
}

/* Absolute Maximum Ratings: 800 mW, less 10 mW for each degree over 70 C. */
static double allowed_mw(const wiring *w) {
    return fmax(0, 800 - 10 * fmax(0, whole(w->ratings.ambient) - 70));
}

static void check_conditions(const supplies *s, vfd_time time, findings *found) {
    const struct {
        const char *name, *unit;
        double value, low, high;
    } rows[] = {{"vbb", "V", whole(s->vbb), 8, 76},
                {"vcc", "V", whole(s->vcc), 3, 5.5},
                {"ambient", "C", whole(s->ambient), -40, 125}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        if (rows[i].value < rows[i].low || rows[i].value > rows[i].high)
            findings_add(found, FAILS, "operating-range", time,
                         "%s is %g %s, and the max6920 takes %g to %g %s", rows[i].name,
                         rows[i].value, rows[i].unit, rows[i].low, rows[i].high, rows[i].unit);
}

void ratings_check(const wiring *w, const board *b, vfd_time time, findings *found) {
    if (!w->ratings.given)
        return;
    check_conditions(&w->ratings, time, found);
    for (const electrode *e = w->electrodes + 1; e < w->electrodes + w->electrode_count; e++) {
        /* A segment may be on under every grid, and so gains nothing from multiplexing. */
        const unsigned turns = e->is_grid ? w->grid_count : 1;
        const double limit = fmin(PEAK_MA, CONTINUOUS_MA * sqrt(turns));
        if (is_rated(b, e) && output_ma(w, e) > limit)
            findings_add(found, FAILS, "peak-current", time,
                         "%s %s takes %g mA an output, and the max6920 gives at most %g mA %s",
                         e->is_grid ? "grid" : "segment", e->name.text, output_ma(w, e),
                         floor(limit * 10) / 10,
                         turns > 1 ? "with this many grids" : "continuously");
    }
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        if (dissipation_mw(w, b, unit) > allowed_mw(w))
            findings_add(found, FAILS, "dissipation", time,
                         "u%u dissipates up to %.1f mW, and its package takes %g mW at %g C", unit,
                         dissipation_mw(w, b, unit), allowed_mw(w), whole(w->ratings.ambient));
}

void ratings_check_pulse(const wiring *w, const board *b, const electrode *e, vfd_time from,
                         vfd_time to, findings *found) {
    if (w->ratings.given && to - from > LONGEST_PULSE && output_ma(w, e) > CONTINUOUS_MA &&
        is_rated(b, e))
        findings_add(found, FAILS, "long-pulse", from,
                     "%s gives %g mA for %.7g ms; over %g mA, a pulse may last at most 1 ms",
                     e->name.text, output_ma(w, e), in_ms(to - from), CONTINUOUS_MA);
}

void ratings_print(const wiring *w, const board *b, FILE *out) {
    for (unsigned unit = 0; w->ratings.given && unit < b->unit_count; unit++)
        if (dissipation_mw(w, b, unit) > 0)
            fprintf(out, "  power    u%u dissipates up to %.1f mW, of %g mW allowed at %g C\n",
                    unit, dissipation_mw(w, b, unit), allowed_mw(w), whole(w->ratings.ambient));
}
