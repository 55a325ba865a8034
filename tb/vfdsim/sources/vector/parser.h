/* What the files that parse a vector share. */
#ifndef TB_SOURCES_VECTOR_PARSER_H
#define TB_SOURCES_VECTOR_PARSER_H

#include "sources/vector/program.h"

typedef struct {
    vector *vector;
    board *board;
    error *err;
    uint64_t line;
    char *rest;         /* of the line */
    const char *quoted; /* its text in quotes, for `display` or `uart`; null if it has none */
    bool wired;         /* the board is finished */
    size_t open[MOST_NESTING], depth;
    uint64_t rounds; /* how often a statement here runs */
    uint64_t steps;
    bool expects;
    pin_finder *stimulus; /* null unless the vector is one */
} parser;

/* The next word of the line, or null. */
char *next_word(parser *p);
bool need_word(parser *p, const char *what, char **word);

/* Splits NAME=VALUE, leaving NAME in `word`. Returns null, with an error, if it has no `=`. */
char *split_pair(parser *p, char *word, const char *form);

op *add_op(parser *p, op_kind kind);

/* A copy that lasts as long as the vector. */
const char *keep_text(parser *p, const char *text, size_t length);

/* drive.c */
const char *take_rest(parser *p); /* of the line, so that "1.5 us" is one time */
bool logic_pin(parser *p, const char *name, host_levels *mask);
bool parse_start(parser *p);
bool parse_set(parser *p);
bool parse_wait(parser *p);
bool parse_pulse(parser *p);
bool parse_shift(parser *p);
bool parse_clock(parser *p);

/* expect.c */
bool parse_probe(parser *p);
bool parse_expect(parser *p);

/* Moves the text of an `expect display` out of the line, as its spaces and marks mean something. */
void lift_quoted(parser *p, char *line);

/* volts.c. A host pin keeps the name of a supply for the values that are not volts. */
bool names_supply(const parser *p, const char *name, const char *text);
bool parse_supply(parser *p, const char *name, const char *text, supply_change *change);
bool parse_analog(parser *p, const host_pin *pin, const char *text, supply_change *change,
                  uint64_t *level);
bool finish_supplies(parser *p); /* after the last line */
bool parse_host(parser *p);
bool parse_tube(parser *p);

/* uart.c */
bool parse_uart(parser *p);
void lift_uart_text(parser *p, char *line); /* as lift_quoted does */

#endif
