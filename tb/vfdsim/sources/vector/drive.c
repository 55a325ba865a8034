/* The statements that drive pins. */
#include "bench/levels.h"
#include "io/bits.h"
#include "io/quantity.h"
#include "sources/vector/parser.h"
#include <string.h>
#include <strings.h>

static const host_pin *find_pin(parser *p, const char *name) {
    if (p->stimulus)
        return p->stimulus->find(p->stimulus, name, &p->vector->start, p->err);
    const host_pin *pin = board_pin(p->board, name);
    if (!pin) {
        error_set(p->err, NULL, 0, "there is no host pin '%.60s'; there are", name);
        for (unsigned i = 0; i < p->board->pin_count; i++)
            append(p->err->text, sizeof p->err->text, " %s", p->board->pins[i].name);
        return NULL;
    }
    p->board->driven |= host_mask(pin);
    return pin;
}

bool logic_pin(parser *p, const char *name, host_levels *mask) {
    const host_pin *pin = find_pin(p, name);
    if (!pin)
        return false;
    *mask = host_mask(pin);
    return pin->width == 1 || fail(p->err, "%s is a number, not a logic pin: use set", name);
}

static bool parse_level(parser *p, op *o, const host_pin *pin, const char *text) {
    const host_levels mask = host_mask(pin);
    const bool floats = strcasecmp(text, "z") == 0;
    uint64_t level;
    if ((o->pins | o->unknown) & mask)
        return fail(p->err, "%s is given twice", pin->name);
    if (p->stimulus && (floats || strcasecmp(text, "x") == 0))
        return fail(p->err, "a design's input takes 0 or 1; for an open drain, give --pull "
                            "PORT=high, and 1 lets the line go");
    if (floats && levels_pulled(p->board, PULLED_LOW) & mask) {
        level = 0;
    } else if (floats && levels_pulled(p->board, PULLED_HIGH) & mask) {
        level = 1;
        o->unknown |= mask;
    } else if (floats || strcasecmp(text, "x") == 0) {
        o->unknown |= mask;
        return true;
    } else if (!(!p->stimulus && is_analog_pin(p->board, pin)
                     ? parse_analog(p, pin, text, &o->supplies, &level)
                     : parse_integer(text, &level, p->err))) {
        return false;
    }
    o->pins |= mask;
    o->value |= level << pin->shift;
    return level <= VFD_BITS(pin->width) ||
           fail(p->err, "%s does not fit the %u-bit pin %s", text, pin->width, pin->name);
}

static bool parse_pair(parser *p, op *o, char *name) {
    const char *text = split_pair(p, name, "PIN=LEVEL");
    if (text && names_supply(p, name, text))
        return parse_supply(p, name, text, &o->supplies);
    const host_pin *pin = text ? find_pin(p, name) : NULL;
    return pin && parse_level(p, o, pin, text);
}

static bool parse_levels(parser *p, op *o) {
    char *name;
    if (!need_word(p, "PIN=LEVEL", &name))
        return false;
    for (; name; name = next_word(p))
        if (!parse_pair(p, o, name))
            return false;
    return true;
}

bool parse_start(parser *p) {
    vector *v = p->vector;
    op levels = {0};
    if (!parse_levels(p, &levels))
        return false;
    v->start = (v->start & ~levels.pins) | levels.value;
    v->first_supplies.undriven = (v->first_supplies.undriven & ~levels.pins) | levels.unknown;
    apply_supplies(&v->first_supplies, &levels.supplies);
    return !(levels.unknown & ~levels.pins) ||
           fail(p->err, "a run starts once every pin has a level: give 0 or 1");
}

bool parse_set(parser *p) {
    return parse_levels(p, add_op(p, OP_SET));
}

const char *take_rest(parser *p) {
    const char *rest = p->rest;
    p->rest += strlen(rest);
    return rest;
}

bool parse_wait(parser *p) {
    return parse_time(take_rest(p), &add_op(p, OP_WAIT)->time, p->err);
}

bool parse_pulse(parser *p) {
    op *o = add_op(p, OP_PULSE);
    char *name;
    o->time = p->vector->beat;
    return need_word(p, "the pin", &name) && logic_pin(p, name, &o->pins) &&
           (!*p->rest || parse_time(take_rest(p), &o->time, p->err)) &&
           (o->time || fail(p->err, "a pulse needs some width"));
}

