#include "checks/electrical/ratings.h"
#include "bench/levels.h"
#include <math.h>
#include <strings.h>

enum { ROOM_TEMPERATURE_C = 25 };

static bool has(const tube_layout *w, rating_key key) {
    return w->ratings.lines[key];
}

static double value(const tube_layout *w, rating_key key) {
    return (double)w->ratings.values[key] / 1e3;
}

static bool drives_tube(const tube_layout *w, unsigned unit) {
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        for (unsigned i = 0; i < e->pin_count; i++)
            if (e->pins[i].unit == unit)
                return true;
    return false;
}

static const vfd_package *named_package(const tube_layout *w, const vfd_chip *chip) {
    for (const vfd_package *p = chip->electrical->packages; p->name; p++)
        if (strcasecmp(p->name, w->ratings.package) == 0)
            return p;
    return NULL;
}

static bool check_package(const tube_layout *w, const board *b, const char *path, error *err) {
    const vfd_chip *chip = b->units->chip;
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        if (drives_tube(w, unit) && named_package(w, chip = b->units[unit].chip))
            return true;
    error_set(err, path, w->ratings.lines[RATING_PACKAGE],
              "the %s has no package '%s'; it comes in", chip->id, w->ratings.package);
    for (const vfd_package *p = chip->electrical->packages; p->name; p++)
        append(err->text, sizeof err->text, " %s", p->name);
    return false;
}

bool ratings_complete(const tube_layout *w, const board *b, const char *path, error *err) {
    if (!w->ratings.first_line)
        return true;
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        if (drives_tube(w, unit) && !b->units[unit].chip->electrical->drives->name)
            return fail_at(
                err, path, w->ratings.first_line,
                "the %s is a chip file, which has no ratings to check: leave out [ratings]",
                b->units[unit].chip->id);
    bool needed[RATING_KEYS] = {[RATING_VBB] = true, [RATING_SEGMENT_CURRENT] = true};
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        needed[RATING_GRID_CURRENT] |= e->is_grid && e->pin_count;
    for (rating_key key = 0; key < RATING_KEYS; key++)
        if (needed[key] && !has(w, key))
            return fail_at(err, path, w->ratings.first_line, "[ratings] needs '%s' too",
                           rating_names[key]);
    return !has(w, RATING_PACKAGE) || check_package(w, b, path, err);
}

/* Tied outputs share their electrode's current. */
static double output_ma(const tube_layout *w, const electrode *e) {
    return value(w, e->is_grid ? RATING_GRID_CURRENT : RATING_SEGMENT_CURRENT) / e->pin_count;
}

/* Whether only one such electrode is on at a time. A segment may be on under every grid. */
static bool takes_turns(const tube_layout *w, const electrode *e) {
    return e->is_grid && w->grid_count > 1;
}

static const vfd_chip *chip_of(const board *b, const electrode *e, unsigned pin) {
    return b->units[e->pins[pin].unit].chip;
}

/* Every driver is in one of its chip's classes. */
static const vfd_drive *drive_of(const board *b, const electrode *e, unsigned pin) {
    const vfd_drive *drive = chip_of(b, e, pin)->electrical->drives;
    while (drive[1].name && !(drive->outputs >> e->pins[pin].bit & 1))
        drive++;
    return drive;
}

static double allowed_mw(const vfd_electrical *figures, const vfd_package *p, double ambient) {
    if (p->c_per_w)
        return fmax(0, 1e3 * (figures->temperature_c.max - ambient) / p->c_per_w);
    return p->mw ? fmax(0, p->mw - p->derate_uw * fmax(0, ambient - p->derate_above_c) / 1e3) : NAN;
}

/* The one that the file names, or else the one that takes least. */
static const vfd_package *package_of(const tube_layout *w, const vfd_chip *chip, double ambient) {
    const vfd_electrical *figures = chip->electrical;
    const vfd_package *named = named_package(w, chip), *weakest = figures->packages;
    for (const vfd_package *p = figures->packages; p->name; p++)
        if (allowed_mw(figures, p, ambient) < allowed_mw(figures, weakest, ambient))
            weakest = p;
    return named ? named : weakest;
}

static double loss_mw(const tube_layout *w, const board *b, const electrode *e, unsigned unit) {
    const bool weak =
        w->ratings.values[RATING_VBB] < b->units[unit].chip->electrical->weak_below_mv;
    double ohms = 0;
    for (unsigned i = 0; i < e->pin_count; i++)
        if (e->pins[i].unit == unit)
            ohms += weak ? drive_of(b, e, i)->weak_ohms : drive_of(b, e, i)->ohms;
    return e->pin_count ? ohms * pow(output_ma(w, e), 2) / 1e3 : 0;
}

