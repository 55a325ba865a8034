/* The CSV of --words: every latched word, in order of time. */
#ifndef TB_REPORTS_WORD_FILE_H
#define TB_REPORTS_WORD_FILE_H

#include "bench/words.h"
#include <stdio.h>

typedef struct {
    word_listener listener;
    const board *b;
    FILE *out;
    latched_word *waiting;
    size_t count, room;
} word_file;

word_listener *word_file_open(word_file *file, const board *b, FILE *out);
void word_file_finish(word_file *file);
void word_file_free(word_file *file);

#endif
