#include "checks/electrical/ratings.h"
#include "checks/electrical/input_levels.h"
#include "checks/electrical/thresholds.h"
#include "display/rated_chips.h"
#include "io/memory.h"
#include <math.h>

static bool has(const tube_layout *w, rating_key key) {
    return w->ratings.lines[key];
}

static double value(const tube_layout *w, rating_key key) {
    return (double)w->ratings.values[key] / 1e3;
}

double ratings_ma(const tube_layout *w, const electrode *e) {
    return value(w, e->is_grid ? RATING_GRID_CURRENT : RATING_SEGMENT_CURRENT);
}

/* An inverting stage carries its electrode's current in the chip's place. */
const vfd_drive *ratings_drive(const tube_layout *w, const board *b, const electrode *e,
                               unsigned pin) {
    const vfd_drive *drive = b->units[e->pins[pin].unit].chip->electrical->drives;
    for (; w->ratings.first_line && !e->inverted && drive && drive->name; drive++)
        if (drive->outputs >> e->pins[pin].bit & 1)
            return drive;
    return NULL;
}

/* The lesser of the package's own figure and the junction's; NAN with neither. */
static double allowed_mw(const vfd_electrical *figures, const vfd_package *p, double ambient) {
    const double own =
        p->mw ? p->mw - p->derate_uw * fmax(0, ambient - p->derate_above_c) / 1e3 : NAN;
    const double junction =
        p->c_per_w ? 1e3 * (figures->temperature_c.max - ambient) / p->c_per_w : NAN;
    return fmin(own, junction) < 0 ? 0 : fmin(own, junction);
}

/* The one that the file names, or else the one that takes least; null if the chip lists none. */
static const vfd_package *package_of(const tube_layout *w, const vfd_chip *chip, double ambient) {
    const vfd_electrical *figures = chip->electrical;
    const vfd_package *named = named_package(w, chip), *weakest = NULL;
    for (const vfd_package *p = figures->packages; p && p->name; p++)
        if (!weakest || allowed_mw(figures, p, ambient) < allowed_mw(figures, weakest, ambient))
            weakest = p;
    return named ? named : weakest;
}

/* In `unit`, while as many of the outputs that share the current as can be are its own. */
static double loss_mw(const tube_layout *w, const board *b, const electrode *e, unsigned sharing,
                      unsigned unit) {
    const bool weak =
        w->ratings.values[RATING_VBB] < b->units[unit].chip->electrical->weak_below_mv;
    double mw = 0;
    for (unsigned i = 0, taken = 0; i < e->pin_count && taken < sharing; i++) {
        const vfd_drive *drive = ratings_drive(w, b, e, i);
        if (!drive || e->pins[i].unit != unit)
            continue;
        mw += (weak ? drive->weak_ohms : drive->ohms) * pow(ratings_ma(w, e) / sharing, 2) / 1e3;
        taken++;
    }
    return mw;
}

/* The tube file's, or the run's own if that was higher. */
static double highest_vbb(const tube_layout *w, const board *b, const result *r) {
    const struct supply_span *run = &r->measured.supplies[SUPPLY_VBB];
    return fmax(value(w, RATING_VBB),
                run->seen ? (run->most_mv - b->supplies[SUPPLY_VBB].error_mv) / 1e3 : 0);
}

/* The MAX6920's formula, with each chip's own figures: every segment and one grid are on. It
 * leaves out that a chip may draw more with all its outputs low. */
static dissipation dissipation_of(const tube_layout *w, const board *b, const unsigned *sharing,
                                  unsigned unit, const vfd_package *package, double vbb,
                                  double ambient) {
    const vfd_electrical *figures = b->units[unit].chip->electrical;
    const double vcc = has(w, RATING_VCC) ? value(w, RATING_VCC) : b->units[unit].vcc_mv / 1e3;
    const double logic = vcc * figures->icc_ua / 1e3;
    double steady = 0, turn = 0;
    for (unsigned n = 0; n < w->electrode_count; n++) {
        const double mw = loss_mw(w, b, &w->electrodes[n], sharing[n], unit);
        if (w->electrodes[n].is_grid && w->grid_count > 1)
            turn = fmax(turn, mw);
        else
            steady += mw;
    }
    const double lit = logic + vbb * figures->ibb_ua / 1e3 + steady + turn;
    const double dark = logic + vbb * fmax(figures->ibb_dark_ua, figures->ibb_ua) / 1e3;
    return (dissipation){unit,         fmax(lit, dark), lit,
                         dark,         ambient,         allowed_mw(figures, package, ambient),
                         package->name};
}

