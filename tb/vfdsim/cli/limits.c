/* `limits`: a chip's timing table and electrical figures. */
#include "cli/commands.h"
#include "io/quantity.h"
#include <stdarg.h>
#include <stdlib.h>

#define FIGURE_ROW "%-31s  %-38s  %s\n"
#define FROM_VOH "derived: the drop of VOH, over its current"

static quantity cell(vfd_time figure) {
    return figure ? format_ns(figure) : (quantity){"-"};
}

/* The supplies for which the datasheet gives the row. */
static label supplies_of(const vfd_chip *chip, const vfd_limit *limit) {
    label l = {""};
    const vfd_column *column = chip->electrical->columns;
    if (limit->flags & (VFD_LOW_VCC | VFD_HIGH_VCC))
        append(l.text, sizeof l.text, limit->flags & VFD_LOW_VCC ? "< 4.5" : ">= 4.5");
    if (!column || (!limit->from_mv && !limit->to_mv && column[1].to_mv))
        return l;
    while (column[1].to_mv && column[1].from_mv <= limit->from_mv)
        column++;
    if (limit->flags & VFD_BETWEEN)
        append(l.text, sizeof l.text, "%g-%g", column->to_mv / 1e3, column[1].from_mv / 1e3);
    else
        append(l.text, sizeof l.text, column->from_mv < column->to_mv ? "%g-%g" : "%g",
               column->from_mv / 1e3, column->to_mv / 1e3);
    return l;
}

static void put_row(const vfd_chip *chip, const vfd_limit *limit) {
    const bool guaranteed = !(limit->flags & VFD_ADVISORY) && (limit->min || limit->max);
    const char *kind = guaranteed                    ? limit->outputs ? "delay" : "input"
                       : limit->flags & VFD_ADVISORY ? "warning"
                                                     : "typical";
    printf("%-19s %-7s %9s %5s %8s  %-6s  %s", limit->name, kind,
           cell(limit->min > 1 ? limit->min : 0).text, cell(limit->typ).text, cell(limit->max).text,
           supplies_of(chip, limit).text, limit->source);
    if (limit->min_leeway)
        printf("; a warning down to %s", format_ns(limit->min - limit->min_leeway).text);
    if (limit->max_leeway)
        printf("; a warning up to %s", format_ns(limit->max + limit->max_leeway).text);
    putchar('\n');
}

static void put_timing(const vfd_chip *chip, unsigned vcc_mv) {
    printf("%s: times in ns; a frequency shows as its period\n\n", chip->id);
    printf("%-19s %-7s %9s %5s %8s  %-6s  %s\n", "limit", "kind", "min", "typ", "max", "VCC",
           "in the datasheet");
    for (const vfd_limit *limit = chip->limits; limit->name; limit++)
        if (vcc_mv ? vfd_limit_applies(limit, vcc_mv) : !(limit->flags & VFD_BETWEEN))
            put_row(chip, limit);
    for (const vfd_limit *limit = chip->electrical->edge_limits; limit && limit->name; limit++)
        put_row(chip, limit);
}

PRINTF_LIKE(3)
static void put_figure(const char *name, const char *source, const char *format, ...) {
    if (!source)
        return;
    label figure;
    va_list args;
    va_start(args, format);
    vsnprintf(figure.text, sizeof figure.text, format, args);
    va_end(args);
    printf(FIGURE_ROW, name, figure.text, source);
}

/* In volts if the supply is known, and else as the datasheet has it. */
static void put_level(const char *name, const char *bound, vfd_level level, unsigned vcc_mv) {
    if (vcc_mv || !level.vcc_percent)
        put_figure(name, level.source, "%s %g V", bound, vfd_level_mv(level, vcc_mv) / 1e3);
    else if (level.mv)
        put_figure(name, level.source, "%s VCC %c %g V", bound, level.mv < 0 ? '-' : '+',
                   abs(level.mv) / 1e3);
    else if (level.vcc_percent == 100)
        put_figure(name, level.source, "%s VCC", bound);
    else
        put_figure(name, level.source, "%s %g VCC", bound, level.vcc_percent / 1e2);
}

