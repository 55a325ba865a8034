/* A parsed vector: what parse.c makes and play.c runs. */
#ifndef TB_SOURCES_VECTOR_PROGRAM_H
#define TB_SOURCES_VECTOR_PROGRAM_H

#include "sources/vector/vector.h"

/* The most statements, and the most clock cycles, that one vector may run. */
#ifndef MOST_STEPS
#define MOST_STEPS UINT64_C(1000000000)
#endif

typedef enum {
    OP_SET,
    OP_WAIT,
    OP_PULSE,
    OP_SHIFT,
    OP_CLOCK,
    OP_UART, /* one byte */
    OP_PROBE,
    OP_EXPECT,
    OP_REPEAT,
    OP_END
} op_kind;

typedef struct {
    bool given[SUPPLIES];
    int32_t mv[SUPPLIES];
} supply_change;

void apply_supplies(supply_levels *levels, const supply_change *change);

typedef struct {
    op_kind kind;
    uint64_t line;
    bool joined;         /* OP_PROBE, OP_UART: continues the statement before */
    host_levels pins;    /* what it drives; a shift's clock */
    host_levels unknown; /* OP_SET: the pins that go to x */
    host_levels rest;    /* OP_SHIFT: the level of its clock before the edge that shifts */
    host_levels data;    /* OP_SHIFT: the data pin */
    uint64_t value; /* levels; a shift's bits, the first to go highest; a byte; a probed value */
    uint64_t count; /* bits of a shift; rounds of a repeat */
    vfd_time time;  /* a wait, a width or a period; 0 stops a clock */
    vfd_time high, setup;
    bool timed;        /* OP_SHIFT: it states some timing */
    size_t partner;    /* OP_END: its repeat */
    output_ref output; /* OP_PROBE */
    expectation expect;
    supply_change supplies; /* OP_SET */
} op;

/* How long a shift's clock rests in each period. */
static inline vfd_time resting_time(const op *o) {
    return o->rest ? o->high : o->time - o->high;
}

enum { MOST_NESTING = 32 };

struct vector {
    char *path;
    const board *board;
    char *tube; /* the path of its tube file, or null */
    host_levels start;
    bool has_supplies;
    supply_levels first_supplies;
    vfd_time beat;
    op *ops;
    size_t op_count;
    char **texts; /* what its expectations point at */
    size_t text_count;
};

#endif
