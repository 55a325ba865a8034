/* A record is a byte with a bit for each word that changed, and then the bits that flipped in each
 * of those, seven to a byte. That is far smaller than the capture that it came from. */
#include "reports/plot/tape.h"
#include "io/temporary.h"

enum { DIGIT_BITS = 7, MORE = 1 << DIGIT_BITS };

static bool refuse(error *err) {
    return fail(err, "--plot cannot keep the pins in %s; set TMPDIR to a folder that has room",
                temporary_folder());
}

bool tape_open(tape *t, error *err) {
    t->file = temporary_stream();
    return t->file || refuse(err);
}

void tape_write(tape *t, record r) {
    int changed = 0;
    for (int i = 0; i < TAPE_WORDS; i++)
        changed |= (r.words[i] != t->last.words[i]) << i;
    putc_unlocked(changed, t->file);
    for (int i = 0; i < TAPE_WORDS; i++)
        for (uint64_t flips = r.words[i] ^ t->last.words[i]; flips; flips >>= DIGIT_BITS)
            putc_unlocked((int)(flips % MORE) | (flips >= MORE ? MORE : 0), t->file);
    t->last = r;
}

bool tape_finish(tape *t, error *err) {
    return (fflush(t->file) == 0 && !ferror(t->file)) || refuse(err);
}

void tape_rewind(tape *t) {
    fseek(t->file, 0, SEEK_SET);
    t->last = (record){0};
}

bool tape_read(tape *t) {
    const int changed = getc_unlocked(t->file);
    for (int i = 0; changed != EOF && i < TAPE_WORDS; i++) {
        int byte = changed >> i & 1 ? MORE : 0;
        for (int shift = 0; byte >= MORE; shift += DIGIT_BITS) {
            byte = getc_unlocked(t->file);
            t->last.words[i] ^= (uint64_t)(byte % MORE) << shift;
        }
    }
    return changed != EOF;
}

void tape_close(tape *t) {
    if (t->file)
        fclose(t->file);
}
