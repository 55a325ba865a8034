/* Lines, words, the board and repeats. */
#include "bench/catalog.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/text.h"
#include "sources/vector/parser.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char *next_word(parser *p) {
    char *word = p->rest + strspn(p->rest, " ");
    p->rest = word + strcspn(word, " ");
    if (*p->rest)
        *p->rest++ = '\0';
    return *word ? word : NULL;
}

bool need_word(parser *p, const char *what, char **word) {
    return (*word = next_word(p)) || fail(p->err, "%s is missing", what);
}

char *split_pair(parser *p, char *word, const char *form) {
    char *equals = strchr(word, '=');
    if (!equals) {
        error_set(p->err, NULL, 0, "expected %s, not '%s'", form, word);
        return NULL;
    }
    *equals = '\0';
    return equals + 1;
}

op *add_op(parser *p, op_kind kind) {
    op *o = PUSH(p->vector->ops, p->vector->op_count);
    *o = (op){.kind = kind, .line = p->line};
    p->steps += p->rounds;
    return o;
}

const char *keep_text(parser *p, const char *text, size_t length) {
    return *PUSH(p->vector->texts, p->vector->text_count) = or_exit(strndup(text, length));
}

/* A chip file's path may hold spaces and the like if it is in quotes. */
static void lift_chip_path(parser *p, char *line) {
    char *word = line + strspn(line, " \t");
    if (strncmp(word, "chip", strlen("chip")) != 0)
        return;
    char *path = word + strlen("chip") + strspn(word + strlen("chip"), " \t");
    const size_t length = *path == '"' ? strcspn(++path, "\"") : 0;
    if (length && path[length]) {
        p->quoted = keep_text(p, path, length);
        memset(path, '_', length);
    }
}

/* A chip file is looked for beside the vector, and then from the working folder. */
static bool add_chips(parser *p, const char *name, uint64_t chain) {
    const char *path = p->vector->path, *slash = strrchr(path, '/');
    char *beside = format_text("%.*s%s", slash ? (int)(slash + 1 - path) : 0, path, name);
    const bool is_beside =
        name[0] != '/' && !catalog_has_id(name) &&
        (access(beside, F_OK) == 0 || (strpbrk(name, "/.") && access(name, F_OK) != 0));
    const bool ok = board_add(p->board, is_beside ? beside : name, chain, p->err);
    free(beside);
    return ok;
}

static bool parse_chip(parser *p) {
    uint64_t chain = 1;
    unsigned vcc_mv = 0;
    char *id, *key;
    if (!need_word(p, "the chip's name", &id))
        return false;
    while ((key = next_word(p))) {
        const char *value = split_pair(p, key, "chain=N or vcc=VOLTS");
        if (!value)
            return false;
        if (!(strcmp(key, "vcc") == 0 ? parse_vcc(value, &vcc_mv, p->err)
              : strcmp(key, "chain") == 0
                  ? parse_integer(value, &chain, p->err)
                  : fail(p->err, "chip takes chain= and vcc=, not %s=", key)))
            return false;
    }
    board *b = p->board;
    if (!add_chips(p, p->quoted ? p->quoted : id, chain))
        return false;
    for (; chain; chain--)
        b->units[b->unit_count - chain].vcc_mv = vcc_mv;
    return true;
}

static bool parse_wire(parser *p) {
    char *input;
    if (!need_word(p, "INPUT = SOURCE", &input))
        return false;
    const char *source = split_pair(p, input, "INPUT = SOURCE");
    return source && board_wire(p->board, input, source, p->err);
}

static bool parse_repeat(parser *p) {
    char *word;
    uint64_t count;
    if (!need_word(p, "the count", &word) || !parse_integer(word, &count, p->err))
        return false;
    if (count < 1 || count > MOST_STEPS / p->rounds)
        return fail(p->err, "repeats run from 1 to %" PRIu64 " times in all", MOST_STEPS);
    if (p->depth == MOST_NESTING)
        return fail(p->err, "repeats nest at most %d deep", MOST_NESTING);
    p->open[p->depth++] = p->vector->op_count;
    add_op(p, OP_REPEAT)->count = count;
    p->rounds *= count;
    return true;
}

static bool parse_end(parser *p) {
    if (!p->depth)
        return fail(p->err, "this end has no repeat");
    const size_t repeat = p->open[--p->depth];
    add_op(p, OP_END)->partner = repeat;
    p->rounds /= p->vector->ops[repeat].count;
    return true;
}

typedef enum { PART_BOARD, PART_START, PART_BODY } part;

static const struct statement {
    const char *name;
    part part;
    bool (*parse)(parser *p);
} statements[] = {
    {"chip", PART_BOARD, parse_chip},    {"wire", PART_BOARD, parse_wire},
    {"start", PART_START, parse_start},  {"set", PART_BODY, parse_set},
    {"wait", PART_BODY, parse_wait},     {"pulse", PART_BODY, parse_pulse},
    {"shift", PART_BODY, parse_shift},   {"clock", PART_BODY, parse_clock},
    {"probe", PART_BODY, parse_probe},   {"expect", PART_BODY, parse_expect},
    {"repeat", PART_BODY, parse_repeat}, {"end", PART_BODY, parse_end},
    {"host", PART_START, parse_host},    {"tube", PART_START, parse_tube},
    {"uart", PART_BODY, parse_uart},
};

static const struct statement *find_statement(parser *p, const char *word) {
    for (size_t i = 0; i < COUNT(statements); i++)
        if (strcmp(statements[i].name, word) == 0)
            return &statements[i];
    error_set(p->err, NULL, 0, "unknown statement '%.60s' (a comment starts with #); there are",
              word);
    for (size_t i = 0; i < COUNT(statements); i++)
        append(p->err->text, sizeof p->err->text, " %s", statements[i].name);
    return NULL;
}

