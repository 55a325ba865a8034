#include "io/text.h"
#include "io/memory.h"
#include <glib.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_CHARACTER = 4 };

struct text_reader {
    stream *source;
    char *path;
    uint64_t line;
    bool may_be_cut, ended, unterminated, after_cr, binary;
    /* `text` holds whole lines from `at` to `whole`, and the start of another up to `end`. A zero
     * stands at `whole`, in place of `hidden`. */
    char *text, hidden;
    size_t at, whole, end, room;
    size_t held; /* bytes in `chunk` that may be the start of a character */
    unsigned char chunk[READ_SIZE];
};

text_reader *text_from(stream *s, const char *path) {
    text_reader *r = allocate(1, sizeof *r);
    r->source = s;
    r->path = copy_text(path);
    r->may_be_cut = true;
    r->text = allocate(1, 1);
    return r;
}

text_reader *text_open(const char *path, error *err) {
    const int fd = open_input(path, err);
    if (fd < 0)
        return NULL;
    stream *s = stream_open(fd, err);
    if (!s) {
        error_locate(err, path, 0);
        return NULL;
    }
    text_reader *r = text_from(s, path);
    r->may_be_cut = false;
    return r;
}

/* Copies the bytes at the start that need no decoding, in whole steps, and returns how many. The
 * compiler vectorises a step. One long memcpy would be far slower on AMD processors whenever the
 * buffers happened to lie almost whole pages apart. */
static size_t copy_plain(char *out, const unsigned char *bytes, size_t size) {
    enum { STEP = 128 };
    size_t length = 0;
    for (; length + STEP <= size; length += STEP) {
        const signed char *step = (const signed char *)bytes + length;
        unsigned char odd = 0;
        for (size_t i = 0; i < STEP; i++)
            odd |= (unsigned char)((step[i] <= 0) | (step[i] == '\r'));
        if (odd)
            break;
        memcpy(out + length, step, STEP);
    }
    return length;
}

/* Copies one character from beyond ASCII, and returns how many bytes it took. A byte that is not
 * UTF-8 is read as Latin-1, whose micro sign is that of Windows and the Macintosh too. */
static size_t copy_wide(const unsigned char *in, size_t left, char **out) {
    const gunichar code = g_utf8_get_char_validated((const char *)in, (gssize)left);
    const size_t length = g_unichar_validate(code) ? (size_t)g_unichar_to_utf8(code, NULL) : 0;
    if ((length ? code : in[0]) == 0xA0) {
        *(*out)++ = ' '; /* a no-break space */
    } else if (!length) {
        *(*out)++ = (char)(0xC0 | in[0] >> 6);
        *(*out)++ = (char)(in[0] & 0xBF);
    } else if (code == 0x2212) {
        *(*out)++ = '-';
    } else if (code != 0xFEFF) {
        *out = mempcpy(*out, in, length);
    }
    return length ? length : 1;
}

/* A chunk may double as it is decoded, and a last line gains an ending and a zero. */
static void make_room(text_reader *r) {
    const size_t needed = r->end + 2 * sizeof r->chunk + 2;
    if (needed <= r->room)
        return;
    r->room = 2 * needed;
    char *larger = memcpy(allocate(r->room, 1), r->text, r->end);
    free(r->text);
    r->text = larger;
}

/* Adds `size` bytes of the chunk to the text, as UTF-8 with '\n' for each line ending. */
static void decode(text_reader *r, size_t size) {
    const unsigned char *in = r->chunk, *const end = in + size;
    char *out = r->text + r->end;
    bool after_cr = r->after_cr;
    const size_t plain = after_cr ? 0 : copy_plain(out, in, size);
    out += plain;
    for (in += plain; in < end && *in;) {
        const size_t left = (size_t)(end - in);
        if (*in < 0x80) {
            if (!after_cr || *in != '\n')
                *out++ = (char)(*in == '\r' ? '\n' : *in);
            after_cr = *in++ == '\r';
        } else if (left >= LONGEST_CHARACTER || r->ended) {
            in += copy_wide(in, left, &out);
            after_cr = false;
        } else {
            break;
        }
    }
    r->after_cr = after_cr;
    r->binary = in < end && !*in;
    r->held = (size_t)(end - in);
    memmove(r->chunk, in, r->held);
    r->end = (size_t)(out - r->text);
}

