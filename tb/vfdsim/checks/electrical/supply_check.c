/* Changes at one time happen together, so each instant is judged once it is over. */
#include "checks/electrical/supply_check.h"
#include "checks/electrical/input_levels.h"
#include "checks/electrical/thresholds.h"
#include "io/memory.h"
#include <stdlib.h>
#include <sys/param.h>

typedef struct {
    vfd_inputs inputs;
    vfd_edges edges;      /* in this instant */
    int32_t clocked_mv;   /* the least vcc at which it has been clocked; 0 before that */
    unsigned broken;      /* a bit for each of the chip's rules, while it is */
    bool tube_was_up;     /* since the logic came on */
    bool was_on, was_lit; /* the logic, and the outputs too, have had their supplies */
    enum { CLOCK_IDLE, CLOCK_BEGUN, CLOCK_REPORTED } clock; /* since the logic went off */
    struct excursion {                                      /* of a supply, past its range */
        enum { WITHIN, OUTSIDE, REPORTED } state;
        vfd_time since;
        int32_t mv, bound_mv; /* the furthest that it has gone, and the end of the range */
    } excursions[SUPPLIES];
} watched;

struct supply_check {
    observer observer;
    const board *b;
    bool lights_tube;
    result *result;
    watched *units;
    supply_levels levels;
    vfd_time now;
    bool begun, pending;
    bool vbb_switched; /* by a logic signal, which gives no volts to report */
    bool began_off;    /* the run's first vcc was too low for some chip */
};

static int32_t mv_of(const supply_check *c, const board_unit *unit, supply_id id) {
    return unit_supply_mv(c->b, unit, id, &c->levels);
}

static int32_t error_of(const supply_check *c, supply_id id) {
    return c->b->supplies[id].error_mv;
}

/* The logic inputs whose nets are these host pins. */
static vfd_inputs inputs_on(const board_unit *unit, host_levels pins) {
    vfd_inputs found = 0;
    for (unsigned i = 0; unit->chip->inputs[i].name; i++)
        if (unit->inputs[i].kind == NET_HOST && pins >> unit->inputs[i].shift & 1 &&
            is_logic_input(&unit->chip->inputs[i]))
            found |= (vfd_inputs)vfd_port_mask(&unit->chip->inputs[i]);
    return found;
}

static bool is_latching(const vfd_chip *chip, const watched *w) {
    return w->edges & vfd_role_edges(chip, VFD_ROLE_LATCH) ||
           (chip->transparent && vfd_holds(vfd_role_active(chip, VFD_ROLE_LATCH), w->inputs) &&
            w->edges & vfd_role_edges(chip, VFD_ROLE_CLOCK));
}

/* A pin that is tied high is taken to be on the chip's own supply. In a trace, a high pin may be
 * following the supply through a pull-up, and is known only to be above VIL. */
static unsigned input_facts(const supply_check *c, const board_unit *unit, const watched *w) {
    const vfd_electrical *e = unit->chip->electrical;
    const supply_id logic = logic_supply(unit->chip);
    const int64_t clamp_mv = (int64_t)mv_of(c, unit, logic) + CLAMP_MV;
    const bool traced = error_of(c, logic);
    const vfd_inputs driven =
        inputs_on(unit, ~(c->levels.undriven | c->b->tied | (c->b->idle & ~c->b->driven))) |
        board_linked(unit);
    unsigned facts = inputs_on(unit, c->levels.undriven) & ~e->pulled_high ? VFD_INPUT_UNKNOWN : 0;
    if (w->inputs & driven &&
        (!traced || clamp_mv < vfd_level_mv(vfd_vil(e, unit->vcc_mv), unit->vcc_mv)))
        facts |= VFD_INPUT_HIGH | (clamp_mv < vfd_level_mv(vfd_vih(e, unit->vcc_mv), unit->vcc_mv)
                                       ? VFD_INPUT_OVER_SUPPLY
                                       : 0);
    return facts | (is_latching(unit->chip, w) ? VFD_LATCHING : 0);
}

/* A converter at rest passes its input on, so a tube supply is up only above the logic's range.
 * One that has yet to be stated is up if the board was running at the start. */