/* For the chips whose lines give no supply: that of the others, if they agree. */
static unsigned common_vcc(const board *b) {
    unsigned common = 0;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        if (unit->vcc_mv && common && unit->vcc_mv != common)
            return b->vcc_mv;
        if (unit->vcc_mv)
            common = unit->vcc_mv;
    }
    return common ? common : b->vcc_mv;
}

static vfd_time shortest_beat(const board *b) {
    vfd_time beat = INT64_MAX;
    for (unsigned i = 0; i < b->unit_count; i++)
        if (b->units[i].chip->beat < beat)
            beat = b->units[i].chip->beat;
    return beat;
}

static bool finish_board(parser *p) {
    board *b = p->board;
    if (!b->unit_count)
        return fail(p->err, "a vector starts with a chip line, such as: chip max6920");
    p->wired = true;
    p->vector->beat = shortest_beat(b);
    const bool ok = board_finish(b, common_vcc(b), p->err);
    p->vector->start = b->idle;
    p->vector->first_supplies = supplies_at_rest(b);
    return ok;
}

/* Drops the comment, and the spaces beside `=` and inside braces, so that each pair is one word. */
static char *squeeze(char *line) {
    line = text_tidy(line);
    line[strcspn(line, "#")] = '\0';
    /* Semicolons part cells. One that starts the line may be meant as a comment, and is an error.
     */
    for (char *mark = *line ? line + 1 : line; (mark = strchr(mark, ';'));)
        *mark = ' ';
    char *to = line;
    bool braces = false;
    for (const char *from = line; *from; from++) {
        braces = *from == '{' || (braces && *from != '}');
        const bool gap = *from == ' ' && (braces || from[1] == ' ' || from[1] == '=' ||
                                          (to > line && to[-1] == '='));
        if (!gap)
            *to++ = *from;
    }
    *to = '\0';
    return text_tidy(line);
}

/* A spreadsheet may put a title on the first line. A title starts with a capital, as no statement
 * does, so that a mistyped statement is never passed over. */
static bool is_title(const parser *p, const char *word) {
    return p->line == 1 && word[0] >= 'A' && word[0] <= 'Z' && strcasecmp(word, "chip") != 0;
}

static bool parse_line(parser *p, char *line, bool wiring_only) {
    p->quoted = NULL;
    lift_uart_text(p, line);
    lift_chip_path(p, line);
    lift_quoted(p, line);
    p->rest = squeeze(line);
    const char *word = next_word(p);
    if (!word)
        return true;
    const struct statement *s = find_statement(p, word);
    if (!s)
        return is_title(p, word);
    if (p->stimulus && (s->part == PART_BOARD || s->parse == parse_probe))
        return fail(p->err,
                    "a stimulus has no %s line: it drives the design's inputs, and the "
                    "command line names the board",
                    word);
    if ((s->part == PART_BOARD && p->wired) || (s->part == PART_START && p->vector->op_count))
        return fail(p->err, "%s comes too late: the order is chip and wire, start, the rest", word);
    if (s->part != PART_BOARD && !p->wired && !finish_board(p))
        return false;
    if (s->part != PART_BOARD && wiring_only)
        return true;
    if (!s->parse(p))
        return false;
    if (p->steps > MOST_STEPS)
        return fail(p->err, "the vector would run over %" PRIu64 " statements", MOST_STEPS);
    return !(word = next_word(p)) || fail(p->err, "'%.60s' is more than %s takes", word, s->name);
}

static bool parse_file(parser *p, bool wiring_only) {
    const char *path = p->vector->path;
    text_reader *reader = text_open(path, p->err);
    if (!reader)
        return false;
    text_status status;
    char *line;
    while ((status = text_next(reader, &line, p->err)) == TEXT_LINE) {
        p->line = text_line_number(reader);
        if (!parse_line(p, line, wiring_only)) {
            error_locate(p->err, path, p->line);
            break;
        }
    }
    text_close(reader);
    if (status != TEXT_END)
        return false;

    const uint64_t last = p->line ? p->line : 1;
    if ((!p->wired && !finish_board(p)) || !finish_supplies(p))
        return error_locate(p->err, path, last);
    if (p->depth)
        return fail_at(p->err, path, p->vector->ops[p->open[p->depth - 1]].line,
                       "this repeat has no end");
    return wiring_only || p->expects || p->stimulus ||
           fail_at(p->err, path, last, "the vector expects nothing, so it cannot fail");
}

static vector *load(const char *path, board *b, bool wiring_only, pin_finder *stimulus,
                    error *err) {
    vector *v = allocate(1, sizeof *v);
    *v = (vector){.path = copy_text(path), .board = b, .beat = shortest_beat(b)};
    if (parse_file(&(parser){v, b, err, .wired = stimulus, .rounds = 1, .stimulus = stimulus},
                   wiring_only))
        return v;
    vector_close(v);
    return NULL;
}

vector *vector_open(const char *path, board *b, error *err) {
    return load(path, b, false, NULL, err);
}

vector *vector_open_stimulus(const char *path, board *b, pin_finder *pins, error *err) {
    return load(path, b, false, pins, err);
}

bool vector_read_wiring(const char *path, board *b, error *err) {
    vector *v = load(path, b, true, NULL, err);
    const bool ok = v;
    vector_close(v);
    return ok;
}

void vector_close(vector *v) {
    if (v) {
        free(v->path);
        free(v->tube);
        free(v->ops);
        while (v->text_count)
            free(v->texts[--v->text_count]);
        free(v->texts);
    }
    free(v);
}
