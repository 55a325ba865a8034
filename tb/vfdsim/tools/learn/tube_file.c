#include "tools/learn/tube_file.h"
#include "tools/learn/advice.h"
#include <string.h>

enum { GRIDS_ON_A_LINE = 10 };

typedef struct {
    FILE *out;
    const wire_list *names;
    const lesson *l;
    const company *c;
    const fit *f;
    leftovers left;
    bool is_open; /* some other text would teach more */
} writer;

static void put_wires(const writer *w, wire_set wires) {
    while (wires)
        fprintf(w->out, " %s", wire_label(w->names, take_lowest(&wires)).text);
}

static unsigned grid_at(const writer *w, unsigned place) {
    return w->f->grids[column_of(w->l, place)];
}

/* How many digits the file has, up to and with this place. */
static unsigned digit_number(const writer *w, unsigned place) {
    unsigned number = 0;
    for (unsigned i = 0; i <= place; i++)
        number += grid_at(w, i) != NO_WIRE;
    return number;
}

/* That of its first digit. */
static unsigned column_number(const writer *w, unsigned column) {
    return digit_number(w, (unsigned)(place_at(w->l, column, 0) - w->l->places));
}

/* Names all the digits that have the same choice of grids as this column, if it is their first. */
static void put_rivals(const writer *w, unsigned column) {
    char numbers[4 * MAX_WIRES] = "";
    unsigned count = 0;
    for (unsigned i = 0; i < column_count(w->l); i++) {
        const unsigned grid = w->f->grids[i];
        if (w->f->maybe_grids[i] != w->f->maybe_grids[column] || grid == NO_WIRE ||
            !(w->c->active & wire_bit(grid)))
            continue;
        if (i < column)
            return;
        append(numbers, sizeof numbers, "%s%u", count++ ? ", " : "", column_number(w, i));
    }
    fprintf(w->out,
            count > 1 ? "; Digits %s are guesses: the text cannot settle them among"
                      : "; Digit %s is a guess: the text cannot settle it among",
            numbers);
    put_wires(w, w->f->maybe_grids[column] & w->c->active);
    fputs(".\n", w->out);
}

static void put_grids(writer *w) {
    for (unsigned i = 0; i < column_count(w->l); i++) {
        const unsigned grid = w->f->grids[i];
        if (grid == NO_WIRE) {
            fputs("; No output is left for one of the text's blank digits.\n", w->out);
        } else if (!(w->c->active & wire_bit(grid))) {
            fprintf(w->out, "; Digit %u is a guess: it is blank, and its grid never turns on.\n",
                    column_number(w, i));
            w->is_open = true;
        } else if (wire_count(w->f->maybe_grids[i] & w->c->active) > 1) {
            put_rivals(w, i);
            w->is_open = true;
        }
    }
    fputs("grids =", w->out);
    for (unsigned i = 0, count = 0; i < column_count(w->l); i++) {
        if (w->f->grids[i] == NO_WIRE)
            continue;
        if (count && count % GRIDS_ON_A_LINE == 0)
            fputs("\ngrids +=", w->out);
        count++;
        put_wires(w, wire_bit(w->f->grids[i]));
    }
    fputs(w->l->interleaved ? "\norder = interleaved\n" : "\n", w->out);
}

/* What is open about one bank's segment. */
static void put_doubt(const writer *w, unsigned anode) {
    if (w->f->segments[anode] == NO_WIRE) {
        fputs("unknown: the text never lights it", w->out);
    } else if (!w->f->maybe_segments[anode]) {
        fputs("a guess from another bank: the text never lights it", w->out);
    } else {
        fputs("a guess: the text cannot settle it among", w->out);
        put_wires(w, w->f->maybe_segments[anode]);
    }
}

static void put_segment(writer *w, unsigned s) {
    const bool whole_bar = strchr(segment_names[s], '1') && !(wired_segments(w->f->font) >> s & 2);
    const int length = whole_bar ? 1 : (int)strlen(segment_names[s]);
    bool any = false, open = false;
    for (unsigned anode = s; anode < anode_count(w->l); anode += SEGMENTS) {
        any |= w->f->segments[anode] != NO_WIRE;
        open |= wire_count(w->f->maybe_segments[anode]) != 1;
    }
    if (!any && s == SEGMENT_DP) {
        fputs("; The text has no point, so there is no line for dp.\n", w->out);
        return;
    }
    fprintf(w->out, "%.*s =", length, segment_names[s]);
    for (unsigned anode = s; anode < anode_count(w->l); anode += SEGMENTS) {
        const unsigned wire = w->f->segments[anode];
        fprintf(w->out, " %s", wire == NO_WIRE ? "-" : wire_label(w->names, wire).text);
    }
    if (open && w->l->banks == 1) {
        fputs("   ; ", w->out);
        put_doubt(w, s);
    }
    for (unsigned bank = 0; w->l->banks > 1 && bank < w->l->banks; bank++)
        if (wire_count(w->f->maybe_segments[bank * SEGMENTS + s]) != 1) {
            fprintf(w->out, "\n; In bank %u, that is ", bank + 1);
            put_doubt(w, bank * SEGMENTS + s);
        }
    fputc('\n', w->out);
    w->is_open |= open;
}

/* A leftover wire as a symbol: with the other wire that it needs to light, if there is one. */
typedef struct {
    unsigned grid, anode;
} symbol_wires;