/* The MAX6920's formula, with each chip's own figures: every segment and one grid are on. */
bool ratings_dissipation(const tube_layout *w, const board *b, unsigned unit, dissipation *d) {
    if (!w->ratings.first_line || !drives_tube(w, unit))
        return false;
    const vfd_chip *chip = b->units[unit].chip;
    const vfd_electrical *figures = chip->electrical;
    const double vcc = has(w, RATING_VCC) ? value(w, RATING_VCC) : b->units[unit].vcc_mv / 1e3;
    double steady = (vcc * figures->icc_ua + value(w, RATING_VBB) * figures->ibb_ua) / 1e3,
           turn = 0;
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++) {
        if (takes_turns(w, e))
            turn = fmax(turn, loss_mw(w, b, e, unit));
        else
            steady += loss_mw(w, b, e, unit);
    }
    const double ambient = has(w, RATING_AMBIENT) ? value(w, RATING_AMBIENT) : ROOM_TEMPERATURE_C;
    const vfd_package *package = package_of(w, chip, ambient);
    *d =
        (dissipation){steady + turn, ambient, allowed_mw(figures, package, ambient), package->name};
    return true;
}

static void check_conditions(const tube_layout *w, const board_unit *unit, vfd_time time,
                             findings *found) {
    const vfd_electrical *figures = unit->chip->electrical;
    const int64_t *values = w->ratings.values;
    levels_check_range(unit->chip, "vbb", values[RATING_VBB], figures->vbb_mv, 1000, "V", time,
                       found);
    /* The unit's own supply is checked in every run. */
    if (has(w, RATING_VCC) && values[RATING_VCC] != unit->vcc_mv)
        levels_check_range(unit->chip, "vcc", values[RATING_VCC], figures->vcc_mv, 1000, "V", time,
                           found);
    if (has(w, RATING_AMBIENT))
        levels_check_range(unit->chip, "ambient", values[RATING_AMBIENT], figures->temperature_c, 1,
                           "C", time, found);
}

static void check_current(const tube_layout *w, const board *b, const electrode *e, vfd_time time,
                          findings *found) {
    for (unsigned i = 0; i < e->pin_count; i++) {
        const vfd_drive *drive = drive_of(b, e, i);
        const bool pulsed = drive->peak_ua && takes_turns(w, e);
        /* Pulses may heat an output as much as its continuous current does. */
        const double limit = (pulsed ? fmin(drive->peak_ua, drive->source_ua * sqrt(w->grid_count))
                                     : drive->source_ua) /
                             1e3;
        if (output_ma(w, e) <= limit)
            continue;
        label subject = {""};
        append(subject.text, sizeof subject.text, "%d %s %s", e->is_grid, chip_of(b, e, i)->id,
               drive->name);
        findings_add_about(found, FINDING_PEAK_CURRENT, subject.text, time,
                           "%s %s takes %g mA an output, and the %s gives at most %g mA %s\n"
                           "The output is too weak for this electrode.\n"
                           "Lower the current, use a stronger output, or tie outputs together.",
                           e->is_grid ? "grid" : "segment", e->name.text, output_ma(w, e),
                           chip_of(b, e, i)->id, floor(limit * 10 + 1e-9) / 10,
                           pulsed ? "with this many grids" : "there continuously");
        return;
    }
}

void ratings_check(const tube_layout *w, const board *b, vfd_time time, findings *found) {
    if (!w->ratings.first_line)
        return;
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        check_current(w, b, e, time, found);
    for (unsigned unit = 0; unit < b->unit_count; unit++) {
        dissipation d;
        if (!ratings_dissipation(w, b, unit, &d))
            continue;
        check_conditions(w, &b->units[unit], time, found);
        label name = {""};
        append(name.text, sizeof name.text, "u%u", unit);
        if (d.mw > d.allowed_mw)
            findings_add_about(
                found, FINDING_DISSIPATION, name.text, time,
                "%s dissipates up to %.1f mW, and its %s package takes %.4g mW at %g C\n"
                "The chip would overheat with every segment lit.\n"
                "Lower the currents or vbb, or share the load among more chips.",
                name.text, d.mw, d.package, d.allowed_mw, d.ambient_c);
    }
}

void ratings_check_pulse(const tube_layout *w, const board *b, const electrode *e, vfd_time from,
                         vfd_time to, findings *found) {
    for (unsigned i = 0; w->ratings.first_line && i < e->pin_count; i++) {
        const vfd_time longest = chip_of(b, e, i)->electrical->longest_pulse;
        const double continuous = drive_of(b, e, i)->source_ua / 1e3;
        if (!longest || to - from <= longest || output_ma(w, e) <= continuous)
            continue;
        findings_add(found, FINDING_LONG_PULSE, from,
                     "%s gives %g mA for %.7g ms; over %g mA, a pulse may last at most %g ms\n"
                     "The scan is too slow for this current, or it stops with a grid on.\n"
                     "Scan faster, and blank the tube while the scan is stopped.",
                     e->name.text, output_ma(w, e), (double)(to - from) / 1e9, continuous,
                     (double)longest / 1e9);
        return;
    }
}

void ratings_print(const tube_layout *w, const board *b, FILE *out) {
    for (unsigned unit = 0; unit < b->unit_count; unit++) {
        dissipation d;
        if (!ratings_dissipation(w, b, unit, &d))
            continue;
        fprintf(out, "  power    u%u dissipates up to %.1f mW", unit, d.mw);
        if (isnan(d.allowed_mw))
            fputs("; its datasheet gives no limit\n", out);
        else
            fprintf(out, ", of %.4g mW allowed at %g C in %s\n", d.allowed_mw, d.ambient_c,
                    d.package);
    }
}
