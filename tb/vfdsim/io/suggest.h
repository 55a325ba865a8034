/* What a mistyped name was probably meant to be. */
#ifndef TB_IO_SUGGEST_H
#define TB_IO_SUGGEST_H

#include <stddef.h>

/* Start with just `typed`, and offer it each name that there is. */
typedef struct {
    const char *typed;
    size_t distance;
    char text[160]; /* "; did you mean max6920 or max6921?", or empty if no name is near */
} suggestion;

void suggest(suggestion *s, const char *name);

#endif