static void report_heat(const vfd_chip *chip, const vfd_package *package, dissipation d,
                        result *r) {
    const double junction_c = d.ambient_c + d.mw * package->c_per_w / 1e3;
    const bool dark = d.dark_mw > d.lit_mw;
    label name = {""}, junction = {""};
    append(name.text, sizeof name.text, "u%u", d.unit);
    if (package->c_per_w && junction_c > chip->electrical->temperature_c.max)
        append(junction.text, sizeof junction.text, ": its junction would reach %.0f C",
               junction_c);
    findings_add_about(&r->findings, FINDING_DISSIPATION, name.text, r->start,
                       "%s dissipates up to %.1f mW, and its %s package takes %.4g mW at %g C\n"
                       "The chip would overheat with %s%s.\n%s",
                       name.text, d.mw, d.package, d.allowed_mw, d.ambient_c,
                       dark ? "all its outputs low" : "every segment lit", junction.text,
                       dark ? "Lower vbb or the ambient, since the load makes no difference."
                            : "Lower the currents or vbb, or share the load among more chips.");
}

void ratings_check_dissipation(const tube_layout *w, const board *b, const unsigned *sharing,
                               result *r) {
    const double ambient = has(w, RATING_AMBIENT) ? value(w, RATING_AMBIENT) : ROOM_TEMPERATURE_C;
    measurements *m = &r->measured;
    size_t index = 0;
    for (unsigned unit = 0; w->ratings.first_line && unit < b->unit_count; unit++) {
        const vfd_package *package = package_of(w, b->units[unit].chip, ambient);
        if (!package || !drives_tube(w, unit))
            continue;
        if (index == m->dissipation_count)
            PUSH(m->dissipations, m->dissipation_count)->unit = unit;
        dissipation *d = &m->dissipations[index++];
        const bool reported = d->mw > d->allowed_mw;
        *d = dissipation_of(w, b, sharing, unit, package, highest_vbb(w, b, r), ambient);
        if (d->mw > d->allowed_mw && !reported)
            report_heat(b->units[unit].chip, package, *d, r);
    }
}

static void check_analog(const tube_layout *w, const board *b, const vfd_chip *chip, result *r) {
    const struct supply_span *volts = &r->measured.supplies[SUPPLY_ANALOG];
    const int64_t most_mv =
        w->ratings.values[RATING_VBB] + CLAMP_MV + b->supplies[SUPPLY_ANALOG].error_mv;
    if (vfd_role_port(chip, VFD_ROLE_ANALOG) && volts->seen && volts->most_mv > most_mv)
        findings_add(&r->findings, FINDING_OPERATING_RANGE, r->start,
                     "vd reaches %g V, and the tube file's vbb is only %g V\n"
                     "That can damage the input.\n"
                     "Take VD from a divider on the chip's own supply.",
                     volts->most_mv / 1e3, value(w, RATING_VBB));
}

void ratings_check_conditions(const tube_layout *w, const board *b, result *r) {
    const int64_t *values = w->ratings.values;
    for (unsigned i = 0; w->ratings.first_line && i < b->unit_count; i++) {
        const vfd_chip *chip = b->units[i].chip;
        const vfd_electrical *figures = chip->electrical;
        if (!drives_tube(w, i))
            continue;
        levels_check_range(chip, "vbb", values[RATING_VBB], figures->vbb_mv, 1000, "V", r->start,
                           &r->findings);
        if (!b->supplies[SUPPLY_VBB].named)
            check_analog(w, b, chip, r);
        /* The unit's own supply is checked in every run. */
        if (has(w, RATING_VCC) && values[RATING_VCC] != b->units[i].vcc_mv)
            levels_check_range(chip, "vcc", values[RATING_VCC], figures->vcc_mv, 1000, "V",
                               r->start, &r->findings);
        if (has(w, RATING_AMBIENT))
            levels_check_range(chip, "ambient", values[RATING_AMBIENT], figures->temperature_c, 1,
                               "C", r->start, &r->findings);
    }
}
