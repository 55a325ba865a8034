/* Makes users' text safe to write out. */
#ifndef TB_IO_CLEAN_H
#define TB_IO_CLEAN_H

#include <stdio.h>

typedef enum {
    KEEP_CONTROLS, /* for a writer that escapes them */
    KEEP_NEWLINES,
    KEEP_NONE
} controls;

/* A copy that is valid UTF-8, with U+FFFD for each bad byte and unwanted control character. */
char *clean_text(const char *text, controls keep);

/* Writes such a copy with no control characters, so that it cannot command a terminal. */
void put_clean(FILE *out, const char *text);

/* A copy that a shell reads back as one word. */
char *shell_word(const char *text);

#endif
