#include "io/clean.h"
#include "io/memory.h"
#include <glib.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static bool is_kept(gunichar code, controls keep) {
    if (code < ' ' || (code >= 0x7F && code < 0xA0))
        return keep == KEEP_CONTROLS || (keep == KEEP_NEWLINES && code == '\n');
    return code != 0xFFFE && code != 0xFFFF; /* which XML does not allow */
}

char *clean_text(const char *text, controls keep) {
    const char *const end = text + strlen(text);
    char *copy = allocate(3 * (size_t)(end - text) + 1, 1), *to = copy;
    while (text < end) {
        const gunichar code = g_utf8_get_char_validated(text, end - text);
        const size_t length = g_unichar_validate(code) ? (size_t)g_unichar_to_utf8(code, NULL) : 0;
        to = length && is_kept(code, keep) ? mempcpy(to, text, length) : stpcpy(to, "\uFFFD");
        text += length ? length : 1;
    }
    return copy;
}

void put_clean(FILE *out, const char *text) {
    char *clean = clean_text(text, KEEP_NONE);
    fputs(clean, out);
    free(clean);
}

char *shell_word(const char *text) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./+-";
    if (*text && !text[strspn(text, plain)])
        return copy_text(text);
    return g_shell_quote(text);
}
