#include "tools/learn/fit.h"
#include "display/legibility.h"
#include <limits.h>
#include <stddef.h>
#include <string.h>

/* How many wires may light under the digits beyond the text: a point, say, and a filament. */
enum { MOST_STRAYS = 2 };

bool lesson_read(lesson *l, const char *text, error *err) {
    bool any = false;
    segment_set shape;
    for (*l = (lesson){.banks = 1}; *text;) {
        const char *start = text;
        const unsigned character = font_next_character(&text);
        struct place *last = l->count ? &l->places[l->count - 1] : NULL;
        if (character == ':' && (!last || last->colon))
            return fail(err, "a colon must follow a digit");
        if (character == ':' || (character == '.' && last && !last->point && !last->colon)) {
            *(character == ':' ? &last->colon : &last->point) = true;
            continue;
        }
        if (character != '.' && !segments_of(FONT_16, character, 0, &shape))
            return fail(err, "no font has '%.*s' in segments, and learn does not learn dots",
                        (int)(text - start), start);
        if (l->count == MAX_WIRES)
            return fail(err, "a tube has at most %d grids", MAX_WIRES);
        l->places[l->count++] =
            (struct place){character == '.' ? ' ' : character, .point = character == '.'};
        any |= character != ' ' && character != '.';
    }
    return any || fail(err, "a text with no character teaches nothing");
}

bool is_blank(const lesson *l, unsigned column) {
    for (unsigned bank = 0; bank < l->banks; bank++)
        if (place_at(l, column, bank)->character != ' ' || place_at(l, column, bank)->point)
            return false;
    return true;
}

void company_of(company *c, const scan_pattern *s) {
    *c = (company){.grids = s->grids, .turn_count = s->turn_count};
    for (unsigned i = 0; i < s->turn_count; i++) {
        c->active |= s->turns[i];
        for (wire_set rest = s->turns[i]; rest;) {
            const unsigned wire = take_lowest(&rest);
            c->with[wire] |= s->turns[i] & ~wire_bit(wire);
            c->turns[wire] |= UINT64_C(1) << i;
        }
    }
    for (unsigned a = 0; a < MAX_WIRES; a++)
        for (unsigned b = 0; b < MAX_WIRES; b++)
            if (a == b || (c->turns[a] == c->turns[b] && !(c->grids & (wire_bit(a) | wire_bit(b)))))
                c->twins[a] |= wire_bit(b);
}

segment_set shape_under(const fit *f, const company *c, unsigned grid, unsigned bank) {
    const unsigned *wires = f->segments + (size_t)bank * SEGMENTS;
    const segment_set own = wired_segments(f->font);
    segment_set shape = 0;
    for (unsigned s = 0; s < SEGMENTS; s++)
        if (wires[s] != NO_WIRE && (c->with[grid] & wire_bit(wires[s])))
            shape |= 1U << s;
    return shape | (shape << 1 & ~own & (1U << SEGMENT_A2 | 1U << SEGMENT_D2 | 1U << SEGMENT_G2));
}

leftovers leftovers_of(const fit *f, const lesson *l, const company *c) {
    wire_set used = 0, alike = 0, near = 0;
    const unsigned columns = column_count(l);
    for (unsigned i = 0; i < columns + anode_count(l); i++) {
        const unsigned wire = i < columns ? f->grids[i] : f->segments[i - columns];
        if (wire == NO_WIRE)
            continue;
        used |= wire_bit(wire);
        alike |= c->twins[wire] & c->active;
        near |= i < columns ? c->with[wire] : 0;
    }
    leftovers left = {.echoes = alike & ~used, .strays = near & ~alike};
    for (wire_set rest = c->active & ~alike & ~near; rest;) {
        const unsigned wire = take_lowest(&rest);
        const bool lights = c->with[wire] & ~left.strays;
        *(lights ? &left.symbols : &left.blanks) |= wire_bit(wire);
    }
    return left;
}

typedef struct {
    const lesson *l;
    const company *c;
    bool by_segment;                      /* one segment is on at a time, rather than one grid */
    unsigned order[MAX_WIRES], lit_count; /* the columns that are not blank */
    unsigned colons;
    uint64_t *budget;
    refusal *why;
    fit trial, *best;
    unsigned best_oddness;
} search;

/* What the columns so far have left open. */
typedef struct {
    wire_set free_grids;
    unsigned oddness; /* how far their shapes are from the usual ones */
    segment_set lit[MOST_BANKS];
    wire_set candidates[MOST_ANODES];
} choices;

static bool is_lit(const choices *now, unsigned anode) {
    return now->lit[anode / SEGMENTS] >> anode % SEGMENTS & 1;
}