static unsigned tube_facts(const supply_check *c, const board_unit *unit, watched *w) {
    if (!c->b->supplies[SUPPLY_VBB].named)
        return 0;
    const int32_t vbb = mv_of(c, unit, SUPPLY_VBB), error = error_of(c, SUPPLY_VBB);
    const int32_t vcc = MIN(mv_of(c, unit, SUPPLY_VCC), unit->chip->electrical->vcc_mv.max);
    const bool up =
        c->levels.vbb_assumed ? !c->began_off : vbb - error > unit->chip->electrical->vcc_mv.max;
    w->tube_was_up |= up;
    return up                                    ? VFD_TUBE_SUPPLY_UP
           : w->tube_was_up && vbb < vcc - error ? VFD_TUBE_SUPPLY_DROPPED
                                                 : 0;
}

/* "vcc is 0 V and vbb is 60 V" */
static label describe_levels(const supply_check *c, const board_unit *unit) {
    label l = {""};
    for (supply_id id = logic_supply(unit->chip); id < SUPPLY_ANALOG; id++)
        if (c->b->supplies[id].named && mv_of(c, unit, id) != SUPPLY_UNSTATED)
            append(l.text, sizeof l.text, "%s%s is %g V", l.text[0] ? " and " : ", when ",
                   supply_names[id], mv_of(c, unit, id) / 1e3);
    return l;
}

/* " (clk, din)": the inputs that a rule is about, if it is about any. */
static label describe_inputs(const supply_check *c, const board_unit *unit, const watched *w,
                             unsigned when) {
    const vfd_inputs unknown = inputs_on(unit, c->levels.undriven);
    const vfd_inputs meant = when & VFD_INPUT_UNKNOWN ? unknown
                             : when & (VFD_INPUT_HIGH | VFD_INPUT_OVER_SUPPLY)
                                 ? w->inputs & ~unknown
                                 : 0;
    label l = {""};
    for (const vfd_port *port = unit->chip->inputs; port->name; port++)
        if (meant & vfd_port_mask(port) && is_logic_input(port))
            append(l.text, sizeof l.text, "%s%s", l.text[0] ? ", " : " (", port->name);
    append(l.text, sizeof l.text, "%s", l.text[0] ? ")" : "");
    return l;
}

static void judge_rules(supply_check *c, const board_unit *unit, watched *w, bool off) {
    const vfd_supply_rule *const rules = unit->chip->electrical->supply_rules;
    w->tube_was_up &= !off;
    const unsigned facts =
        (off ? VFD_LOGIC_OFF : 0) | tube_facts(c, unit, w) | input_facts(c, unit, w);
    for (unsigned i = 0; rules && rules[i].text; i++) {
        const bool broken = (facts & rules[i].when) == rules[i].when;
        const bool is_new = !(w->broken >> i & 1) || rules[i].when & VFD_LATCHING;
        w->broken = (w->broken & ~(1U << i)) | (unsigned)broken << i;
        if (!broken || !is_new)
            continue;
        label subject = {""};
        append(subject.text, sizeof subject.text, "%u %s", i, unit->chip->id);
        findings_add_about(&c->result->findings,
                           rules[i].advisory ? FINDING_UNPOWERED_INPUT : FINDING_SUPPLY_ORDER,
                           subject.text, c->now,
                           "on u%u, %s%s\nThe %s's datasheet forbids that%s.\n%s",
                           (unsigned)(unit - c->b->units), rules[i].text,
                           describe_inputs(c, unit, w, rules[i].when).text, unit->chip->id,
                           describe_levels(c, unit).text, rules[i].cure);
    }
}

/* In a trace, one edge may be the clock's pin following the supply, so it takes a whole pulse. */
static void judge_clock(supply_check *c, const board_unit *unit, watched *w, bool off) {
    const vfd_chip *chip = unit->chip;
    const supply_id logic = logic_supply(chip);
    if (!off)
        w->clock = CLOCK_IDLE;
    if (!off || w->clock == CLOCK_REPORTED || !vfd_holds(chip->shifts, w->inputs) ||
        !(w->edges & (w->clock == CLOCK_BEGUN ? VFD_CHANGE(vfd_role_pins(chip, VFD_ROLE_CLOCK))
                                              : vfd_role_edges(chip, VFD_ROLE_CLOCK))))
        return;
    w->clock = w->clock == CLOCK_IDLE && error_of(c, logic) ? CLOCK_BEGUN : CLOCK_REPORTED;
    if (w->clock == CLOCK_REPORTED)
        findings_add_about(&c->result->findings, FINDING_OPERATING_RANGE, chip->id, c->now,
                           "u%u is clocked while %s is %g V, and the %s is off below %g V\n"
                           "Those bits are lost, and the chip comes back as from power-up.\n"
                           "Wait for the supply before you send a word.",
                           (unsigned)(unit - c->b->units), supply_names[logic],
                           mv_of(c, unit, logic) / 1e3, chip->id,
                           supply_needs_mv(chip, logic) / 1e3);
}

