/* Makes users' text safe to write out. */
#ifndef TB_IO_CLEAN_H
#define TB_IO_CLEAN_H

typedef enum {
    KEEP_CONTROLS, /* for a writer that escapes them */
    KEEP_NEWLINES,
    KEEP_NONE
} controls;

/* A copy that is valid UTF-8, with U+FFFD for each bad byte and unwanted control character. */
char *clean_text(const char *text, controls keep);

/* A copy that a shell reads back as one word. */
char *shell_word(const char *text);

#endif
