#include "display/tube_file.h"
#include "display/digit_keys.h"
#include "display/dot_font.h"
#include "display/glyph_lines.h"
#include "display/symbol_lines.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include "io/text.h"
#include <ctype.h>
#include <ini.h>
#include <inttypes.h>
#include <stdlib.h>

#define DEFAULT_GHOST_LIMIT 0.005
/* A buffer takes microseconds. Anything over this is a mistake in the unit. */
#define LONGEST_OFF_DELAY VFD_NS(1000000)

typedef enum { IN_TUBE, IN_DOTS, IN_GLYPHS, IN_SYMBOLS, IN_RATINGS, IN_NONE } section;
#define SECTION_NAMES "[tube] [dots] [glyphs] [symbols] [ratings]"

typedef struct {
    tube_layout *w;
    board *b;
    text_reader *reader;
    error *err;
    uint64_t line;
    bool failed;
    section section;
    digit_keys keys;
    symbol_lines symbols;
    glyph_lines glyphs;
} parser;

static bool read_ghost_limit(tube_layout *w, const char *value, error *err) {
    int64_t thousandths;
    if (!parse_millis(value, "%", &thousandths, err))
        return false;
    w->ghost_limit = (double)thousandths / 1e5;
    return w->ghost_limit <= 1 || fail(err, "ghost_limit is a share, of at most 100 %%");
}

static bool read_count(unsigned key, const char *value, unsigned most, unsigned *count,
                       error *err) {
    uint64_t number;
    if (!parse_integer(value, &number, err))
        return false;
    *count = (unsigned)number;
    return (number >= 1 && number <= most) ||
           fail(err, "%s is from 1 to %u", tube_key_name(key).text, most);
}

static bool is_list(unsigned key) {
    return key < ORDER || key >= ROW1;
}

static bool read_value(parser *p, unsigned key, const char *value) {
    tube_layout *w = p->w;
    switch (key) {
    case ORDER:
        w->interleaved = strcmp(value, "interleaved") == 0;
        return w->interleaved || strcmp(value, "banks") == 0 ||
               fail(p->err, "the order is 'banks' or 'interleaved', not '%s'", value);
    case PER_LINE:
        return read_count(key, value, MAX_DIGITS, &w->per_line, p->err);
    case OFF_DELAY:
        return parse_time(value, &w->off_delay, p->err) &&
               (w->off_delay <= LONGEST_OFF_DELAY ||
                fail(p->err, "off_delay is at most %s", format_step(LONGEST_OFF_DELAY).text));
    case GHOST_LIMIT:
        return read_ghost_limit(w, value, p->err);
    case WIDTH:
        return read_count(key, value, MAX_COLUMNS, &w->font.width, p->err);
    default:
        return electrode_list_read(&p->keys.lists[key], value, p->line, w, p->b, p->err);
    }
}

/* A point may stand with the dots that it follows. */
static bool belongs(const parser *p, unsigned key) {
    return key == SEGMENT_DP || (key >= WIDTH) == (p->section == IN_DOTS);
}

static bool refuse_key(const parser *p, const char *name, unsigned key) {
    if (key < TUBE_KEYS)
        return fail(p->err, "'%s' belongs under [%s]", name, key >= WIDTH ? "dots" : "tube");
    if (p->section == IN_DOTS)
        return fail(p->err, "unknown key '%s'; the keys of [dots] are width, and row1 to row%d",
                    name, MAX_ROWS);
    error_set(p->err, NULL, 0, "unknown key '%s'; the keys of [tube] are", name);
    for (key = 0; key < WIDTH; key++)
        append(p->err->text, sizeof p->err->text, " %s", tube_key_name(key).text);
    return false;
}

static bool read_pair(parser *p, const char *name, const char *value) {
    if (p->section == IN_SYMBOLS)
        return symbol_lines_add(&p->symbols, name, value, p->line, p->err);
    if (p->section == IN_RATINGS)
        return ratings_read_key(&p->w->ratings, name, value, p->line, p->err);
    if (p->section == IN_NONE)
        return fail(p->err, "'%s' is not under [tube], or any other section", name);

    /* inih takes the plus of "a += ..." as part of the name. */
    const size_t word = strcspn(name, " +");
    const bool continues = strcmp(name + word + strspn(name + word, " "), "+") == 0;
    const size_t length = continues ? word : strlen(name);
    unsigned key = 0;
    while (key < TUBE_KEYS && (strlen(tube_key_name(key).text) != length ||
                               strncmp(tube_key_name(key).text, name, length) != 0))
        key++;
    if (key == TUBE_KEYS || !belongs(p, key))
        return refuse_key(p, name, key);
    if (p->keys.lines[key] && !(continues && is_list(key)))
        return fail(p->err, "'%s' is set already, on line %" PRIu64, tube_key_name(key).text,
                    p->keys.lines[key]);
    p->keys.lines[key] = p->line;
    return read_value(p, key, value);
}