static symbol_wires element_of(const writer *w, unsigned wire, unsigned place) {
    wire_set with = w->c->with[wire] & ~w->left.strays;
    if (!(wire_bit(wire) & (w->left.echoes | w->left.strays)))
        return (symbol_wires){wire, with ? take_lowest(&with) : NO_WIRE};
    for (unsigned i = 0; i < w->l->count; i++) {
        const unsigned grid = grid_at(w, (place + i) % w->l->count);
        if (grid != NO_WIRE && (with & wire_bit(grid)))
            return (symbol_wires){grid, wire};
    }
    return (symbol_wires){NO_WIRE, wire};
}

static void put_element(const writer *w, symbol_wires e) {
    fprintf(w->out, "%s %s", e.grid == NO_WIRE ? "-" : wire_label(w->names, e.grid).text,
            e.anode == NO_WIRE ? "-" : wire_label(w->names, e.anode).text);
}

/* Gives each colon a leftover wire, and returns the wires that they took. */
static wire_set put_colons(const writer *w) {
    const leftovers *left = &w->left;
    const wire_set lit = left->echoes | left->strays | left->symbols;
    const wire_set all = lit ? lit : left->blanks;
    wire_set taken = 0;
    for (unsigned i = 0; i < w->l->count; i++) {
        if (!w->l->places[i].colon || !all || !digit_number(w, i))
            continue;
        /* Colons may share a wire. One that lights with the digit before it is the likeliest. */
        wire_set free = all & ~taken ? all & ~taken : all;
        if (grid_at(w, i) != NO_WIRE && (free & w->c->with[grid_at(w, i)]))
            free &= w->c->with[grid_at(w, i)];
        const unsigned wire = take_lowest(&free);
        fprintf(w->out, "%scolon%u = ", taken ? "" : "\n[symbols]\n", digit_number(w, i));
        taken |= wire_bit(wire);
        const symbol_wires e = element_of(w, wire, i);
        put_element(w, e);
        taken |= e.anode == NO_WIRE ? 0 : wire_bit(e.anode);
        if (wire_count(all) > 1) {
            fputs("   ; a guess: the text cannot settle it among", w->out);
            put_wires(w, all);
        }
        fputc('\n', w->out);
    }
    return taken;
}

static void put_leftover(const writer *w, wire_set wires, const char *text) {
    if (!wires)
        return;
    fputs(";", w->out);
    put_wires(w, wires);
    fprintf(w->out, ": %s\n", text);
}

static void put_leftovers(writer *w, wire_set taken, wire_set wires) {
    const leftovers *left = &w->left;
    wire_set idle = wires & ~w->c->active;
    for (unsigned i = 0; i < column_count(w->l); i++)
        idle &= w->f->grids[i] == NO_WIRE ? idle : ~wire_bit(w->f->grids[i]);
    for (unsigned i = 0; i < anode_count(w->l); i++)
        idle &= w->f->segments[i] == NO_WIRE ? idle : ~wire_bit(w->f->segments[i]);
    if (idle | ((left->blanks | left->echoes | left->strays | left->symbols) & ~taken))
        fputs("\n; These outputs have no part in the text.\n", w->out);
    put_leftover(w, left->blanks & ~taken,
                 "on alone, like the grid of a blank digit. Add it to grids, at its place.");
    put_leftover(w, left->echoes & ~taken,
                 "always on with one of the above, and maybe tied to it.");
    put_leftover(w, left->strays & ~taken, "on under some digits, like a point or a symbol.");
    for (wire_set rest = left->symbols & ~taken; rest;) {
        const unsigned wire = take_lowest(&rest);
        for (wire_set with = w->c->with[wire] & ~left->strays; with;) {
            const unsigned anode = take_lowest(&with);
            rest &= ~wire_bit(anode);
            fprintf(w->out, "; %s: like a symbol. Under [symbols], write NAME = ",
                    wire_label(w->names, wire).text);
            put_element(w, (symbol_wires){wire, anode});
            fputc('\n', w->out);
        }
    }
    put_leftover(w, idle, "never on.");
    w->is_open |= (left->blanks & ~taken) != 0;
}

void write_tube_file(FILE *out, const wire_list *names, wire_set wires, const lesson *l,
                     const company *c, const fit *f) {
    writer w = {out, names, l, c, f, .left = leftovers_of(f, l, c)};
    fputs("[tube]\n", out);
    put_grids(&w);
    for (uint64_t rest = wired_segments(f->font); rest;)
        put_segment(&w, take_lowest(&rest));
    const wire_set taken = put_colons(&w);
    put_leftovers(&w, taken, wires);
    if (!w.is_open)
        return;
    if (l->banks > 1) {
        fputs("\n; To settle more, learn from a capture in which each digit shows several "
              "numerals.\n",
              out);
        return;
    }
    char text[LESSON_TEXT_SIZE];
    const unsigned digits = digit_number(&w, l->count - 1) + wire_count(w.left.blanks & ~taken);
    if (suggest_lesson(text, digits, f->font))
        fprintf(out, "\n; To settle the rest, learn from a capture that shows \"%s\".\n", text);
    else
        fprintf(out,
                "\n; No text was found that settles all of a tube with %u digits. Try this "
                "file\n; on a capture of another text, and correct it by hand.\n",
                digits);
}
