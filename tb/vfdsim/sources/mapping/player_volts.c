/* The wires that carry a supply, or the volts of an analog input. */
#include "sources/mapping/player.h"
#include <math.h>
#include <stdlib.h>

void player_supply(player *p, const pin_binding *t, int32_t mv) {
    const supply_id id = (supply_id)t->mask;
    p->steady = false;
    p->supplies_moved |= p->supplies_known >> id & 1 && mv != p->supplies.mv[id];
    if (!(p->supplies_known >> id & 1) && !p->started)
        p->known_since = p->time;
    p->supplies_known |= 1U << id;
    supply_set(&p->supplies, id, mv);
    if (id == SUPPLY_VCC && mv > p->highest_vcc_mv)
        p->highest_vcc_mv = mv;
    if (id != SUPPLY_ANALOG)
        return;
    pin_word *host = &p->words[HOST_WORD];
    const uint64_t code = analog_code(mv, (unsigned)__builtin_popcountll(t->port));
    host->levels = (host->levels & ~t->port) | code << __builtin_ctzll(t->port);
    host->unknown &= ~t->port;
}

const pin_binding *player_volts_binding(const player *p, uint32_t wire_index) {
    const uint32_t first = p->first_pin_binding[wire_index];
    const pin_binding *t = first ? &p->pin_bindings[first - 1] : NULL;
    return t && t->word == VOLTS_WORD ? t : NULL;
}

/* A dump of ours has "nan" for a tube supply that is on, at volts that it was not given. */
bool player_real(player *p, const pin_binding *t, const char *text, size_t length, error *err) {
    enum { MOST_VOLTS = 2000 };
    char number[64] = "", *end;
    append(number, sizeof number, "%.*s", (int)(length < sizeof number ? length : 0), text);
    const double volts = strtod(number, &end);
    if (end == number || *end || fabs(volts) > MOST_VOLTS)
        return fail(err, "'%.*s' is not a number of volts", (int)(length < 40 ? length : 40), text);
    if (!isnan(volts))
        player_supply(p, t, (int32_t)lround(volts * 1e3));
    else if (t->mask == SUPPLY_VBB)
        player_supply(p, t, SUPPLY_UNSTATED);
    return true;
}
