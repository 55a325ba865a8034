#include "display/tube_layout.h"
#include "checks/electrical/ratings.h"
#include "display/electrode_list.h"
#include "display/symbol_lines.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/text.h"
#include <ctype.h>
#include <ini.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define DEFAULT_GHOST_LIMIT 0.005

/* The keys of [tube], the segments first and in their order. */
/* clang-format off */
enum {
    BAR_A = SEGMENTS, BAR_D, BAR_G, GRIDS, BANK_GRIDS, ORDER, GHOST_LIMIT, KEYS
};
static const char *const other_keys[KEYS - SEGMENTS] = {
    "a", "d", "g", "grids", "bank_grids", "order", "ghost_limit",
};
/* clang-format on */

static const char *key_name(unsigned key) {
    return key < SEGMENTS ? segment_names[key] : other_keys[key - SEGMENTS];
}

/* The bars that a tube has either whole or in halves. */
static const struct bar {
    unsigned whole, left;
    const char *place;
    font font; /* of a tube that has its halves */
} bars[] = {{BAR_A, SEGMENT_A1, "top", FONT_16},
            {BAR_D, SEGMENT_D1, "bottom", FONT_16},
            {BAR_G, SEGMENT_G1, "middle", FONT_14}};

typedef struct {
    tube_layout *w;
    board *b;
    const char *path;
    text_reader *reader;
    error *err;
    uint64_t line;
    bool failed, in_section;
    uint64_t lines[KEYS]; /* where each key is; 0 if nowhere */
    electrode_list lists[ORDER];
    symbol_lines symbols;
} parser;

static bool read_ghost_limit(tube_layout *w, const char *value, error *err) {
    int64_t thousandths;
    if (!parse_millis(value, "%", &thousandths, err))
        return false;
    w->ghost_limit = (double)thousandths / 1e5;
    return w->ghost_limit <= 1 || fail(err, "ghost_limit is a share, of at most 100 %%");
}

static bool read_pair(parser *p, const char *section, const char *name, const char *value) {
    if (strcmp(section, "symbols") == 0)
        return symbol_lines_add(&p->symbols, name, value, p->line, p->err);
    if (strcmp(section, "ratings") == 0)
        return ratings_read_key(&p->w->ratings, name, value, p->line, p->err);
    if (strcmp(section, "tube") != 0)
        return fail(p->err, "'%s' is not under [tube], [symbols] or [ratings]", name);

    /* inih takes the plus of "a += ..." as part of the name. */
    const size_t length = strcspn(name, " +");
    const bool continues = strcmp(name + length + strspn(name + length, " "), "+") == 0;
    unsigned key = 0;
    while (key < KEYS && (strlen(key_name(key)) != (continues ? length : strlen(name)) ||
                          strncmp(key_name(key), name, length) != 0))
        key++;
    if (key == KEYS) {
        error_set(p->err, NULL, 0, "unknown key '%s'; the keys of [%s] are", name, section);
        for (key = 0; key < KEYS; key++)
            append(p->err->text, sizeof p->err->text, " %s", key_name(key));
        return false;
    }
    if (p->lines[key] && !(continues && key < ORDER))
        return fail(p->err, "'%s' is set already, on line %" PRIu64, key_name(key), p->lines[key]);
    p->lines[key] = p->line;

    if (key < ORDER)
        return electrode_list_read(&p->lists[key], value, p->line, p->w, p->b, p->err);
    if (key == GHOST_LIMIT)
        return read_ghost_limit(p->w, value, p->err);
    p->w->interleaved = strcmp(value, "interleaved") == 0;
    return p->w->interleaved || strcmp(value, "banks") == 0 ||
           fail(p->err, "the order is 'banks' or 'interleaved', not '%s'", value);
}

static int on_pair(void *user, const char *section, const char *name, const char *value) {
    parser *p = user;
    if (!read_pair(p, section, name, value))
        p->failed = !error_locate(p->err, p->path, p->line);
    return 1;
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

    /* Tidying would take a comment's semicolon for the end of an empty cell. */
    if (line[strspn(line, " \t\",")] == ';')
        *line = '\0';
    line[strcspn(line, "#")] = '\0';
    line = text_tidy(line);
    /* Neither letter case nor quotes around a value mean anything here. */
    for (char *at = line; *at; at++)
        *at = (char)(*at == '"' ? ' ' : tolower((unsigned char)*at));
    /* A spreadsheet may put a title, or its separator, above the first section. */
    p->in_section |= *line == '[';
    if (!p->in_section && (!strchr(line, '=') || strncmp(line, "sep=", 4) == 0))
        *line = '\0';
    const char *comment = strstr(line, " ;");
    const int length = (int)(comment ? (size_t)(comment - line) : strlen(line));

    if (length > size - 3)
        p->failed =
            !fail_at(p->err, p->path, p->line,
                     "the line is over %d characters: continue a list with 'KEY += ...'", size - 3);
    else if (*line == '[' && strncmp(line, "[tube]", (size_t)length) != 0 &&
             strncmp(line, "[symbols]", (size_t)length) != 0 &&
             strncmp(line, "[ratings]", (size_t)length) != 0)
        p->failed = !fail_at(
            p->err, p->path, p->line,
            "unknown section %.*s; the sections are [tube], [symbols] and [ratings]", length, line);
    *buffer = '\0';
    append(buffer, (size_t)size, "%.*s", length, line);
    return p->failed ? NULL : buffer;
}