static bool is_same(const lesson *l, unsigned column, unsigned other) {
    for (unsigned bank = 0; bank < l->banks; bank++) {
        const struct place *a = place_at(l, column, bank), *b = place_at(l, other, bank);
        if (a->character != b->character || a->point != b->point)
            return false;
    }
    return true;
}

static bool refuse(const search *s, refusal r) {
    r.cost = s->trial.cost;
    if (!s->why->kind || r.cost < s->why->cost)
        *s->why = r;
    return false;
}

static bool is_believable(const search *s, const choices *now, leftovers left) {
    if (wire_count(left.strays) > MOST_STRAYS + s->colons ||
        wire_count(left.symbols) > s->lit_count)
        return false;
    segment_set everywhere = wired_segments(FONT_7);
    for (unsigned bank = 0; bank < s->l->banks; bank++) {
        everywhere &= now->lit[bank] | POINT_SEGMENT;
        for (wire_set rest = left.symbols; rest;) {
            const unsigned wire = take_lowest(&rest);
            const unsigned character = character_of(
                s->trial.font, shape_under(&s->trial, s->c, wire, bank) & ~POINT_SEGMENT);
            if (shape_kind_of(s->trial.font, character) == SHAPE_NUMERAL)
                return refuse(s, (refusal){FURTHER_DIGIT, wire, .character = character});
        }
    }
    /* With every segment accounted for, a further wire is something else. Otherwise it is one of
     * them. */
    wire_set extra = left.strays | left.echoes;
    if (wire_count(extra) > s->colons && everywhere != wired_segments(FONT_7))
        return refuse(s, (refusal){FURTHER_SEGMENT, .wire = take_lowest(&extra)});
    return !s->colons || (left.echoes | left.strays | left.symbols | left.blanks) ||
           refuse(s, (refusal){.kind = NO_COLON});
}

static void note_alternatives(const search *s, const choices *now) {
    for (unsigned i = 0; i < s->lit_count; i++)
        for (unsigned k = 0; k < s->lit_count; k++)
            if (is_same(s->l, s->order[i], s->order[k]))
                s->best->maybe_grids[s->order[i]] |= s->c->twins[s->trial.grids[s->order[k]]];
    for (unsigned segment = 0; segment < anode_count(s->l); segment++)
        for (wire_set rest = is_lit(now, segment) ? now->candidates[segment] : 0; rest;)
            s->best->maybe_segments[segment] |= s->c->twins[take_lowest(&rest)];
}

/* Every digit has a grid. */
static void judge(search *s, const choices *now) {
    fit *trial = &s->trial, *best = s->best;
    wire_set taken = 0;
    for (unsigned segment = 0; segment < anode_count(s->l); segment++) {
        wire_set rest = now->candidates[segment] & ~taken;
        trial->segments[segment] = is_lit(now, segment) ? take_lowest(&rest) : NO_WIRE;
        taken |= is_lit(now, segment) ? wire_bit(trial->segments[segment]) : 0;
    }
    const leftovers left = leftovers_of(trial, s->l, s->c);
    trial->cost = wire_count(left.echoes) + 2 * wire_count(left.strays | left.symbols);
    if (trial->cost > best->cost || !is_believable(s, now, left))
        return;
    if (trial->cost < best->cost) {
        *best = *trial;
        s->best_oddness = now->oddness;
    } else if (now->oddness < s->best_oddness) {
        memcpy(best->grids, trial->grids, sizeof best->grids);
        memcpy(best->segments, trial->segments, sizeof best->segments);
        s->best_oddness = now->oddness;
        best->rival_count = 0;
    } else if (now->oddness == s->best_oddness && best->rival_count < MOST_RIVALS) {
        struct rival *r = &best->rivals[best->rival_count++];
        for (unsigned i = 0; i < column_count(s->l); i++)
            r->grids[i] = (uint8_t)trial->grids[i];
        for (unsigned i = 0; i < anode_count(s->l); i++)
            r->segments[i] = (uint8_t)trial->segments[i];
    }
    note_alternatives(s, now);
}

static bool may_light(const search *s, unsigned grid, const segment_set *shapes) {
    unsigned needed = 0, has = 0;
    for (unsigned bank = 0; bank < s->l->banks; bank++)
        needed += wire_count(shapes[bank]);
    if (s->by_segment)
        has = wire_count(s->c->turns[grid]);
    else
        for (wire_set rest = s->c->with[grid]; rest; has++)
            rest &= ~s->c->twins[__builtin_ctzll(rest)];
    return has <= needed + MOST_STRAYS + s->colons + 1 && wire_count(s->c->with[grid]) >= needed;
}