/* With no supply given, a datasheet that has columns gets a line for each. */
static void put_threshold(const char *name, const char *bound, const vfd_electrical *e,
                          vfd_level (*level_at)(const vfd_electrical *, unsigned),
                          unsigned vcc_mv) {
    const bool by_column =
        !vcc_mv && e->columns && (e->columns->vil.source || e->columns->vih.source);
    if (!by_column)
        put_level(name, bound, level_at(e, vcc_mv), vcc_mv);
    for (const vfd_column *column = e->columns; by_column && column->to_mv; column++) {
        const unsigned mv = (column->from_mv + column->to_mv) / 2;
        label l = {""};
        append(l.text, sizeof l.text, "%s at %g V", name, mv / 1e3);
        put_level(l.text, bound, level_at(e, mv), mv);
    }
}

static void put_levels(const vfd_chip *chip, unsigned vcc_mv) {
    const vfd_electrical *e = chip->electrical;
    put_threshold("input low (VIL)", "at most", e, vfd_vil, vcc_mv);
    put_threshold("input high (VIH)", "at least", e, vfd_vih, vcc_mv);
    put_level("input high", "at most", e->vih_max, vcc_mv);
    put_level("input low", "at least", e->vil_min, vcc_mv);
    for (const vfd_port *port = chip->inputs; port->name; port++) {
        if ((e->pulled_low | e->pulled_high) & vfd_port_mask(port))
            put_figure(port->name, e->pull_source, "%s while nothing drives it",
                       e->pulled_low & vfd_port_mask(port) ? "low" : "high");
        if (e->driven_by_chip.pin & vfd_port_mask(port))
            put_figure(
                port->name, e->driven_by_chip.source, "an output while %s is high",
                vfd_port_at(chip->inputs, (unsigned)__builtin_ctz(e->driven_by_chip.when.high))
                    ->name);
    }
    if (!vfd_role_port(chip, VFD_ROLE_SERIAL_OUT))
        return;
    put_level("dout low (VOL)", "at most", e->vol, vcc_mv);
    put_level("dout high (VOH)", "at least", e->voh, vcc_mv);
    put_level("dout high", "at most", e->voh_max, vcc_mv);
}

static void put_ratings(const vfd_electrical *e) {
    put_figure("logic supply (vcc)", e->vcc_mv.source, "%g to %g V", e->vcc_mv.min / 1e3,
               e->vcc_mv.max / 1e3);
    put_figure("tube supply (vbb)", e->vbb_mv.source, "%g to %g V", e->vbb_mv.min / 1e3,
               e->vbb_mv.max / 1e3);
    put_figure(e->of_junction ? "junction temperature" : "ambient temperature",
               e->temperature_c.source, "%d to %d C", e->temperature_c.min, e->temperature_c.max);
    put_figure("current from vcc", e->icc_ua ? e->current_source : NULL, "%g mA", e->icc_ua / 1e3);
    put_figure("current from vbb", e->ibb_ua ? e->current_source : NULL, "%g mA", e->ibb_ua / 1e3);
    put_figure("the same, with outputs low", e->dark_source, "%g mA", e->ibb_dark_ua / 1e3);
}

static void put_rules(const vfd_electrical *e) {
    put_figure("the chip is off", e->runs_from_source, "below a vbb of %g V",
               e->runs_from_vbb_mv / 1e3);
    for (const vfd_supply_rule *rule = e->supply_rules; rule && rule->text; rule++)
        put_figure("forbidden", rule->source, "%s", rule->text);
    put_figure("forbidden", e->tie_within_package, "outputs of two packages are tied");
    put_figure("unused outputs", e->keep_unused_low, "should be low");
}

static label two_words(const char *first, const char *second) {
    label l = {""};
    append(l.text, sizeof l.text, "%s %s", first, second);
    return l;
}

