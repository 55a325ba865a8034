#include "tools/learn/guess.h"
#include "display/legibility.h"
#include "io/memory.h"
#include <glib.h>
#include <stdlib.h>

/* What counts against a wiring. Each kind of thing outweighs those below it. */
enum {
    ODD_GRID = 4000, /* two at once, none in a turn, or one on an output that is meant for anodes */
    BANKS_UNLIKE = 40, /* a segment that lies elsewhere in its bank than in the first bank */
    TURN_APART = 16,   /* for each turn of the scan between neighbouring digits */
    OUTPUT_APART = 2,  /* likewise for outputs, up to FAR_OUTPUTS */
    SCAN_BACKWARDS = 1,
    FAR_OUTPUTS = 3,
};
static const unsigned shape_costs[SHAPE_KINDS] = {
    [SHAPE_UNKNOWN] = 2000, [SHAPE_RARE] = 1000, [SHAPE_PLAIN] = 100, [SHAPE_LETTER] = 100};

/* The tidiest wiring may be several swaps from one that no single swap improves. So the search is
 * shaken up again and again, until it has tried this many, which takes some tens of ms. */
enum { MOST_SWAPS = 10000, MOST_SHAKES = 200, SWAPS_IN_SHAKE = 4 };
enum { MOST_WITNESSES = 24 };

typedef struct {
    const lesson *l;
    const company *c;
    wire_set wires;
    wire_set anodes;                   /* the wires that their chip does not mean for grids */
    company witnesses[MOST_WITNESSES]; /* the run's commonest patterns */
    size_t witness_count;
    wire_set blanks; /* those that are on alone, under the wiring in hand */
} evidence;

static unsigned distance(unsigned a, unsigned b) {
    return a > b ? a - b : b - a;
}

/* How far the wires of a list are from following each other on the chips. */
static unsigned scatter(const unsigned *wires, unsigned count) {
    unsigned sum = 0;
    for (unsigned i = 0, last = NO_WIRE; i < count; i++) {
        if (wires[i] != NO_WIRE && last != NO_WIRE)
            sum += OUTPUT_APART * MIN(distance(last, wires[i]), FAR_OUTPUTS);
        last = wires[i] == NO_WIRE ? last : wires[i];
    }
    return sum;
}

/* Likewise in the scan, which may leave out the blank digits. */
static unsigned disorder(const company *c, const unsigned *grids, unsigned count) {
    unsigned sum = 0;
    for (unsigned i = 0, last = MAX_TURNS; i < count; i++) {
        if (grids[i] == NO_WIRE || !c->turns[grids[i]])
            continue;
        const unsigned turn = (unsigned)__builtin_ctzll(c->turns[grids[i]]);
        if (last != MAX_TURNS) {
            const unsigned ahead = (turn + c->turn_count - last) % c->turn_count;
            sum += MIN(TURN_APART * ahead, TURN_APART * (c->turn_count - ahead) + SCAN_BACKWARDS);
        }
        last = turn;
    }
    return sum;
}

typedef struct {
    int offset;      /* from one bank's wires to another's, as most of their segments have it */
    unsigned unlike; /* the segments that do not */
} likeness;

static likeness compare_banks(const unsigned *one, const unsigned *other) {
    unsigned offsets[2 * MAX_WIRES] = {0}, count = 0, best = 0;
    for (unsigned s = 0; s < SEGMENTS; s++) {
        if (one[s] == NO_WIRE || other[s] == NO_WIRE)
            continue;
        const unsigned offset = MAX_WIRES + other[s] - one[s];
        offsets[offset]++;
        best = offsets[offset] > offsets[best] ? offset : best;
        count++;
    }
    return (likeness){(int)best - MAX_WIRES, count - offsets[best]};
}

static wire_set grids_of(const fit *f, const lesson *l) {
    wire_set grids = 0;
    for (unsigned i = 0; i < column_count(l); i++)
        grids |= f->grids[i] == NO_WIRE ? 0 : wire_bit(f->grids[i]);
    return grids;
}

/* How badly the run's other patterns go with a wiring: shapes that are hard to read, and grids that
 * are on together there but not here. */
