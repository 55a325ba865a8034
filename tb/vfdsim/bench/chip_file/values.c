/* The words and the voltages of a chip file. */
#include "bench/chip_file/draft.h"
#include "io/quantity.h"
#include "io/text.h"
#include <string.h>

enum { MOST_MV = 100000 }; /* as for --vcc */

const char *lasting_text(draft *d, const char *format, ...) {
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    return g_string_chunk_insert_const(d->made->texts, text);
}

char *take_word(char **text) {
    char *word = *text + strspn(*text, " "), *end = word;
    for (; *end && *end != ' '; end++)
        *end = g_ascii_tolower(*end);
    *text = end + (*end == ' ');
    *end = '\0';
    return word;
}

bool check_name(draft *d, const char *name, const char *of) {
    size_t length = 0;
    while (g_ascii_isalnum(name[length]) || name[length] == '_')
        length++;
    return (g_ascii_isalpha(name[0]) && !name[length] && length <= LONGEST_NAME) ||
           fail(d->err,
                "'%.60s' cannot name %s: use a letter, and then up to %d letters, digits and _",
                name, of, LONGEST_NAME - 1);
}

static bool read_volts(draft *d, char *text, int *mv) {
    int64_t value;
    text = text_trim(text);
    if (!text[0] || g_ascii_tolower(text[strlen(text) - 1]) != 'v' ||
        !parse_millis(text, "V", &value, d->err))
        return fail(d->err, "'%.60s' is not a voltage such as 4.5V", text);
    *mv = (int)value;
    return value <= MOST_MV || fail(d->err, "%s is over %d V", text, MOST_MV / 1000);
}

bool read_supplies(draft *d, char *text, unsigned *from_mv, unsigned *to_mv) {
    char *dots = strstr(text, "..");
    int from, to;
    if (dots)
        *dots = '\0';
    if (!read_volts(d, text, &from) || !read_volts(d, dots ? dots + 2 : text, &to))
        return false;
    *from_mv = (unsigned)from;
    *to_mv = (unsigned)to;
    return (from && from <= to) ||
           fail(d->err, "a supply is over 0 V, and a range gives its lower end first");
}

/* "", "0.7" or "0.7 *", before the word vcc. */
static bool read_share(char *text, int *percent) {
    const char *rest = text_trim(text);
    int64_t millionths = 1000000;
    if (*rest && read_decimal(&rest, strchr(rest, ',') ? ',' : '.', 6, &millionths) != DECIMAL_OK)
        return false;
    *percent = (int)(millionths / 10000);
    return !rest[strspn(rest, " *x")] && millionths > 0 && millionths <= 1000000 &&
           millionths % 10000 == 0;
}

bool read_level(draft *d, char *text, vfd_level *level) {
    *level = (vfd_level){.source = d->datasheet};
    char *vcc = strcasestr(text, "vcc");
    if (!vcc)
        return read_volts(d, text, &level->mv) ||
               fail(d->err, "'%.60s' is not a level such as 3.5V, 0.7 vcc or vcc - 2V", text);
    char *offset = text_trim(vcc + strlen("vcc"));
    *vcc = '\0';
    if (!read_share(text, &level->vcc_percent))
        return fail(d->err, "a share of vcc is from 0.01 to 1, with at most two decimals");
    if (!*offset)
        return true;
    if (*offset != '-' && *offset != '+')
        return fail(d->err, "expected - or + after vcc, not '%.60s'", offset);
    const bool ok = read_volts(d, offset + 1, &level->mv);
    level->mv *= *offset == '-' ? -1 : 1;
    return ok;
}
