#include "tools/learn/guess.h"
#include "io/memory.h"
#include <stdlib.h>
#include <sys/param.h>

enum { MOST_WITNESSES = 24 };

typedef struct {
    const lesson *l;
    const company *c;
    wire_set anodes;                   /* the wires that their chip does not mean for grids */
    company witnesses[MOST_WITNESSES]; /* the run's commonest stills */
    size_t witness_count;
} evidence;

static unsigned distance(unsigned a, unsigned b) {
    return a > b ? a - b : b - a;
}

static unsigned turns_apart(const company *c, unsigned a, unsigned b) {
    if (!c->turns[a] || !c->turns[b])
        return 1;
    const unsigned apart =
        distance((unsigned)__builtin_ctzll(c->turns[a]), (unsigned)__builtin_ctzll(c->turns[b]));
    return MIN(apart, c->turn_count - apart);
}

/* How far each wire of a list is from the one before it. */
static unsigned scatter(const company *c, const unsigned *wires, unsigned count,
                        unsigned per_turn) {
    unsigned sum = 0;
    for (unsigned i = 0, last = NO_WIRE; i < count; i++) {
        if (wires[i] != NO_WIRE && last != NO_WIRE)
            sum += per_turn * turns_apart(c, last, wires[i]) + MIN(distance(last, wires[i]), 3);
        last = wires[i] == NO_WIRE ? last : wires[i];
    }
    return sum;
}

static wire_set grids_of(const fit *f, const lesson *l) {
    wire_set grids = 0;
    for (unsigned i = 0; i < l->count; i++)
        grids |= f->grids[i] == NO_WIRE ? 0 : wire_bit(f->grids[i]);
    return grids;
}

/* How badly the run's other stills go with a wiring: shapes that are no numerals, and grids that
 * are on together there but not here. */
static unsigned oddities(const fit *f, const evidence *e) {
    const wire_set grids = grids_of(f, e->l);
    wire_set together = 0;
    unsigned count = 0;
    for (wire_set rest = grids; rest;)
        together |= e->c->with[take_lowest(&rest)] & grids;
    for (const company *c = e->witnesses; c < e->witnesses + e->witness_count; c++) {
        for (wire_set rest = grids; rest;) {
            const unsigned grid = take_lowest(&rest);
            const unsigned character =
                character_of(f->font, shape_under(f, c, grid) & ~POINT_SEGMENT);
            count += !character ? 2 : character != ' ' && (character < '0' || character > '9');
            count += together ? 0 : 4 * wire_count(c->with[grid] & grids);
        }
    }
    return count;
}

static unsigned untidiness(const fit *f, const evidence *e) {
    return 1000 * (oddities(f, e) + 4 * wire_count(grids_of(f, e->l) & e->anodes)) +
           scatter(e->c, f->grids, e->l->count, 8) + scatter(e->c, f->segments, SEGMENTS, 0);
}

static void swap_in(unsigned *wires, unsigned count, unsigned a, unsigned b) {
    for (unsigned i = 0; i < count; i++)
        wires[i] = wires[i] == a ? b : wires[i] == b ? a : wires[i];
}

/* Whether two wires are twins, or are segments that light under just the same grids. */
static bool same_job(const fit *f, wire_set grids, const company *c, unsigned a, unsigned b) {
    wire_set segments = 0;
    for (unsigned s = 0; s < SEGMENTS; s++)
        segments |= f->maybe_segments[s] & ~grids;
    const wire_set both = wire_bit(a) | wire_bit(b);
    if (c->twins[a] & wire_bit(b))
        return both & (grids | segments);
    return (segments & both) == both && !((c->with[a] ^ c->with[b]) & grids);
}

/* Whether any swap of two wires that fit each other's jobs made the wiring tidier. */
static bool tidy(fit *f, const evidence *e, wire_set wires, wire_set blanks) {
    const company *c = e->c;
    const unsigned first = untidiness(f, e);
    unsigned now = first;
    for (wire_set rest = wires; rest;) {
        const unsigned a = take_lowest(&rest);
        for (wire_set others = rest; others;) {
            const unsigned b = take_lowest(&others);
            const wire_set grids = grids_of(f, e->l) | blanks; /* a swap may have changed them */
            const bool both_grids = (grids & wire_bit(a)) && (grids & wire_bit(b));
            const bool alike = both_grids ? shape_under(f, c, a) == shape_under(f, c, b)
                                          : same_job(f, grids, c, a, b);
            if (!alike)
                continue;
            fit other = *f;
            swap_in(other.grids, e->l->count, a, b);
            swap_in(other.segments, SEGMENTS, a, b);
            const unsigned then = untidiness(&other, e);
            if (then < now) {
                *f = other;
                now = then;
            }
        }
    }
    return now < first;
}

static void complete(fit *f, const evidence *e, wire_set wires) {
    const lesson *l = e->l;
    const company *c = e->c;
    const leftovers left = leftovers_of(f, l, c);
    wire_set blanks = left.blanks, idle = wires & ~c->active;
    bool colon_needs_one = false;
    for (unsigned i = 0; i < l->count; i++)
        colon_needs_one |= l->places[i].colon && !(left.echoes | left.strays | left.symbols);

    /* Some firmware never turns a blank digit's grid on. */
    wire_set offered = 0;
    for (unsigned i = 0; i < l->count; i++) {
        wire_set *from = wire_count(blanks) > colon_needs_one ? &blanks : &idle;
        if (f->grids[i] == NO_WIRE && *from) {
            offered |= *from;
            f->grids[i] = take_lowest(from);
        }
    }
    for (unsigned i = 0; i < l->count; i++)
        if (is_blank(&l->places[i]))
            f->maybe_grids[i] = offered;
    while (tidy(f, e, wires, left.blanks))
        ;
}

void guess_rest(fit *f, const lesson *l, const company *c, wire_set wires, wire_set anodes,
                const scan_pattern *scan_patterns, size_t scan_pattern_count) {
    evidence *e = allocate(1, sizeof *e);
    *e = (evidence){l, c, anodes,
                    .witness_count =
                        scan_pattern_count < MOST_WITNESSES ? scan_pattern_count : MOST_WITNESSES};
    for (size_t i = 0; i < e->witness_count; i++)
        company_of(&e->witnesses[i], &scan_patterns[i]);
    const fit first = *f;
    complete(f, e, wires);
    for (const struct rival *r = first.rivals; r < first.rivals + first.rival_count; r++) {
        fit other = first;
        for (unsigned i = 0; i < l->count; i++)
            other.grids[i] = r->grids[i];
        for (unsigned i = 0; i < SEGMENTS; i++)
            other.segments[i] = r->segments[i];
        complete(&other, e, wires);
        if (untidiness(&other, e) < untidiness(f, e))
            *f = other;
    }
    free(e);
}
