#include "sources/mapping/map.h"
#include "bench/levels.h"
#include "io/memory.h"
#include "sources/mapping/mapper.h"
#include <stdlib.h>
#include <string.h>

/* The pin that has one of these bits already, or null. */
static const char *holder_of(const mapper *m, const binding *b) {
    const player *p = m->player;
    for (unsigned i = 0; i < (b->choice.volts ? 1 : b->width); i++) {
        const wire_bit source = selected_bit(b->choice.signal, i);
        for (uint32_t t = p->first_pin_binding[source.wire]; t; t = p->pin_bindings[t - 1].next)
            if (p->pin_bindings[t - 1].bit == source.bit)
                return m->map->items[p->pin_bindings[t - 1].owner].pin;
    }
    return NULL;
}

static void record(mapper *m, const binding *b) {
    const choice *c = &b->choice;
    char text[sizeof(selection_name) + 1] = "";
    if (c->signal.channel)
        append(text, sizeof text, "%s%s", c->inverted ? "!" : "", name_of(c->signal).text);
    else if (c->tied && b->word == VOLTS_WORD)
        append(text, sizeof text, "%gV", c->mv / 1e3);
    else if (c->tied && b->width > 1)
        append(text, sizeof text, "%d", c->mv);
    else
        append(text, sizeof text, "%s",
               c->tied    ? c->level ? "high" : "low"
               : b->input ? "(bench)"
                          : "none");
    *PUSH(m->map->items, m->map->count) = (struct pin_signal){copy_text(b->name), copy_text(text)};
}

static void attach_volts(mapper *m, const binding *b) {
    const choice *c = &b->choice;
    player *p = m->player;
    const supply_id id = b->is_analog ? SUPPLY_ANALOG : b->supply;
    m->board->supplies[id].named = true;
    if (c->tied) {
        p->supplies_bound |= 1U << id;
        p->supplies_known |= 1U << id;
        supply_set(&p->supplies, id, c->mv);
        p->highest_vcc_mv = id == SUPPLY_VCC ? c->mv : p->highest_vcc_mv;
    } else {
        const wire_bit source = selected_bit(c->signal, 0);
        player_add_pin_binding(p, source.wire,
                               (pin_binding){source.bit, VOLTS_WORD, id, c->inverted,
                                             b->is_analog ? mask_of(b) : 0,
                                             .owner = (uint32_t)m->map->count});
    }
}

/* Wires up those bits of the pin that are in `mask`. */
static bool attach(mapper *m, const binding *b, uint64_t mask, error *err) {
    const choice *c = &b->choice;
    player *p = m->player;
    const char *holder = c->signal.channel ? holder_of(m, b) : NULL;
    if (holder)
        return fail(err, "the signal %s is on two pins, %s and %s; give one another with --pin",
                    name_of(c->signal).text, holder, b->name);
    if (c->volts || b->word == VOLTS_WORD ||
        (b->is_analog && c->tied && c->mv != (int64_t)c->level))
        attach_volts(m, b);
    if (b->word == VOLTS_WORD) {
        record(m, b);
        return true;
    }
    if (c->tied && b->input)
        m->board->tied |= mask;
    if (c->tied && mask & m->naming.clocks)
        return fail(err, "the clock never moves, as %s is tied", b->name);
    for (unsigned i = 0; c->signal.channel && !c->volts && i < b->width; i++) {
        const wire_bit source = selected_bit(c->signal, i);
        const uint64_t bit = UINT64_C(1) << (b->shift + i);
        if (bit & mask)
            player_add_pin_binding(p, source.wire,
                                   (pin_binding){source.bit, b->word, bit, c->inverted, mask,
                                                 .owner = (uint32_t)m->map->count});
    }
    p->words[b->word].levels |= c->level << b->shift;
    if (b->input && (c->tied || c->signal.channel))
        m->board->driven |= mask;
    else if (b->input)
        p->words[b->word].levels |= m->board->idle & mask;
    record(m, b);
    return true;
}

/* A design's system clock is often called clk, and the one that goes to the chip something else. */
static void warn_of_rival_clock(mapper *m, const host_pin *pin, selection chosen) {
    const shortlist rival = find_by_alias(&m->naming, pin);
    if (rival.count && !m->naming.instance && !m->naming.family &&
        (rival.ambiguous || !same_signal(rival.best, chosen)))
        findings_add(m->player->notes, FINDING_OTHER_CLOCK, 0,
                     "%s is on %s by its name, but %s could be the chip's clock; --pin settles it",
                     pin->name, chosen.channel->path, rival.names);
}

