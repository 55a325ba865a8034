#include "io/clean.h"
#include "io/memory.h"
#include <stdint.h>
#include <string.h>

/* The length of the character at `s`, or 0 if it is not UTF-8 that XML allows. */
static size_t character_length(const unsigned char *s, uint32_t *code) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const size_t length = *s < 0x80 ? 1 : *s < 0xC0 ? 0 : *s < 0xE0 ? 2 : *s < 0xF0 ? 3 : 4;
    *code = length > 1 ? *s & (0xFFU >> length) : *s;
    for (size_t i = 1; i < length; i++) {
        if ((s[i] & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (s[i] & 0x3FU);
    }
    const int banned = (*code >= 0xD800 && *code <= 0xDFFF) || *code == 0xFFFE || *code == 0xFFFF;
    return *code < least[length] || *code > 0x10FFFF || banned ? 0 : length;
}

char *clean_text(const char *text, controls keep) {
    char *copy = allocate(3 * strlen(text) + 1, 1), *to = copy;
    while (*text) {
        uint32_t code;
        const size_t length = character_length((const unsigned char *)text, &code);
        const int control = code < ' ' || (code >= 0x7F && code < 0xA0);
        if (length &&
            (!control || keep == KEEP_CONTROLS || (keep == KEEP_NEWLINES && code == '\n')))
            to = mempcpy(to, text, length);
        else
            to = stpcpy(to, "\uFFFD");
        text += length ? length : 1;
    }
    return copy;
}

char *shell_word(const char *text) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./+-";
    if (*text && !text[strspn(text, plain)])
        return copy_text(text);
    char *word = allocate(4 * strlen(text) + 3, 1), *to = word;
    for (*to++ = '\''; *text; text++)
        to = *text == '\'' ? stpcpy(to, "'\\''") : mempcpy(to, text, 1);
    *to = '\'';
    return word;
}
