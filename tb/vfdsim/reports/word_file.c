#include "reports/word_file.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Far more words than one unit can be ahead of another. */
enum { WAITING_PER_UNIT = 4096 };

/* Writes the earliest `count` of the words that wait. */
static void write_earliest(word_file *file, size_t count) {
    qsort(file->waiting, file->count, sizeof *file->waiting, words_by_time);
    for (const latched_word *word = file->waiting; word < file->waiting + count; word++)
        fprintf(file->out, "%s,%u,%" PRIu64 ",%s\n", format_ns(word->time).text, word->unit,
                word->bits, word_value(file->b, word).text);
    file->count -= count;
    memmove(file->waiting, file->waiting + count, file->count * sizeof *file->waiting);
}

static void file_word(word_listener *self, const latched_word *word) {
    word_file *file = (word_file *)self;
    file->waiting[file->count++] = *word;
    if (file->count == file->room)
        write_earliest(file, file->room / 2);
}

word_listener *word_file_open(word_file *file, const board *b, FILE *out) {
    const size_t room = (size_t)b->unit_count * WAITING_PER_UNIT;
    *file =
        (word_file){{.word = file_word}, b, out, allocate(room, sizeof *file->waiting), 0, room};
    fputs("time_ns,unit,bits,value\n", out);
    return &file->listener;
}

void word_file_finish(word_file *file) {
    write_earliest(file, file->count);
}

void word_file_free(word_file *file) {
    free(file->waiting);
}