/* The levels and the columns are judged at the highest vcc. A chip that is clocked on less is in
 * use there too, and is not just on its way up or down. */
static void judge_lower_supply(supply_check *c, const board_unit *unit, watched *w) {
    const int32_t mv = mv_of(c, unit, SUPPLY_VCC), error = error_of(c, SUPPLY_VCC);
    if (!follows_vcc(c->b, unit) || !(w->edges & vfd_role_edges(unit->chip, VFD_ROLE_CLOCK)) ||
        mv + error >= (w->clocked_mv ? w->clocked_mv : (int32_t)unit->vcc_mv))
        return;
    w->clocked_mv = mv;
    warn_below_columns(unit->chip, mv, error, c->now, &c->result->findings);
    if (!error) /* in a trace, the host's supply may have sagged with the chip's */
        levels_check_lower_supply(c->b, unit, mv, c->result->measured.pins, c->now,
                                  &c->result->findings);
}

static void report_excursion(supply_check *c, const board_unit *unit, supply_id id,
                             struct excursion *x) {
    if (x->state != OUTSIDE)
        return;
    x->state = REPORTED;
    label subject = {""};
    append(subject.text, sizeof subject.text, "%s %s", supply_names[id], unit->chip->id);
    findings_add_about(&c->result->findings, FINDING_OPERATING_RANGE, subject.text, x->since,
                       "%s reaches %g V, and the %s takes no %s than %g V%s\n"
                       "None of the datasheet's figures is guaranteed there.\n"
                       "Bring it into range, and check that it does not overshoot as it starts.",
                       supply_names[id], x->mv / 1e3, unit->chip->id,
                       x->mv > x->bound_mv ? "more" : "less", x->bound_mv / 1e3,
                       id == SUPPLY_ANALOG && x->mv > x->bound_mv ? " there, with that supply"
                                                                  : "");
}

/* What a supply may be at any time. An analog input may be as high as the chip's supply. */
static vfd_range range_of(const supply_check *c, const board_unit *unit, supply_id id, bool off) {
    const vfd_electrical *e = unit->chip->electrical;
    vfd_range range = id == SUPPLY_VCC ? e->vcc_mv : e->vbb_mv;
    range.min = e->least_supply_mv;
    if (id == SUPPLY_ANALOG && !vfd_role_port(unit->chip, VFD_ROLE_ANALOG))
        range.source = NULL;
    if (id == SUPPLY_ANALOG && !off && mv_of(c, unit, SUPPLY_VBB) < range.max - CLAMP_MV)
        range.max = mv_of(c, unit, SUPPLY_VBB) + error_of(c, SUPPLY_VBB) + CLAMP_MV;
    return range;
}

static void judge_range(supply_check *c, const board_unit *unit, watched *w, supply_id id,
                        bool off) {
    struct excursion *x = &w->excursions[id];
    const vfd_range range = range_of(c, unit, id, off);
    const int32_t mv = mv_of(c, unit, id), nearest = MAX(range.min, MIN(mv, range.max));
    if (!c->b->supplies[id].named || !range.source || mv == SUPPLY_UNSTATED ||
        abs(mv - nearest) <= error_of(c, id)) {
        report_excursion(c, unit, id, x);
        x->state = WITHIN;
    } else if (x->state == WITHIN) {
        *x = (struct excursion){OUTSIDE, c->now, mv, nearest};
    } else if (abs(mv - nearest) > abs(x->mv - x->bound_mv)) {
        x->mv = mv;
        x->bound_mv = nearest;
    }
}

