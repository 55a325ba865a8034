/* The [symbols] section of a tube file. A symbol may share its grid and its anode with the digits,
 * so the lines are kept until [tube] has been read. */
#ifndef TB_DISPLAY_SYMBOL_LINES_H
#define TB_DISPLAY_SYMBOL_LINES_H

#include "display/tube_layout.h"

typedef struct {
    struct symbol_line {
        char name[PIN_NAME_SIZE], value[200];
        uint64_t line;
    } items[MAX_SYMBOLS];
    unsigned count;
} symbol_lines;

bool symbol_lines_add(symbol_lines *s, const char *name, const char *value, uint64_t line,
                      error *err);

/* Adds the symbols to `w`, which has its digits. `path` is for errors. */
bool symbol_lines_place(const symbol_lines *s, tube_layout *w, board *b, const char *path,
                        error *err);

#endif