/* Whether each segment still has a wire, once `grid` shows a shape for each bank. */
static bool narrow(const search *s, choices *next, unsigned grid, const segment_set *shapes) {
    const wire_set with = s->c->with[grid];
    wire_set lit[MOST_ANODES];
    unsigned count = 0;
    next->free_grids &= ~wire_bit(grid) & ~(s->by_segment ? 0 : with);
    for (unsigned bank = 0; bank < s->l->banks; bank++) {
        wire_set *candidates = next->candidates + (size_t)bank * SEGMENTS;
        for (unsigned segment = 0; segment < SEGMENTS; segment++)
            candidates[segment] &= (shapes[bank] >> segment & 1 ? with : ~with) & ~wire_bit(grid);
        for (uint64_t rest = next->lit[bank] |= shapes[bank]; rest;)
            lit[count++] = candidates[take_lowest(&rest)];
    }
    /* Two segments' candidates are the same or have nothing in common. */
    for (unsigned i = 0; i < count; i++) {
        unsigned rivals = 0;
        for (unsigned k = i; k < count; k++)
            rivals += lit[k] == lit[i];
        if (wire_count(lit[i]) < rivals)
            return false;
    }
    return true;
}

/* Of twins, and of the grids of equal digits, only one order is tried. */
static wire_set grids_to_try(const search *s, const choices *now, unsigned depth) {
    wire_set grids = 0;
    for (wire_set rest = now->free_grids; rest; rest &= ~s->c->twins[__builtin_ctzll(rest)])
        grids |= rest & -rest;
    for (unsigned i = 0; i < depth; i++)
        if (is_same(s->l, s->order[i], s->order[depth]))
            grids &= -wire_bit(s->trial.grids[s->order[i]]);
    return grids;
}

/* Counts through the ways to draw a column's characters. Returns false past the last. */
static bool next_variants(const search *s, unsigned column, unsigned *variants) {
    segment_set shape;
    for (unsigned bank = 0; bank < s->l->banks; variants[bank++] = 0)
        if (segments_of(s->trial.font, place_at(s->l, column, bank)->character, ++variants[bank],
                        &shape))
            return true;
    return false;
}

static void place_column(search *s, const choices *now, unsigned depth) {
    if (depth == s->lit_count) {
        judge(s, now);
        return;
    }
    const unsigned column = s->order[depth];
    const wire_set grids = grids_to_try(s, now, depth);
    unsigned variants[MOST_BANKS] = {0};
    do {
        segment_set shapes[MOST_BANKS] = {0};
        unsigned oddness = 0;
        for (unsigned bank = 0; bank < s->l->banks; bank++) {
            const struct place *p = place_at(s->l, column, bank);
            if (!segments_of(s->trial.font, p->character, variants[bank], &shapes[bank]))
                return;
            shapes[bank] =
                (shapes[bank] | (p->point ? POINT_SEGMENT : 0)) & wired_segments(s->trial.font);
            oddness += variants[bank];
        }
        for (wire_set rest = grids; rest && *s->budget;) {
            const unsigned grid = s->trial.grids[column] = take_lowest(&rest);
            --*s->budget;
            if (!may_light(s, grid, shapes))
                continue;
            choices next;
            memcpy(&next, now,
                   offsetof(choices, candidates) + anode_count(s->l) * sizeof(wire_set));
            next.oddness += oddness;
            if (narrow(s, &next, grid, shapes))
                place_column(s, &next, depth + 1);
        }
    } while (grids && *s->budget && next_variants(s, column, variants));
}

bool fit_find(fit *best, const lesson *l, const company *c, font_kind f, uint64_t *budget,
              refusal *why) {
    search s = {l, c, .why = why, .trial = {f}, .best = best};
    s.budget = budget;
    for (unsigned i = 0; i < l->count; i++)
        s.colons += l->places[i].colon;
    for (unsigned column = 0; column < column_count(l); column++) {
        s.trial.grids[column] = NO_WIRE;
        if (!is_blank(l, column))
            s.order[s.lit_count++] = column;
    }
    wire_set once = 0;
    for (unsigned wire = 0; wire < MAX_WIRES; wire++)
        once |= wire_count(c->turns[wire]) == 1 ? wire_bit(wire) : 0;

    best->cost = UINT_MAX;
    for (unsigned manner = 0; manner < 2 && best->cost == UINT_MAX; manner++) {
        s.by_segment = manner;
        choices first = {.free_grids = c->active};
        for (unsigned segment = 0; segment < anode_count(l); segment++)
            first.candidates[segment] = (s.by_segment ? once : c->active) & ~c->grids;
        place_column(&s, &first, 0);
    }
    return best->cost != UINT_MAX;
}