/* The key that wires each segment: its own, or that of its whole bar. */
static bool choose_keys(const parser *p, unsigned *keys) {
    p->w->font = FONT_7;
    for (unsigned s = 0; s < SEGMENTS; s++) {
        keys[s] = s;
        if (p->lines[s] && s >= SEGMENT_H && s < SEGMENT_DP)
            p->w->font = FONT_14;
    }
    for (const struct bar *bar = bars; bar < bars + COUNT(bars); bar++) {
        if (!p->lines[bar->left] && !p->lines[bar->left + 1])
            keys[bar->left] = keys[bar->left + 1] = bar->whole;
        else if (p->lines[bar->whole])
            return fail_at(p->err, p->path, p->lines[bar->whole],
                           "the %s bar is %s, or %s and %s: not both", bar->place,
                           key_name(bar->whole), key_name(bar->left), key_name(bar->left + 1));
        else if (bar->font > p->w->font)
            p->w->font = bar->font;
    }
    return true;
}

static bool place_segments(const parser *p) {
    tube_layout *w = p->w;
    unsigned keys[SEGMENTS];
    if (!choose_keys(p, keys))
        return false;
    w->bank_count = p->lists[keys[0]].count;
    for (unsigned s = 0; s < SEGMENTS; s++) {
        const unsigned key = keys[s];
        if (!p->lines[key] && s >= SEGMENT_H)
            continue;
        if (!p->lines[key])
            return fail_at(p->err, p->path, p->line,
                           "[tube] has no segment '%s': write '%s = -' if it is not wired",
                           key_name(key), key_name(key));
        if (p->lists[key].count != w->bank_count)
            return fail_at(p->err, p->path, p->lines[key],
                           "'%s' lists %u and '%s' lists %u: give each segment one entry a bank, "
                           "with - for none and + between tied outputs",
                           key_name(key), p->lists[key].count, key_name(keys[0]), w->bank_count);
        for (unsigned bank = 0; bank < w->bank_count; bank++)
            w->banks[bank][s] = p->lists[key].items[bank];
    }
    return true;
}

static bool place_bank_grids(const parser *p) {
    tube_layout *w = p->w;
    const electrode_list *list = &p->lists[BANK_GRIDS];
    if (list->count && p->lines[GRIDS])
        return fail_at(p->err, p->path, p->lines[BANK_GRIDS],
                       "a digit has one grid: give 'grids' or 'bank_grids', not both");
    if (list->count && list->count != w->bank_count)
        return fail_at(p->err, p->path, p->lines[BANK_GRIDS],
                       "'bank_grids' lists %u and each segment lists %u: give one entry a bank, "
                       "with - for a grid that is always on",
                       list->count, w->bank_count);
    for (unsigned bank = 0; bank < list->count; bank++) {
        w->bank_grids[bank] = list->items[bank];
        w->electrodes[list->items[bank]].is_grid = list->items[bank] != 0;
    }
    return true;
}

static bool place_grids(const parser *p) {
    tube_layout *w = p->w;
    const electrode_list *list = &p->lists[GRIDS];
    w->grid_count = list->count ? list->count : 1;
    if (w->grid_count > MAX_GRIDS || digit_count(w) > MAX_DIGITS)
        return fail_at(p->err, p->path, p->lines[GRIDS],
                       "a tube has at most %d grids and %d digits", MAX_GRIDS, MAX_DIGITS);
    for (unsigned g = 0; g < list->count; g++) {
        if (!list->items[g])
            return fail_at(p->err, p->path, p->lines[GRIDS],
                           "each grid needs an output; a static display has no 'grids' line");
        w->grids[g] = list->items[g];
        w->electrodes[w->grids[g]].is_grid = true;
    }
    return true;
}

static bool parse(parser *p) {
    const int bad_line = ini_parse_stream(next_line, p, on_pair, p);
    if (bad_line)
        return fail_at(p->err, p->path, (uint64_t)bad_line, "expected [SECTION] or KEY = VALUE");
    if (!p->failed && !p->in_section)
        return fail_at(p->err, p->path, p->line,
                       "there is no [tube] section; a line that starts with ; is a comment");
    return !p->failed && place_segments(p) && place_grids(p) && place_bank_grids(p) &&
           symbol_lines_place(&p->symbols, p->w, p->b, p->path, p->err) &&
           ratings_complete(p->w, p->b, p->path, p->err);
}

bool tube_layout_read(tube_layout *w, const char *path, board *b, error *err) {
    parser p = {.w = w, .b = b, .path = path, .reader = text_open(path, err), .err = err};
    if (!p.reader)
        return false;
    *PUSH(w->electrodes, w->electrode_count) = (electrode){0};
    w->ghost_limit = DEFAULT_GHOST_LIMIT;
    const bool ok = parse(&p);
    text_close(p.reader);
    return ok;
}

const electrode *electrode_on(const tube_layout *w, unsigned unit, unsigned bit) {
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        for (unsigned i = 0; i < e->pin_count; i++)
            if (e->pins[i].unit == unit && e->pins[i].bit == bit)
                return e;
    return NULL;
}

host_levels wired_host_pins(const tube_layout *w) {
    host_levels pins = 0;
    for (unsigned n = 0; n < w->electrode_count; n++)
        pins |= w->electrodes[n].host;
    return pins;
}
