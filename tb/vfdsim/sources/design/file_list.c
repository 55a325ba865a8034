#include "sources/design/file_list.h"
#include "io/memory.h"
#include "io/text.h"
#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { DEEPEST = 16 }; /* lists within lists; one that names itself gets this far */

typedef enum { SOURCE, LIBRARY, FOLDER, DEFINE, TOP, LIST, OWN_FOLDER_LIST, IGNORED } word_kind;

/* The value follows in the same word, or is the next. After a plus, several may, with a plus
 * between them. Whole words come before their prefixes. */
static const struct option {
    const char *name;
    word_kind kind;
    bool joins;
} options[] = {
    {"+incdir+", FOLDER, true},     {"+define+", DEFINE, true},   {"+libext+", IGNORED, true},
    {"-W", IGNORED, true},          {"-I", FOLDER, true},         {"-D", DEFINE, true},
    {"-y", FOLDER, false},          {"-v", LIBRARY, false},       {"-f", LIST, false},
    {"-F", OWN_FOLDER_LIST, false}, {"--top-module", TOP, false}, {"--top", TOP, false},
    {"-top", TOP, false},
};

typedef struct {
    text_list *files, *lists;
    rtl_request *request;
    error *err;
    unsigned depth;
    const char *folder;           /* the list's own */
    bool prefers_folder;          /* to the current one, for a relative path */
    const struct option *waiting; /* for its value */
    bool in_comment;
} reader;

static bool read_list(reader r, const char *path);

static void add(text_list *list, const char *text) {
    *PUSH(list->items, list->count) = g_intern_string(text);
}

/* Null if it is in neither place. */
static char *find_path(const reader *r, const char *name) {
    g_autofree char *beside = g_build_filename(r->folder, name, NULL);
    const bool is_here = access(name, F_OK) == 0,
               is_beside = *name != '/' && access(beside, F_OK) == 0;
    return g_strdup(is_beside && (r->prefers_folder || !is_here) ? beside : is_here ? name : NULL);
}

static bool take(const reader *r, word_kind kind, const char *value) {
    if (kind == DEFINE)
        add(&r->request->defines, value);
    if (kind == TOP && !r->request->top)
        r->request->top = g_intern_string(value);
    if (kind == DEFINE || kind == TOP || kind == IGNORED)
        return true;
    g_autofree char *path = find_path(r, value);
    if (!path)
        return fail(r->err, "there is no %s, in the current folder or beside the list", value);
    if (kind == LIST || kind == OWN_FOLDER_LIST)
        return read_list((reader){r->files, r->lists, r->request, r->err, r->depth + 1,
                                  .prefers_folder = kind == OWN_FOLDER_LIST},
                         path);
    add(kind == SOURCE    ? r->files
        : kind == LIBRARY ? &r->request->libraries
                          : &r->request->folders,
        path);
    return true;
}

static bool take_word(reader *r, char *word) {
    const struct option *o = g_steal_pointer(&r->waiting);
    if (o || (*word != '-' && *word != '+'))
        return take(r, o ? o->kind : SOURCE, word);
    if (strcmp(word, "-sv") == 0 || strcmp(word, "-sverilog") == 0) /* we try that anyway */
        return true;
    for (o = options; o < options + COUNT(options); o++) {
        if (!g_str_has_prefix(word, o->name) || (!o->joins && strcmp(word, o->name) != 0))
            continue;
        char *values = word + strlen(o->name);
        r->waiting = *values || *word == '+' ? NULL : o;
        for (const char *value; (value = strsep(&values, *word == '+' ? "+" : ""));)
            if (*value && !take(r, o->kind, value))
                return false;
        return true;
    }
    error_set(r->err, NULL, 0, "vfdsim does not take '%.60s' in a list of files; it takes", word);
    for (o = options; o < options + COUNT(options); o++)
        append(r->err->text, sizeof r->err->text, " %s", o->name);
    return false;
}

/* Appends the value of the $NAME, ${NAME} or $(NAME) at `*at`, and moves past it. */
static bool expand(const char **at, GString *word, error *err) {
    const bool bracketed = (*at)[1] == '{' || (*at)[1] == '(';
    const char *start = *at + 1 + bracketed, *end = start;
    while (g_ascii_isalnum(*end) || *end == '_')
        end++;
    g_autofree char *name = g_strndup(start, (gsize)(end - start));
    const char *value = getenv(name);
    *at = end + (bracketed && *end);
    g_string_append(word, value ? value : "");
    return value || fail(err, "the environment has no $%s", name);
}

/* Quotes round a whole word only keep its spaces. Those within one, as in a macro's value, stay. */
static bool read_word(reader *r, const char **at) {
    g_autoptr(GString) word = g_string_new(NULL);
    const bool keeps_quotes = **at != '"';
    bool quoted = false;
    while (**at && (quoted || !(g_ascii_isspace(**at) || g_str_has_prefix(*at, "/*")))) {
        const char c = **at;
        if (c == '$') {
            if (!expand(at, word, r->err))
                return false;
            continue;
        }
        quoted ^= c == '"';
        if (c != '"' || keeps_quotes)
            g_string_append_c(word, c);
        ++*at;
    }
    return quoted ? fail(r->err, "a quote is not closed") : take_word(r, word->str);
}

static bool read_line(reader *r, const char *at) {
    while (*at) {
        if (g_str_has_prefix(at, r->in_comment ? "*/" : "/*")) {
            r->in_comment ^= true;
            at += 2;
        } else if (r->in_comment || g_ascii_isspace(*at) || strcmp(at, "\\") == 0) {
            at++;
        } else if (*at == '#' || g_str_has_prefix(at, "//")) {
            break;
        } else if (!read_word(r, &at)) {
            return false;
        }
    }
    return true;
}

static bool read_list(reader r, const char *path) {
    if (r.depth == DEEPEST)
        return fail(r.err, "the lists nest over %d deep; does one name itself?", DEEPEST);
    add(r.lists, path);
    g_autofree char *folder = g_path_get_dirname(path);
    r.folder = folder;
    text_reader *text = text_open(path, r.err);
    if (!text)
        return false;
    text_status status;
    char *line;
    bool ok = true;
    while (ok && (status = text_next(text, &line, r.err)) == TEXT_LINE)
        ok = read_line(&r, line);
    if (ok && status == TEXT_END && (r.waiting || r.in_comment))
        ok = r.waiting ? fail(r.err, "%s lacks its value", r.waiting->name)
                       : fail(r.err, "a comment is not closed");
    if (!ok)
        error_locate(r.err, path, text_line_number(text));
    text_close(text);
    return ok && status == TEXT_END;
}

bool file_list_read(const char *path, text_list *files, text_list *lists, rtl_request *request,
                    error *err) {
    return read_list((reader){files, lists, request, .err = err}, path);
}
