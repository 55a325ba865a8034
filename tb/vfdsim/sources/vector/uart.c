/* The statement `uart PIN RATE "TEXT"`, and the escapes in its text. */
#include "io/quantity.h"
#include "sources/vector/parser.h"
#include <glib.h>
#include <string.h>

#define GAP " \t;" /* between words, or between a spreadsheet's cells */

void lift_uart_text(parser *p, char *line) {
    char *text = line + strspn(line, GAP "\"");
    if (strncmp(text, "uart", strlen("uart")) != 0)
        return;
    for (int word = 0; word < 3; word++) {
        text += strspn(text, GAP "\"");
        text += strcspn(text, GAP "\"#");
    }
    text += *text == '"' && text[1] && strchr(GAP, text[1]); /* it closes the rate's cell */
    text += strspn(text, GAP);
    /* A spreadsheet doubles the quotes, and puts more around the cell. */
    const size_t quotes = strspn(text, "\"");
    text += quotes;
    size_t length = 0;
    while (text[length] && text[length] != '"')
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    if (quotes && text[length]) {
        p->quoted = keep_text(p, text, length);
        memset(text, '_', length);
    }
}

/* Moves past the byte at `*text`, which may be an escape. Returns it, or -1 for a bad escape. */
static int next_byte(const char **text) {
    static const char letters[] = "nrt\\\"", bytes[] = "\n\r\t\\\"";
    const char *at = (*text)++;
    if (*at != '\\')
        return (unsigned char)*at;
    const char *letter = strchr(letters, *(*text)++);
    if (letter)
        return bytes[letter - letters];
    if (at[1] != 'x' || !g_ascii_isxdigit(at[2]) || !g_ascii_isxdigit(at[3]))
        return -1;
    *text += 2;
    return g_ascii_xdigit_value(at[2]) << 4 | g_ascii_xdigit_value(at[3]);
}

bool parse_uart(parser *p) {
    host_levels pin;
    int64_t millihertz;
    char *word;
    if (!need_word(p, "the pin", &word) || !logic_pin(p, word, &pin) ||
        !need_word(p, "the rate", &word) || !parse_frequency(word, &millihertz, p->err))
        return false;
    word = next_word(p);
    if (!p->quoted || !word || word[strspn(word, "\"_,")])
        return fail(p->err, "give some text in quotes, as in uart rx 115200Hz \"12:34\\n\"");
    for (const char *text = p->quoted; *text;) {
        const char *start = text;
        const int byte = next_byte(&text);
        if (byte < 0)
            return fail(p->err,
                        "a bad escape at '%.20s'; there are \\n \\r \\t \\\\ \\\" and \\x with "
                        "two hex digits",
                        start);
        op *o = add_op(p, OP_UART);
        o->joined = start != p->quoted;
        o->pins = pin;
        o->value = (uint64_t)byte;
        o->time = period_of(millihertz);
    }
    return true;
}
