/* The statements and values that are about volts, and the tube that they are for. */
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include "sources/vector/parser.h"
#include <string.h>

static bool parse_mv(parser *p, const char *text, int32_t *mv) {
    return has_volts(text) ? parse_volts(text, mv, p->err)
                           : fail(p->err, "'%.60s' needs its unit, as in 5V", text);
}

bool names_supply(const parser *p, const char *name, const char *text) {
    return !p->stimulus && supply_named(name) != SUPPLIES &&
           (!board_pin(p->board, name) || has_volts(text));
}

bool parse_supply(parser *p, const char *name, const char *text, supply_change *change) {
    const supply_id id = supply_named(name);
    if (change->given[id])
        return fail(p->err, "%s is given twice", name);
    p->board->supplies[id].named = change->given[id] = true;
    return parse_mv(p, text, &change->mv[id]);
}

bool parse_analog(parser *p, const host_pin *pin, const char *text, supply_change *change,
                  uint64_t *level) {
    int32_t mv;
    if (!parse_analog_mv(text, &mv, p->err))
        return false;
    *level = analog_code(mv, pin->width);
    p->board->supplies[SUPPLY_ANALOG].named |= (int64_t)*level != mv;
    if (!change->given[SUPPLY_ANALOG] || mv > change->mv[SUPPLY_ANALOG])
        change->mv[SUPPLY_ANALOG] = mv;
    change->given[SUPPLY_ANALOG] = true;
    return true;
}

void apply_supplies(supply_levels *levels, const supply_change *change) {
    for (supply_id id = 0; id < SUPPLIES; id++)
        if (change->given[id])
            supply_set(levels, id, change->mv[id]);
}

bool finish_supplies(parser *p) {
    vector *v = p->vector;
    board *b = p->board;
    if (p->stimulus || !(v->has_supplies = supplies_move(b)))
        return true;
    bool has_logic_supply = false, follows = false;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        has_logic_supply |= logic_supply(unit->chip) == SUPPLY_VCC;
        follows |= follows_vcc(b, unit);
    }
    if (b->supplies[SUPPLY_VCC].named && has_logic_supply && !follows)
        return fail(p->err, "vcc would move no chip, as each has a supply of its own: leave vcc= "
                            "off the chip lines of those that it should");
    int32_t highest = v->first_supplies.mv[SUPPLY_VCC];
    for (const op *o = v->ops; o < v->ops + v->op_count; o++)
        if (o->supplies.given[SUPPLY_VCC] && o->supplies.mv[SUPPLY_VCC] > highest)
            highest = o->supplies.mv[SUPPLY_VCC];
    supplies_adopt_vcc(b, highest);
    return true;
}

static bool parse_host_key(parser *p, char *key) {
    board *b = p->board;
    const char *text = split_pair(p, key, "a pair such as high=3.3V");
    if (!text)
        return false;
    if (strcmp(key, "rise") == 0 || strcmp(key, "fall") == 0)
        return parse_time(text, *key == 'r' ? &b->host_rise : &b->host_fall, p->err);
    if (strcmp(key, "high") != 0 && strcmp(key, "low") != 0)
        return fail(p->err, "host takes high= and low=, and rise= and fall=, not %.60s=", key);
    struct stated_level *level = *key == 'h' ? &b->host_high : &b->host_low;
    level->stated = true;
    return parse_mv(p, text, &level->mv);
}

bool parse_host(parser *p) {
    char *key;
    if (p->stimulus)
        return fail(p->err, "a stimulus has no host line: give --host-volts");
    if (!need_word(p, "a pair such as high=3.3V", &key))
        return false;
    for (; key; key = next_word(p))
        if (!parse_host_key(p, key))
            return false;
    return true;
}

bool parse_tube(parser *p) {
    vector *v = p->vector;
    const char *name = take_rest(p), *slash = strrchr(v->path, '/');
    if (p->stimulus)
        return fail(p->err, "a stimulus has no tube line: give --tube");
    if (!*name || v->tube)
        return fail(p->err, v->tube ? "a vector has one tube" : "the tube's file is missing");
    const int folder = slash && *name != '/' ? (int)(slash + 1 - v->path) : 0;
    v->tube = format_text("%.*s%s", folder, v->path, name);
    return true;
}

const char *vector_tube(const vector *v) {
    return v->tube;
}