static int on_pair(void *user, const char *section_name, const char *name, const char *value) {
    (void)section_name;
    parser *p = user;
    if (!read_pair(p, name, value))
        p->failed = !error_locate(p->err, p->keys.path, p->line);
    return 1;
}

/* Leaves what a line says, in lower case and with no comment. */
static char *clean_line(const parser *p, char *line) {
    /* Tidying would take a comment's semicolon for the end of an empty cell. */
    if (line[strspn(line, " \t\",")] == ';')
        *line = '\0';
    line[strcspn(line, "#")] = '\0';
    line = text_tidy(line);
    /* Neither letter case nor quotes around a value mean anything here. */
    for (char *at = line; *at; at++)
        *at = (char)(*at == '"' ? ' ' : tolower((unsigned char)*at));
    /* A spreadsheet may put a title, or its separator, above the first section. */
    if (p->section == IN_NONE && *line != '[' &&
        (!strchr(line, '=') || strncmp(line, "sep=", 4) == 0))
        *line = '\0';
    char *comment = strstr(line, " ;");
    if (comment)
        *comment = '\0';
    return line;
}

static bool enter_section(parser *p, char *line) {
    const int place = name_place(SECTION_NAMES, text_trim(line));
    if (place < 0)
        return fail(p->err, "unknown section %s; the sections are " SECTION_NAMES, line);
    p->section = (section)place;
    if (p->section == IN_DOTS && !p->keys.dots_line)
        p->keys.dots_line = p->line;
    return true;
}

/* Takes the lines that inih would misread, and copies the others to `buffer`. */
static bool sort_line(parser *p, char *line, char *buffer, int size) {
    *buffer = '\0';
    if (*line == '[')
        return enter_section(p, line);
    if (p->section == IN_GLYPHS)
        return !line[strspn(line, " ")] || glyph_lines_add(&p->glyphs, line, p->line, p->err);
    append(buffer, (size_t)size, "%s", line);
    return strlen(line) + 3 <= (size_t)size ||
           fail(p->err, "the line is over %d characters: continue a list with 'KEY += ...'",
                size - 3);
}

/* Feeds inih a line at a time, so that its line numbers are the file's. */
static char *next_line(char *buffer, int size, void *user) {
    parser *p = user;
    char *line;
    const text_status status = p->failed ? TEXT_ERROR : text_next(p->reader, &line, p->err);
    p->failed = status == TEXT_ERROR;
    if (status != TEXT_LINE)
        return NULL;
    p->line = text_line_number(p->reader);
    char *copy = p->section == IN_GLYPHS ? glyph_line_escape(line) : copy_text(line);
    if (!sort_line(p, clean_line(p, copy), buffer, size))
        p->failed = !error_locate(p->err, p->keys.path, p->line);
    free(copy);
    return p->failed ? NULL : buffer;
}

static bool parse(parser *p) {
    const char *path = p->keys.path;
    const int bad_line = ini_parse_stream(next_line, p, on_pair, p);
    if (bad_line)
        return fail_at(p->err, path, (uint64_t)bad_line, "expected [SECTION] or KEY = VALUE");
    if (!p->failed && p->section == IN_NONE)
        return fail_at(p->err, path, p->line,
                       "there is no [tube] section; a line that starts with ; is a comment");
    p->keys.last_line = p->line;
    if (p->keys.dots_line && !p->keys.lines[WIDTH])
        p->w->font.width = DOT_FONT_WIDTH;
    return !p->failed && digit_keys_place(&p->keys, p->w, p->err) &&
           glyph_lines_place(&p->glyphs, p->w, path, p->err) &&
           symbol_lines_place(&p->symbols, p->w, p->b, path, p->err);
}

bool tube_layout_read(tube_layout *w, const char *path, board *b, error *err) {
    parser p = {w, b, text_open(path, err), err, .section = IN_NONE, .keys.path = path};
    if (!p.reader)
        return false;
    *PUSH(w->electrodes, w->electrode_count) = (electrode){0};
    w->ghost_limit = DEFAULT_GHOST_LIMIT;
    const bool ok = parse(&p);
    if (ok)
        font_complete(&w->font);
    for (unsigned key = 0; key < TUBE_KEYS; key++)
        free(p.keys.lists[key].items);
    glyph_lines_free(&p.glyphs);
    text_close(p.reader);
    return ok;
}
