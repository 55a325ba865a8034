/* The VCD parser, which also reads what fst2vcd writes. */
#ifndef TB_SOURCES_CAPTURE_VCD_H
#define TB_SOURCES_CAPTURE_VCD_H

#include "sources/capture/reader.h"
#include <string.h>

/* It points into the reader's block, so it lasts only until a token is taken from the next line. */
typedef struct {
    const char *text;
    size_t length;
} token;

typedef struct {
    capture *capture;
    text_reader *text;
    const char *at;
    uint64_t line;
    bool unreadable; /* the text ended on an error */

    char **codes;    /* each wire's identifier code */
    uint32_t *slots; /* a hash table of wires, from 1 */
    uint32_t slot_mask;
    uint32_t bit_of_letter[256]; /* the same, for 1-bit wires whose code is one letter */

    vfd_time zero; /* $timezero */
    int64_t tick;  /* a whole stamp below `quick_stamps`, times this, is its time */
    uint64_t quick_stamps;
    bool from_sigrok;
    uint32_t window, gap; /* an ILA's _WINDOW and _GAP wires, from 1 */
    char window_level;
    bool in_block; /* between $dumpvars, or its like, and $end */
    bool off;      /* between $dumpoff and $dumpon */
} vcd;

/* Errors give the cause alone, and `line` has the place. `v` is zeroed. */
bool vcd_read_header(vcd *v, capture *c, text_reader *text, error *err);
bool vcd_read_changes(vcd *v, error *err);
void vcd_free(vcd *v);

/* Moves to the next block of lines; false at the end, or if it is unreadable. */
bool vcd_refill(vcd *v, error *err);

static inline bool vcd_token(vcd *v, token *t, error *err) {
    const char *at = v->at;
    for (; (unsigned char)*at <= ' '; at++) {
        while (!*at) {
            if (!vcd_refill(v, err))
                return false;
            at = v->at;
        }
        if ((unsigned char)*at > ' ')
            break;
        v->line += *at == '\n';
    }
    t->text = at;
    while ((unsigned char)*++at > ' ') {
    }
    t->length = (size_t)(at - t->text);
    v->at = at;
    return true;
}

static inline bool token_is(token t, const char *word) {
    return t.length == strlen(word) && memcmp(t.text, word, t.length) == 0;
}

/* The arguments of a "%.*s" that quotes a token. */
#define SHOWN(t) (int)((t).length < 40 ? (t).length : 40), (t).text

/* The slot that holds the wire of `code`, or the empty one where it would go. */
static inline uint32_t *vcd_slot(const vcd *v, token code) {
    uint32_t hash = 0;
    for (size_t i = 0; i < code.length; i++)
        hash = (hash + (unsigned char)code.text[i]) * 0x9E3779B1;
    for (hash ^= hash >> 16;; hash++) {
        uint32_t *slot = &v->slots[hash & v->slot_mask];
        if (!*slot)
            return slot;
        const char *known = v->codes[*slot - 1];
        size_t same = 0;
        while (same < code.length && known[same] == code.text[same])
            same++;
        if (same == code.length && !known[same])
            return slot;
    }
}

#endif