static void judge_instant(supply_check *c) {
    for (unsigned i = 0; c->pending && i < c->b->unit_count; i++) {
        const board_unit *unit = &c->b->units[i];
        watched *w = &c->units[i];
        const power state = unit_power(c->b, unit, &c->levels);
        w->was_on |= state != POWER_OFF;
        w->was_lit |= state == POWER_ON;
        judge_rules(c, unit, w, state == POWER_OFF);
        judge_clock(c, unit, w, state == POWER_OFF);
        if (state != POWER_OFF)
            judge_lower_supply(c, unit, w);
        for (supply_id id = 0; id < SUPPLIES && is_first_of_kind(c->b, unit); id++)
            judge_range(c, unit, w, id, state == POWER_OFF);
        w->edges = 0;
    }
    c->pending = false;
}

static void move_to(supply_check *c, vfd_time time) {
    if (time != c->now)
        judge_instant(c);
    c->now = time;
    c->pending = true;
}

static void on_step(observer *self, vfd_time time, unsigned unit, const unit_pins *pins) {
    supply_check *c = (supply_check *)self;
    move_to(c, time);
    c->units[unit].inputs = pins->inputs;
    c->units[unit].edges |= vfd_edges_between(pins->before, pins->inputs);
}

static void on_supplies(observer *self, vfd_time time, const supply_levels *levels) {
    supply_check *c = (supply_check *)self;
    move_to(c, time);
    c->levels = *levels;
    for (unsigned i = 0; !c->begun && i < c->b->unit_count; i++)
        c->began_off |= unit_power(c->b, &c->b->units[i], levels) == POWER_OFF;
    c->begun = true;
    for (supply_id id = 0; id < SUPPLIES; id++) {
        struct supply_span *span = &c->result->measured.supplies[id];
        const int32_t mv = levels->mv[id];
        if (c->b->supplies[id].named && mv != SUPPLY_UNSTATED)
            *span = (struct supply_span){true, span->seen ? MIN(span->least_mv, mv) : mv,
                                         span->seen ? MAX(span->most_mv, mv) : mv};
    }
    c->vbb_switched |= levels->mv[SUPPLY_VBB] == SUPPLY_UNSTATED && !levels->vbb_assumed;
    c->result->measured.supplies[SUPPLY_VBB].seen &= !c->vbb_switched;
}

static void judge_so_far(supply_check *c) {
    judge_instant(c);
    for (unsigned i = 0; i < c->b->unit_count; i++)
        for (supply_id id = 0; id < SUPPLIES; id++)
            report_excursion(c, &c->b->units[i], id, &c->units[i].excursions[id]);
}

static void judge_tube_supply(supply_check *c) {
    if (findings_get(&c->result->findings, FINDING_NO_TUBE_SUPPLY))
        return;
    for (unsigned i = 0; c->lights_tube && i < c->b->unit_count; i++)
        if (c->units[i].was_on && !c->units[i].was_lit && is_first_of_kind(c->b, &c->b->units[i]))
            findings_add(&c->result->findings, FINDING_NO_TUBE_SUPPLY, c->result->start,
                         "vbb is never high enough while u%u is on, so its outputs stay low\n"
                         "The converter may not have started, or the probe's factor may be wrong.\n"
                         "Compare vbb with the range on the chip's page.",
                         i);
}

static void on_review(observer *self, vfd_time time, finding_id id) {
    (void)time;
    if (finding_types[id].about == ABOUT_VOLTS)
        judge_so_far((supply_check *)self);
    if (id == FINDING_NO_TUBE_SUPPLY)
        judge_tube_supply((supply_check *)self);
}

supply_check *supply_check_open(const board *b, bool lights_tube, result *r) {
    supply_check *c = allocate(1, sizeof *c);
    vfd_inputs pins = 0;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        pins |= inputs_on(unit, UINT64_MAX) | board_linked(unit);
    *c = (supply_check){
        {.step = on_step, .edges = VFD_CHANGE(pins), .supplies = on_supplies, .review = on_review},
        b,
        lights_tube,
        r,
        .units = allocate(b->unit_count, sizeof *c->units),
        .levels = supplies_at_rest(b)};
    return c;
}

observer *supply_check_observer(supply_check *c) {
    return &c->observer;
}

void supply_check_finish(supply_check *c) {
    judge_so_far(c);
    judge_tube_supply(c);
}

void supply_check_close(supply_check *c) {
    if (c)
        free(c->units);
    free(c);
}
