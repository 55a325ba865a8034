/* Finds the wirings under which a scan pattern shows a text. A segment is lit where its wire and
 * its digit's grid are ever on together, so the order of the scan plays no part. */
#ifndef TB_TOOLS_LEARN_FIT_H
#define TB_TOOLS_LEARN_FIT_H

#include "display/tube_layout.h"
#include "tools/learn/scan_patterns.h"
#include <assert.h>

enum { NO_WIRE = MAX_WIRES, MOST_RIVALS = 7, MOST_BANKS = 6, MOST_ANODES = MOST_BANKS * SEGMENTS };

typedef struct {
    struct place {
        unsigned character;
        bool point, colon; /* after it */
    } places[MAX_WIRES];
    unsigned count;
    unsigned banks; /* how many digits share a grid; it divides `count` */
    bool interleaved;
} lesson;

/* It has one bank. */
bool lesson_read(lesson *l, const char *text, error *err);

/* A column is the digits that share a grid. */
static inline unsigned column_count(const lesson *l) {
    assert(l->banks);
    return l->count / l->banks;
}

static inline unsigned column_of(const lesson *l, unsigned place) {
    assert(column_count(l));
    return l->interleaved ? place / l->banks : place % column_count(l);
}

static inline const struct place *place_at(const lesson *l, unsigned column, unsigned bank) {
    return &l->places[l->interleaved ? column * l->banks + bank : bank * column_count(l) + column];
}

/* Anodes are numbered by segment, through each bank in turn. */
static inline unsigned anode_count(const lesson *l) {
    return l->banks * SEGMENTS;
}

bool is_blank(const lesson *l, unsigned column);

/* A scan pattern, seen from each wire. */
typedef struct {
    wire_set active, grids;    /* `grids` are known to be so, and have no twins */
    wire_set with[MAX_WIRES];  /* the others that are ever on with it */
    wire_set twins[MAX_WIRES]; /* those that are on at just the same times, itself too */
    uint64_t turns[MAX_WIRES];
    unsigned turn_count;
} company;

void company_of(company *c, const scan_pattern *s);

typedef struct {
    font_kind font;
    unsigned grids[MAX_WIRES];      /* by column; NO_WIRE for a blank one */
    unsigned segments[MOST_ANODES]; /* NO_WIRE for one that the text never lights */
    /* The wires that do the same job in any wiring that fits as well. */
    wire_set maybe_grids[MAX_WIRES], maybe_segments[MOST_ANODES];
    /* Some of those wirings, such as the mirror image of this one. */
    struct rival {
        uint8_t grids[MAX_WIRES], segments[MOST_ANODES];
    } rivals[MOST_RIVALS];
    unsigned rival_count;
    unsigned cost; /* grows with what is on, and is no part of the text */
} fit;

/* The wires that are on, and that a fit has no job for. */
typedef struct {
    wire_set echoes;  /* twins of one that has a job */
    wire_set strays;  /* on with a digit's grid */
    wire_set symbols; /* on with some other wire, in a turn of no digit */
    wire_set blanks;  /* on alone */
} leftovers;

leftovers leftovers_of(const fit *f, const lesson *l, const company *c);

/* What the segments of a bank that have a wire show under this grid. */
segment_set shape_under(const fit *f, const company *c, unsigned grid, unsigned bank);

/* Why the wiring that came nearest to fitting was refused. */
typedef struct {
    enum { NOTHING_NEAR, FURTHER_DIGIT, FURTHER_SEGMENT, NO_COLON } kind;
    unsigned wire, character, cost;
} refusal;

/* Each step of the search takes one from `budget`, and it stops at 0. `why` starts zeroed. */
bool fit_find(fit *best, const lesson *l, const company *c, font_kind f, uint64_t *budget,
              refusal *why);

#endif
