#include "checks/electrical/input_levels.h"
#include "checks/electrical/thresholds.h"
#include <math.h>

static bool listens_to(const board_unit *unit, const host_pin *pin) {
    for (unsigned i = 0; unit->chip->inputs[i].name; i++)
        if (unit->inputs[i].kind == NET_HOST && unit->inputs[i].shift == pin->shift &&
            is_logic_input(&unit->chip->inputs[i]))
            return true;
    return false;
}

static bool are_alike(const board_unit *a, const board_unit *b) {
    return a->chip == b->chip && (a->vcc_mv == b->vcc_mv || !a->chip->electrical->vcc_mv.source);
}

bool is_first_of_kind(const board *b, const board_unit *unit) {
    const board_unit *first = b->units;
    while (!are_alike(first, unit))
        first++;
    return first == unit;
}

/* "the max6921 at 5 V" */
static label describe(const board_unit *unit) {
    label l = {""};
    append(l.text, sizeof l.text, "the %s", unit->chip->id);
    if (unit->chip->electrical->vcc_mv.source)
        append(l.text, sizeof l.text, " at %g V", unit->vcc_mv / 1e3);
    return l;
}

void levels_check_range(const vfd_chip *chip, const char *what, int64_t value, vfd_range range,
                        int scale, const char *unit, vfd_time time, findings *found) {
    const double given = (double)value / 1e3, min = (double)range.min / scale,
                 max = (double)range.max / scale;
    if (!range.source || (given >= min && given <= max))
        return;
    label subject = {""};
    append(subject.text, sizeof subject.text, "%s %s %g", chip->id, what, given);
    findings_add_about(found, FINDING_OPERATING_RANGE, subject.text, time,
                       "%s is %g %s, and the %s takes %g to %g %s\n"
                       "That is %g %s too %s, so none of the datasheet's figures is guaranteed.\n"
                       "Bring it into that range, or correct the figure that vfdsim was given.",
                       what, given, unit, chip->id, min, max, unit,
                       given < min ? min - given : given - max, unit, given < min ? "low" : "high");
}

void levels_check_supplies(const board *b, vfd_time time, findings *found) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        if (is_first_of_kind(b, unit))
            levels_check_range(unit->chip, "vcc", unit->vcc_mv, unit->chip->electrical->vcc_mv,
                               1000, "V", time, found);
}

/* The ways in which a level can miss an input's range. */
typedef enum { HIGH_TOO_LOW, HIGH_TOO_HIGH, LOW_TOO_HIGH, LOW_TOO_LOW, MISSES } miss;

static const struct {
    const char *level, *side, *limit, *effect, *cure;
} wording[MISSES] = {
    [HIGH_TOO_LOW] = {"high", "below", "VIH", "The chip may read a 1 as a 0.",
                      "Put a level shifter in between"},
    [HIGH_TOO_HIGH] = {"high", "above", "input limit", "That can damage the input.",
                       "Put a level shifter or a divider in between"},
    [LOW_TOO_HIGH] = {"low", "above", "VIL", "The chip may read a 0 as a 1.",
                      "Check that the grounds are joined, and that no pull-up is too strong"},
    [LOW_TOO_LOW] = {"low", "below", "input limit", "That can damage the input.",
                     "Check that the grounds are joined, and that the probe is coupled for DC"},
};

static bool is_of_high(miss m) {
    return m == HIGH_TOO_LOW || m == HIGH_TOO_HIGH;
}

static vfd_level limit_of(const board_unit *unit, miss m) {
    const vfd_electrical *e = unit->chip->electrical;
    return m == HIGH_TOO_LOW    ? vfd_vih(e, unit->vcc_mv)
           : m == LOW_TOO_LOW   ? e->vil_min
           : m == HIGH_TOO_HIGH ? e->vih_max
                                : vfd_vil(e, unit->vcc_mv);
}

/* By how much `mv` misses that limit of `unit`; not positive if it is within it. */
static int shortfall(const board_unit *unit, miss m, int mv) {
    const vfd_level limit = limit_of(unit, m);
    const int limit_mv = vfd_level_mv(limit, unit->vcc_mv);
    return !limit.source                           ? 0
           : m == HIGH_TOO_LOW || m == LOW_TOO_LOW ? limit_mv - mv
                                                   : mv - limit_mv;
}

/* A second cure, where the chip would take this high level as its own supply. */
static label supply_cure(const board_unit *unit, miss m, int mv) {
    const vfd_range range = unit->chip->electrical->vcc_mv;
    const int supply = (mv + 50) / 100 * 100;
    label l = {""};
    if (is_of_high(m) && (limit_of(unit, m).vcc_percent || unit->chip->electrical->columns) &&
        supply >= range.min && supply <= range.max)
        append(l.text, sizeof l.text,
               ", or run the chip on %g V and say so with --vcc or vcc=", supply / 1e3);
    return l;
}