static unsigned oddities(const fit *f, const evidence *e) {
    const wire_set grids = grids_of(f, e->l);
    wire_set together = 0;
    unsigned count = 0;
    for (wire_set rest = grids; rest;)
        together |= e->c->with[take_lowest(&rest)] & grids;
    for (const company *c = e->witnesses; c < e->witnesses + e->witness_count; c++) {
        uint64_t gridless = 0;
        for (unsigned s = 0; s < anode_count(e->l); s++)
            gridless |= f->segments[s] == NO_WIRE ? 0 : c->turns[f->segments[s]];
        for (wire_set rest = grids; rest;) {
            const unsigned grid = take_lowest(&rest);
            gridless &= ~c->turns[grid];
            for (unsigned bank = 0; bank < e->l->banks; bank++) {
                const segment_set lit = shape_under(f, c, grid, bank) & ~POINT_SEGMENT;
                count += lit ? shape_costs[shape_kind_of(f->font, character_of(f->font, lit))] : 0;
            }
            count += together ? 0 : ODD_GRID * wire_count(c->with[grid] & grids);
        }
        count += ODD_GRID * wire_count(gridless);
    }
    return count + ODD_GRID * wire_count(grids & e->anodes);
}

/* A bank has few digits, and so may leave a segment dark that a bank just like it lights. */
static void copy_banks(fit *f, const evidence *e) {
    wire_set idle = e->wires & ~e->c->active & ~grids_of(f, e->l);
    for (unsigned *own = f->segments; own < f->segments + anode_count(e->l); own += SEGMENTS)
        for (const unsigned *other = f->segments; other < f->segments + anode_count(e->l);
             other += SEGMENTS) {
            const likeness like = compare_banks(other, own);
            for (unsigned s = 0; s < SEGMENTS && !like.unlike; s++) {
                const unsigned wire = other[s] + (unsigned)like.offset;
                if (own[s] == NO_WIRE && other[s] != NO_WIRE && wire < MAX_WIRES &&
                    (idle & wire_bit(wire))) {
                    own[s] = wire;
                    idle &= ~wire_bit(wire);
                }
            }
        }
}

static unsigned untidiness(const fit *found, const evidence *e) {
    fit whole = *found, *f = &whole;
    copy_banks(f, e);
    const unsigned columns = column_count(e->l);
    unsigned sum = oddities(f, e) + disorder(e->c, f->grids, columns) + scatter(f->grids, columns);
    for (unsigned bank = 0; bank < e->l->banks; bank++) {
        const unsigned *own = f->segments + (size_t)bank * SEGMENTS;
        sum += scatter(own, SEGMENTS) + BANKS_UNLIKE * compare_banks(f->segments, own).unlike;
    }
    return sum;
}

static void swap_in(unsigned *wires, unsigned count, unsigned a, unsigned b) {
    for (unsigned i = 0; i < count; i++)
        wires[i] = wires[i] == a ? b : wires[i] == b ? a : wires[i];
}

static void swap(fit *f, const lesson *l, unsigned a, unsigned b) {
    swap_in(f->grids, column_count(l), a, b);
    swap_in(f->segments, anode_count(l), a, b);
}

static bool show_alike(const fit *f, const evidence *e, unsigned a, unsigned b) {
    for (unsigned bank = 0; bank < e->l->banks; bank++)
        if (shape_under(f, e->c, a, bank) != shape_under(f, e->c, b, bank))
            return false;
    return true;
}

typedef struct {
    struct {
        uint8_t a, b;
    } pairs[MAX_WIRES * MAX_WIRES / 2];
    unsigned count;
} swap_list;

/* Finds the wires that fit each other's jobs: grids that show the same, twins, and segments that
 * light under just the same grids. */
static void list_swaps(swap_list *list, const fit *f, const evidence *e) {
    const company *c = e->c;
    const wire_set grids = grids_of(f, e->l) | e->blanks;
    wire_set segments = 0;
    for (unsigned s = 0; s < anode_count(e->l); s++)
        segments |= f->maybe_segments[s] & ~grids;
    list->count = 0;
    for (wire_set rest = e->wires; rest;) {
        const unsigned a = take_lowest(&rest);
        for (wire_set others = rest; others;) {
            const unsigned b = take_lowest(&others);
            const wire_set both = wire_bit(a) | wire_bit(b);
            if ((grids & both) == both ? show_alike(f, e, a, b)
                : c->twins[a] & wire_bit(b)
                    ? both & (grids | segments)
                    : (segments & both) == both && !((c->with[a] ^ c->with[b]) & grids)) {
                list->pairs[list->count].a = (uint8_t)a;
                list->pairs[list->count++].b = (uint8_t)b;
            }
        }
    }
}