/* Fills in the high phase if it was not given (-1). */
static bool check_phases(parser *p, op *o) {
    if (o->high < 0)
        o->high = o->time / 2;
    return (o->high > 0 && o->high < o->time) ||
           fail(p->err, "a period of %s leaves no room for a high phase of %s and a low one",
                format_duration(o->time).text, format_duration(o->high).text);
}

static bool parse_shift_option(parser *p, op *o, char *key) {
    const char *value = split_pair(p, key, "lsb-first, or an option such as period=1us");
    if (!value)
        return false;
    if (strcmp(key, "clk") == 0)
        return logic_pin(p, value, &o->pins);
    if (strcmp(key, "din") == 0)
        return logic_pin(p, value, &o->data);
    o->timed = true;
    if (strcmp(key, "period") == 0)
        return parse_period(value, &o->time, p->err);
    if (strcmp(key, "high") == 0)
        return parse_time(value, &o->high, p->err);
    if (strcmp(key, "setup") == 0)
        return parse_time(value, &o->setup, p->err);
    return fail(p->err,
                "shift takes period=, high=, setup=, clk=, din= and lsb-first, not %s=", key);
}

/* The name of the first such pin on the board; `usual` if no chip has one. */
static const char *name_of_role(const board *b, vfd_role role, const char *usual) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        const vfd_port *port = vfd_role_port(unit->chip, role);
        if (port && board_pin(b, port->name))
            return port->name;
    }
    return usual;
}

/* Whether the first chip that this pin clocks shifts as it falls. */
static bool shifts_on_fall(const board *b, host_levels pin) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        const vfd_port *port = vfd_role_port(unit->chip, VFD_ROLE_CLOCK);
        const net *n = &unit->inputs[port - unit->chip->inputs];
        if (n->kind == NET_HOST && (pin >> n->shift & 1))
            return port->active_low;
    }
    return false;
}

bool parse_shift(parser *p) {
    op *o = add_op(p, OP_SHIFT);
    char *bits, *word;
    if (!need_word(p, "the number of bits", &bits) || !parse_integer(bits, &o->count, p->err) ||
        !need_word(p, "the value", &word) || !parse_integer(word, &o->value, p->err))
        return false;
    if (o->count < 1 || o->count > 64)
        return fail(p->err, "a shift has 1 to 64 bits: use several for more");
    if (o->count < 64 && o->value >> o->count)
        return fail(p->err, "%s does not fit in %s bits", word, bits);

    o->time = 2 * p->vector->beat;
    o->high = o->setup = -1;
    const uint64_t value = o->value;
    while ((word = next_word(p))) {
        if (strcmp(word, "lsb-first") == 0)
            o->value = reverse_bits(value, o->count);
        else if (!parse_shift_option(p, o, word))
            return false;
    }
    if ((!o->pins && !logic_pin(p, name_of_role(p->board, VFD_ROLE_CLOCK, "clk"), &o->pins)) ||
        (!o->data && !logic_pin(p, name_of_role(p->board, VFD_ROLE_DATA, "din"), &o->data)) ||
        !check_phases(p, o))
        return false;
    o->rest = shifts_on_fall(p->board, o->pins) ? o->pins : 0;
    if (o->setup < 0)
        o->setup = resting_time(o);
    if (o->pins == o->data)
        return fail(p->err, "the clock and the data need a pin each");
    return o->setup <= resting_time(o) ||
           fail(p->err, "setup is longer than the %s phase", o->rest ? "high" : "low");
}

bool parse_clock(parser *p) {
    op *o = add_op(p, OP_CLOCK);
    char *word;
    if (!need_word(p, "the pin", &word) || !logic_pin(p, word, &o->pins) ||
        !need_word(p, "the rate, or off,", &word))
        return false;
    if (strcmp(word, "off") == 0)
        return true;
    o->high = -1;
    if (!parse_period(word, &o->time, p->err))
        return false;
    if (strncmp(p->rest, "high=", 5) == 0 && !parse_time(take_rest(p) + 5, &o->high, p->err))
        return false;
    return check_phases(p, o);
}