/* `who` reads on into "3.3 V when high". */
static void report(const board_unit *unit, miss m, const char *who, int mv, bool certain,
                   vfd_time time, findings *found) {
    const label chip = describe(unit);
    const bool fits_5v = m == HIGH_TOO_LOW && shortfall(unit, m, VFD_VCC_DEFAULT_MV) <= 0;
    label subject = {""};
    append(subject.text, sizeof subject.text, "%d %s %s", m, chip.text + sizeof "the", who);
    findings_add_about(found, certain ? FINDING_LOGIC_LEVEL : FINDING_LOGIC_MARGIN, subject.text,
                       time, "%s %g V when %s, which is %g V %s the %g V %s of %s\n%s\n%s%s%s.",
                       who, mv / 1e3, wording[m].level, shortfall(unit, m, mv) / 1e3,
                       wording[m].side, vfd_level_mv(limit_of(unit, m), unit->vcc_mv) / 1e3,
                       wording[m].limit, chip.text, wording[m].effect, wording[m].cure,
                       fits_5v ? ", such as a 74AHCT125 on 5 V" : "",
                       supply_cure(unit, m, mv).text);
}

static void check_link(const board *b, const board_unit *to, const net *n, vfd_time time,
                       findings *found) {
    const board_unit *from = &b->units[n->unit];
    const vfd_electrical *e = from->chip->electrical;
    /* A tube driver has no logic levels, and chips that are alike are made for each other. */
    if (VFD_DRIVERS >> n->shift & 1 || are_alike(from, to))
        return;
    const int least = vfd_level_mv(e->voh, from->vcc_mv),
              most = vfd_level_mv(e->voh_max, from->vcc_mv);
    const int worst[MISSES] = {least, most, vfd_level_mv(e->vol, from->vcc_mv)},
              best[MISSES] = {most, least, 0};
    for (miss m = 0; m < MISSES; m++) {
        const bool certain = shortfall(to, m, best[m]) > 0;
        label who = {""};
        append(who.text, sizeof who.text, "u%u.%s, into u%u, %s", n->unit,
               output_label(from->chip, n->shift).text, (unsigned)(to - b->units),
               !certain            ? "may be"
               : m == HIGH_TOO_LOW ? "is at most"
                                   : "is at least");
        if (shortfall(to, m, worst[m]) > 0)
            report(to, m, who.text, certain ? best[m] : worst[m], certain, time, found);
    }
}

void levels_check_links(const board *b, vfd_time time, findings *found) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        for (unsigned i = 0; unit->chip->inputs[i].name; i++)
            if (unit->inputs[i].kind == NET_LINK)
                check_link(b, unit, &unit->inputs[i], time, found);
}

static bool kind_listens_to(const board *b, const board_unit *kind, const host_pin *pin) {
    for (const board_unit *unit = kind; unit < b->units + b->unit_count; unit++)
        if (are_alike(unit, kind) && listens_to(unit, pin))
            return true;
    return false;
}

/* One message for all the pins that miss a limit, with the level of the worst. */
static void check_pins(const board *b, const board_unit *kind, miss m, const pin_levels *pins,
                       vfd_time time, findings *found) {
    char names[256] = "";
    int worst_mv = 0;
    unsigned count = 0;
    bool certain = false, measured = false;
    for (unsigned i = 0; i < b->pin_count; i++) {
        const double volts = is_of_high(m) ? pins[i].high : pins[i].low;
        if (isnan(volts) || !kind_listens_to(b, kind, &b->pins[i]))
            continue;
        const int step = pins[i].measured ? 10 : 1;
        const int mv = step * (int)lround(fmax(-1e6, fmin(volts, 1e6)) * 1e3 / step);
        const int by = shortfall(kind, m, mv);
        if (by <= 0)
            continue;
        if (!count || by > shortfall(kind, m, worst_mv))
            worst_mv = mv;
        certain |= !pins[i].measured || by > SCOPE_ERROR_MV;
        measured |= pins[i].measured;
        append(names, sizeof names, "%s%s", count++ ? ", " : "", b->pins[i].name);
    }
    append(names, sizeof names, count > 1 ? " settle at" : " settles at");
    if (count)
        report(kind, m, measured ? names : "the host gives", worst_mv, certain, time, found);
}

void levels_check_host(const board *b, const pin_levels *pins, vfd_time time, findings *found) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        for (miss m = 0; m < MISSES && is_first_of_kind(b, unit); m++)
            check_pins(b, unit, m, pins, time, found);
}

void levels_check_lower_supply(const board *b, const board_unit *unit, int32_t vcc_mv,
                               const pin_levels *pins, vfd_time time, findings *found) {
    board_unit lower = *unit;
    lower.vcc_mv = (unsigned)vcc_mv;
    for (unsigned i = 0; i < b->pin_count; i++) {
        if (pins[i].measured || isnan(pins[i].high) || !listens_to(unit, &b->pins[i]))
            continue;
        const int mv = (int)lround(pins[i].high * 1e3);
        if (shortfall(&lower, HIGH_TOO_HIGH, mv) > 0 && shortfall(unit, HIGH_TOO_HIGH, mv) <= 0)
            report(&lower, HIGH_TOO_HIGH, "the host gives", mv, true, time, found);
        return;
    }
}