/* Names all the inputs that lack a signal, so that one more try is enough. */
static bool choose_inputs(mapper *m, binding *inputs, error *err) {
    unsigned missing = 0;
    err->text[0] = '\0';
    for (unsigned i = 0; i < m->board->pin_count; i++) {
        const host_pin *pin = &m->board->pins[i];
        const binding *given = given_for(m, pin);
        inputs[i] = given ? *given : input_binding(pin);
        if (given)
            continue;
        const shortlist list = find_input(&m->naming, pin);
        inputs[i].choice.signal = list.best;
        /* A bench may leave these open on our checkers and timed models, which take them for low.
         */
        if (pin->optional && m->naming.instance)
            m->player->pulled_low |= host_mask(pin) & ~m->board->idle;
        if (list.ambiguous) {
            append(err->text, sizeof err->text, "\n  %s is ambiguous: it could be %s", pin->name,
                   list.names);
        } else if (!list.count && !pin->optional) {
            append(err->text, sizeof err->text, "\n  %s has no signal", pin->name);
            missing = pin->width;
        } else if (list.count && host_mask(pin) & m->naming.clocks) {
            warn_of_rival_clock(m, pin, list.best);
        }
    }
    if (!err->text[0])
        return true;
    if (missing) {
        append(err->text, sizeof err->text, "\n  the candidates are");
        append_candidates(err, m->player->contents, missing);
    }
    const error faults = *err;
    return fail(
        err, "cannot map the inputs; use --pin PIN=SIGNAL, or tie one with PIN=low or PIN=high%s",
        faults.text);
}

static bool attach_unasked_outputs(mapper *m, const channel *clock, error *err) {
    for (const vfd_port *port = m->board->units[0].chip->outputs; clock && port->name; port++) {
        const channel *found = find_beside(&m->naming.scopes, clock, port->name, port->width);
        const uint64_t mask = vfd_port_mask(port) & ~m->claimed[UNIT_WORD(0)];
        if (!found || !mask)
            continue;
        binding b = {
            .word = UNIT_WORD(0), port->shift, port->width, .choice.signal = select_whole(found)};
        append(b.name, sizeof b.name, "%s", port->name);
        /* A host's data output may well be called dout, and be on din. */
        if (holder_of(m, &b))
            continue;
        if (!attach(m, &b, mask, err))
            return false;
        m->player->words[b.word].open |= mask;
        m->player->words[b.word].pulled_up = is_in_checker(&m->naming, found);
    }
    return true;
}

static bool map_pins(mapper *m, error *err) {
    const map_request *options = m->request;
    if (!read_pin_flags(m, err))
        return false;
    const host_pin *clock = m->naming.clock;
    const binding *given_clock = given_for(m, clock);
    find_instance(&m->naming, m->claimed[HOST_WORD],
                  given_clock ? given_clock->choice.signal.channel : NULL);

    binding inputs[BOARD_MAX_PINS] = {0};
    if (!choose_inputs(m, inputs, err))
        return false;
    for (unsigned i = 0; i < m->board->pin_count; i++)
        if (!attach(m, &inputs[i], mask_of(&inputs[i]), err))
            return false;
    for (size_t i = 0; i < m->given_count; i++)
        if (!m->given[i].input && !attach(m, &m->given[i], mask_of(&m->given[i]), err))
            return false;
    if (!clock)
        return fail(err, "the clock never moves, as no host pin is wired to a clk");
    return options->host_only ||
           attach_unasked_outputs(m, inputs[clock - m->board->pins].choice.signal.channel, err);
}

bool map_signals(player *p, const map_request *request, board *b, pin_map *map, error *err) {
    mapper m = {p, request, b, map, .naming = naming_start(p->contents, b)};
    p->clocks = m.naming.clocks;
    p->pulled_low = levels_pulled(m.board, PULLED_LOW);
    p->pulled_high = levels_pulled(m.board, PULLED_HIGH);
    p->supplies = supplies_at_rest(b);
    p->logic_vcc_mv = (int32_t)b->vcc_mv;
    b->driven = 0;
    const bool ok = map_pins(&m, err);
    supplies_adopt_vcc(b, p->highest_vcc_mv); /* one that a flag holds steady */
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        b->units[unit].probed = p->words[UNIT_WORD(unit)].bound;
    naming_free(&m.naming);
    free(m.given);
    return ok;
}