/* Makes swaps for as long as one helps, and returns the untidiness that is left. */
static unsigned descend(fit *f, const evidence *e, unsigned *tried) {
    unsigned now = untidiness(f, e);
    swap_list list;
    list_swaps(&list, f, e);
    for (unsigned n = 0, failures = 0; failures < list.count; n++, ++*tried) {
        const unsigned a = list.pairs[n % list.count].a, b = list.pairs[n % list.count].b;
        swap(f, e->l, a, b);
        const unsigned then = untidiness(f, e);
        failures = then < now ? 0 : failures + 1;
        if (failures)
            swap(f, e->l, a, b);
        else
            list_swaps(&list, f, e);
        now = MIN(now, then);
    }
    return now;
}

static void tidy(fit *f, const evidence *e) {
    GRand *dice = g_rand_new_with_seed(1);
    unsigned tried = 0, least = descend(f, e, &tried);
    for (unsigned shake = 0; tried && tried < MOST_SWAPS && shake < MOST_SHAKES; shake++) {
        fit other = *f;
        for (unsigned i = 0; i < SWAPS_IN_SHAKE; i++) {
            swap_list list;
            list_swaps(&list, &other, e);
            const unsigned n = list.count ? g_rand_int(dice) % list.count : 0;
            if (list.count)
                swap(&other, e->l, list.pairs[n].a, list.pairs[n].b);
        }
        const unsigned then = descend(&other, e, &tried);
        if (then < least)
            *f = other;
        least = MIN(least, then);
    }
    g_rand_free(dice);
}

static void complete(fit *f, evidence *e) {
    const lesson *l = e->l;
    const company *c = e->c;
    const leftovers left = leftovers_of(f, l, c);
    wire_set blanks = left.blanks, idle = e->wires & ~c->active;
    bool colon_needs_one = false;
    for (unsigned i = 0; i < l->count; i++)
        colon_needs_one |= l->places[i].colon && !(left.echoes | left.strays | left.symbols);

    /* Some firmware never turns a blank digit's grid on. */
    wire_set offered = 0;
    for (unsigned i = 0; i < column_count(l); i++) {
        wire_set *from = wire_count(blanks) > colon_needs_one ? &blanks : &idle;
        if (f->grids[i] == NO_WIRE && *from) {
            offered |= *from;
            f->grids[i] = take_lowest(from);
        }
    }
    for (unsigned i = 0; i < column_count(l); i++)
        if (is_blank(l, i))
            f->maybe_grids[i] = offered;
    e->blanks = left.blanks;
    /* The other patterns read only once nearly every wire is right, so they guide a search badly.
     * It starts from the wiring that is tidiest without them. */
    const size_t witnesses = e->witness_count;
    e->witness_count = 0;
    tidy(f, e);
    e->witness_count = witnesses;
    tidy(f, e);
}

unsigned guess_rest(fit *f, const lesson *l, const company *c, wire_set wires, wire_set anodes,
                    const scan_pattern *scan_patterns, size_t scan_pattern_count) {
    evidence *e = allocate(1, sizeof *e);
    *e = (evidence){.l = l, .c = c, .wires = wires, .anodes = anodes};
    /* A pattern that was seen only once is likely to be one text changing into the next. */
    for (size_t i = 0; i < MIN(scan_pattern_count, MOST_WITNESSES); i++)
        if (scan_patterns[i].seen != 1)
            company_of(&e->witnesses[e->witness_count++], &scan_patterns[i]);
    const fit first = *f;
    complete(f, e);
    for (const struct rival *r = first.rivals; r < first.rivals + first.rival_count; r++) {
        fit other = first;
        for (unsigned i = 0; i < column_count(l); i++)
            other.grids[i] = r->grids[i];
        for (unsigned i = 0; i < anode_count(l); i++)
            other.segments[i] = r->segments[i];
        complete(&other, e);
        if (untidiness(&other, e) < untidiness(f, e))
            *f = other;
    }
    copy_banks(f, e);
    const unsigned left = untidiness(f, e);
    free(e);
    return left;
}