static void put_drives(const vfd_electrical *e) {
    for (const vfd_drive *d = e->drives; d->name; d++) {
        const label current = two_words("current of", d->name),
                    ohms = two_words("resistance of", d->name);
        if (d->peak_ua)
            put_figure(current.text, d->source, "at most %g mA, or %g mA for %g ms",
                       d->source_ua / 1e3, d->peak_ua / 1e3, (double)e->longest_pulse / 1e9);
        else
            put_figure(current.text, d->source, "at most %g mA", d->source_ua / 1e3);
        if (d->weak_ohms)
            put_figure(ohms.text, FROM_VOH, "%u ohm, or %u with vbb below %g V", d->ohms,
                       d->weak_ohms, e->weak_below_mv / 1e3);
        else
            put_figure(ohms.text, FROM_VOH, "%u ohm", d->ohms);
    }
}

static void put_falls(const vfd_chip *chip) {
    for (const vfd_port *port = chip->outputs; port->name; port++)
        if (port->fall)
            put_figure(two_words("fall time of", port->name).text, chip->electrical->fall_source,
                       "%s", format_duration(port->fall).text);
}

static void put_packages(const vfd_electrical *e) {
    for (const vfd_package *p = e->packages; p->name; p++) {
        const label name = two_words("dissipation in", p->name);
        if (p->c_per_w && p->mw)
            put_figure(name.text, e->package_source, "%u mW, and by the junction at %u C/W", p->mw,
                       p->c_per_w);
        else if (p->c_per_w)
            put_figure(name.text, e->package_source, "by the junction, at %u C/W", p->c_per_w);
        else if (p->derate_uw)
            put_figure(name.text, e->package_source, "%u mW, less %g mW/C above %d C", p->mw,
                       p->derate_uw / 1e3, p->derate_above_c);
        else
            put_figure(name.text, e->package_source, p->mw ? "%u mW" : "no figure", p->mw);
    }
}

/* Packages that stand together and have the same pins share a list. */
static void put_pins(const vfd_package *packages) {
    for (const vfd_package *p = packages; p->name; p++) {
        if (!p->leads)
            continue;
        printf("\npins in %s", p->name);
        for (; p[1].leads == p->leads; p++)
            printf(", %s", p[1].name);
        putchar('\n');
        for (const vfd_lead *lead = p->leads; lead->name; lead++) {
            label numbers = {""};
            append(numbers.text, sizeof numbers.text, lead->first == lead->last ? "%u" : "%u to %u",
                   lead->first, lead->last);
            printf("%-19s %s\n", numbers.text, lead->name);
        }
    }
}

static bool check_vcc(const vfd_chip *chip, unsigned vcc_mv, error *err) {
    const vfd_range range = chip->electrical->vcc_mv;
    return !vcc_mv || !range.source || ((int)vcc_mv >= range.min && (int)vcc_mv <= range.max) ||
           fail(err, "the %s takes a VCC of %g to %g V, not %g V", chip->id, range.min / 1e3,
                range.max / 1e3, vcc_mv / 1e3);
}

static bool list(const options *o, error *err) {
    if (o->operand_count != 1)
        return fail(err, "limits needs one chip, as in: vfdsim limits max6920");
    board b = {0};
    const bool ok =
        board_add(&b, o->operands[0], 1, err) && check_vcc(b.units->chip, o->vcc_mv, err);
    if (ok) {
        const vfd_chip *chip = b.units->chip;
        put_timing(chip, o->vcc_mv);
        printf("\n" FIGURE_ROW, "electrical", "figure", "in the datasheet");
        put_levels(chip, o->vcc_mv);
        put_ratings(chip->electrical);
        put_drives(chip->electrical);
        put_falls(chip);
        put_packages(chip->electrical);
        put_rules(chip->electrical);
        put_pins(chip->electrical->packages);
    }
    board_free(&b);
    return ok;
}

verdict command_limits(const options *o, error *err) {
    return list(o, err) ? VERDICT_PASS : VERDICT_ERROR;
}