/* Reads on until there is a whole line, or nothing more. */
static bool refill(text_reader *r, error *err) {
    r->text[r->whole] = r->hidden;
    r->end -= r->whole;
    memmove(r->text, r->text + r->whole, r->end);
    r->at = r->whole = 0;
    while (!r->whole && !r->ended && !r->binary) {
        const size_t before = r->end;
        size_t got;
        if (!stream_read(r->source, (char *)r->chunk + r->held, READ_SIZE - r->held, &got, err))
            return false;
        r->ended = !got;
        make_room(r);
        decode(r, r->held + got);
        const char *added = r->text + before, *first = memchr(added, '\n', r->end - before);
        if ((first ? (size_t)(first - r->text) : r->end) > LINE_LIMIT)
            return fail(err, "the line is longer than the limit of %d MiB", LINE_LIMIT >> 20);
        if (first)
            r->whole = (size_t)((char *)memrchr(added, '\n', r->end - before) + 1 - r->text);
    }
    if (!r->whole && r->binary)
        return fail(err, "a zero byte: this is not a text file, or it is damaged");
    if (!r->whole && !r->may_be_cut && stream_was_cut(r->source))
        return fail(err, "the file is cut short");
    if (!r->whole && r->end) {
        r->text[r->end++] = '\n';
        r->whole = r->end;
        r->unterminated = true;
    }
    r->hidden = r->text[r->whole];
    r->text[r->whole] = '\0';
    return true;
}

text_status text_peek(text_reader *r, char **lines, error *err) {
    if (r->at == r->whole && !refill(r, err))
        return TEXT_ERROR;
    *lines = r->text + r->at;
    return r->at < r->whole ? TEXT_LINE : TEXT_END;
}

bool text_at_hand(const text_reader *r, char **lines) {
    *lines = r->text + r->at;
    return r->at < r->whole;
}

text_status text_block(text_reader *r, char **lines, error *err) {
    const text_status status = text_peek(r, lines, err);
    r->at = r->whole;
    return status;
}

text_status text_next(text_reader *r, char **line, error *err) {
    const text_status status = text_peek(r, line, err);
    if (status == TEXT_ERROR)
        error_locate(err, r->path, r->line + 1);
    if (status == TEXT_LINE) {
        char *end = strchr(*line, '\n');
        *end = '\0';
        r->at = (size_t)(end + 1 - r->text);
        r->line++;
    }
    return status;
}

bool text_unterminated(const text_reader *r) {
    return r->unterminated;
}

uint64_t text_line_number(const text_reader *r) {
    return r->line;
}

void text_close(text_reader *r) {
    if (!r)
        return;
    stream_close(r->source);
    free(r->text);
    free(r->path);
    free(r);
}

static char *strip(char *text, const char *leading, const char *trailing) {
    size_t length = strlen(text);
    while (length && strchr(trailing, text[length - 1]))
        length--;
    text[length] = '\0';
    return text + strspn(text, leading);
}

char *text_trim(char *text) {
    return strip(text, " \t", " \t");
}

/* The quote that closes the cell at `cell`; null if the cell is not quoted. */
static const char *closing_quote(const char *cell) {
    if (*cell != '"')
        return NULL;
    const char *quote = strchr(cell + 1, '"');
    while (quote && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    return quote && strchr(",;\t", quote[1 + strspn(quote + 1, " ")]) ? quote : NULL;
}

char *text_tidy(char *line) {
    char *out = line;
    bool cell_starts = true;
    for (const char *in = line; *in; in++) {
        const char *close = cell_starts ? closing_quote(in) : NULL;
        if (close)
            for (in++; in < close; in += 1 + (*in == '"'))
                *out++ = *in;
        else
            *out++ = *in;
        cell_starts = strchr(",;\t", *in) || (cell_starts && *in == ' ');
    }
    *out = '\0';
    for (char *tab = line; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    return strip(line, " ,", " ,;");
}
