#include "tools/learn/fit.h"
#include <limits.h>
#include <string.h>

/* How many wires may light under the digits beyond the text: a point, say, and a filament. */
enum { MOST_STRAYS = 2 };

bool lesson_read(lesson *l, const char *text, error *err) {
    bool any = false;
    segment_set shape;
    for (l->count = 0; *text;) {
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

segment_set shape_under(const fit *f, const company *c, unsigned grid) {
    const segment_set own = wired_segments(f->font);
    segment_set shape = 0;
    for (unsigned s = 0; s < SEGMENTS; s++)
        if (f->segments[s] != NO_WIRE && (c->with[grid] & wire_bit(f->segments[s])))
            shape |= 1U << s;
    return shape | (shape << 1 & ~own & (1U << SEGMENT_A2 | 1U << SEGMENT_D2 | 1U << SEGMENT_G2));
}

leftovers leftovers_of(const fit *f, const lesson *l, const company *c) {
    wire_set used = 0, alike = 0, near = 0;
    for (unsigned i = 0; i < l->count + SEGMENTS; i++) {
        const unsigned wire = i < l->count ? f->grids[i] : f->segments[i - l->count];
        if (wire == NO_WIRE)
            continue;
        used |= wire_bit(wire);
        alike |= c->twins[wire] & c->active;
        near |= i < l->count ? c->with[wire] : 0;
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
    unsigned order[MAX_WIRES], lit_count; /* the places that are not blank */
    unsigned colons;
    uint64_t *budget;
    refusal *why;
    fit trial, *best;
    unsigned best_oddness;
} search;

/* What the digits so far have left open. */
typedef struct {
    wire_set grids, free_grids;
    wire_set candidates[SEGMENTS];
    segment_set lit;
    unsigned oddness; /* how far their shapes are from the usual ones */
} choices;

static bool is_same(const struct place *a, const struct place *b) {
    return a->character == b->character && a->point == b->point;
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
    for (wire_set rest = left.symbols; rest;) {
        const unsigned wire = take_lowest(&rest);
        const unsigned character =
            character_of(s->trial.font, shape_under(&s->trial, s->c, wire) & ~POINT_SEGMENT);
        if (character >= '0' && character <= '9')
            return refuse(s, (refusal){FURTHER_DIGIT, wire, .character = character});
    }
    /* With every segment accounted for, a further wire is something else. Otherwise it is one of
     * them. */
    wire_set extra = left.strays | left.echoes;
    if (wire_count(extra) > s->colons && (wired_segments(FONT_7) & ~now->lit & ~POINT_SEGMENT))
        return refuse(s, (refusal){FURTHER_SEGMENT, .wire = take_lowest(&extra)});
    return !s->colons || (left.echoes | left.strays | left.symbols | left.blanks) ||
           refuse(s, (refusal){.kind = NO_COLON});
}

static void note_alternatives(const search *s, const choices *now) {
    for (unsigned i = 0; i < s->lit_count; i++)
        for (unsigned k = 0; k < s->lit_count; k++)
            if (is_same(&s->l->places[s->order[i]], &s->l->places[s->order[k]]))
                s->best->maybe_grids[s->order[i]] |= s->c->twins[s->trial.grids[s->order[k]]];
    for (unsigned segment = 0; segment < SEGMENTS; segment++)
        for (wire_set rest = now->lit >> segment & 1 ? now->candidates[segment] : 0; rest;)
            s->best->maybe_segments[segment] |= s->c->twins[take_lowest(&rest)];
}

/* Every digit has a grid. */
static void judge(search *s, const choices *now) {
    fit *trial = &s->trial, *best = s->best;
    wire_set taken = 0;
    for (unsigned segment = 0; segment < SEGMENTS; segment++) {
        wire_set rest = now->candidates[segment] & ~taken;
        trial->segments[segment] = now->lit >> segment & 1 ? take_lowest(&rest) : NO_WIRE;
        taken |= now->lit >> segment & 1 ? wire_bit(trial->segments[segment]) : 0;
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
        for (unsigned i = 0; i < s->l->count; i++)
            r->grids[i] = (uint8_t)trial->grids[i];
        for (unsigned i = 0; i < SEGMENTS; i++)
            r->segments[i] = (uint8_t)trial->segments[i];
    }
    note_alternatives(s, now);
}

static bool may_light(const search *s, unsigned grid, segment_set shape) {
    const unsigned needed = wire_count(shape);
    unsigned has = 0;
    if (s->by_segment)
        has = wire_count(s->c->turns[grid]);
    else
        for (wire_set rest = s->c->with[grid]; rest; has++)
            rest &= ~s->c->twins[__builtin_ctzll(rest)];
    return has <= needed + MOST_STRAYS + s->colons + 1 && wire_count(s->c->with[grid]) >= needed;
}

/* Whether each segment still has a wire, once `grid` shows `shape`. */
static bool narrow(const search *s, choices *next, unsigned grid, segment_set shape) {
    const wire_set with = s->c->with[grid];
    next->grids |= wire_bit(grid);
    next->free_grids &= ~wire_bit(grid) & ~(s->by_segment ? 0 : with);
    next->lit |= shape;
    for (unsigned segment = 0; segment < SEGMENTS; segment++)
        next->candidates[segment] &= (shape >> segment & 1 ? with : ~with) & ~wire_bit(grid);
    /* Two segments' candidates are the same or have nothing in common. */
    for (uint64_t rest = next->lit; rest;) {
        const wire_set candidates = next->candidates[take_lowest(&rest)];
        unsigned rivals = 1;
        for (uint64_t others = rest; others;)
            rivals += next->candidates[take_lowest(&others)] == candidates;
        if (wire_count(candidates) < rivals)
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
        if (is_same(&s->l->places[s->order[i]], &s->l->places[s->order[depth]]))
            grids &= -wire_bit(s->trial.grids[s->order[i]]);
    return grids;
}

static void place_digit(search *s, const choices *now, unsigned depth) {
    if (depth == s->lit_count) {
        judge(s, now);
        return;
    }
    const struct place *p = &s->l->places[s->order[depth]];
    const wire_set grids = grids_to_try(s, now, depth);
    segment_set shape;
    for (unsigned variant = 0; segments_of(s->trial.font, p->character, variant, &shape);
         variant++) {
        shape = (shape | (p->point ? POINT_SEGMENT : 0)) & wired_segments(s->trial.font);
        for (wire_set rest = grids; rest && *s->budget;) {
            const unsigned grid = s->trial.grids[s->order[depth]] = take_lowest(&rest);
            choices next = *now;
            next.oddness += variant;
            --*s->budget;
            if (may_light(s, grid, shape) && narrow(s, &next, grid, shape))
                place_digit(s, &next, depth + 1);
        }
    }
}

bool fit_find(fit *best, const lesson *l, const company *c, font_kind f, uint64_t *budget,
              refusal *why) {
    search s = {l, c, .why = why, .trial = {f}, .best = best};
    s.budget = budget;
    for (unsigned i = 0; i < l->count; i++) {
        s.trial.grids[i] = NO_WIRE;
        s.colons += l->places[i].colon;
        if (!is_blank(&l->places[i]))
            s.order[s.lit_count++] = i;
    }
    wire_set once = 0;
    for (unsigned wire = 0; wire < MAX_WIRES; wire++)
        once |= wire_count(c->turns[wire]) == 1 ? wire_bit(wire) : 0;

    best->cost = UINT_MAX;
    for (unsigned manner = 0; manner < 2 && best->cost == UINT_MAX; manner++) {
        s.by_segment = manner;
        choices first = {.free_grids = c->active};
        for (unsigned segment = 0; segment < SEGMENTS; segment++)
            first.candidates[segment] = (s.by_segment ? once : c->active) & ~c->grids;
        place_digit(&s, &first, 0);
    }
    return best->cost != UINT_MAX;
}
