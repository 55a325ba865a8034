#include "sources/design/trace.h"
#include "io/memory.h"
#include "sources/design/compile/wrapper.h"
#include "sources/mapping/contents.h"
#include <stdlib.h>
#include <string.h>

/* The scopes that are open below the user's top module; null if that is not open itself. */
static char *scope_path(const trace *t) {
    guint wrapper;
    if (!g_ptr_array_find_with_equal_func(t->scopes, WRAPPER_NAME, g_str_equal, &wrapper) ||
        wrapper + 1 == t->scopes->len)
        return NULL;
    GString *path = g_string_new(NULL);
    for (guint i = wrapper + 2; i < t->scopes->len; i++)
        g_string_append_printf(path, "%s ", (const char *)t->scopes->pdata[i]);
    return g_string_free(path, false);
}

static bool is_port(const trace *t, const char *name) {
    for (size_t i = 0; i < t->port_count; i++)
        if (strcmp(t->ports->items[i].name, name) == 0)
            return true;
    return false;
}

/* The words are: $var, a type, a width, a code, a name, perhaps a range, and $end. */
static void declare(trace *t, char *const *words) {
    g_autofree char *scope = scope_path(t);
    if (!scope || (!*scope && is_port(t, words[4])))
        return;
    GArray *items = g_hash_table_lookup(t->by_code, words[3]);
    if (!items) {
        items = g_array_new(false, false, sizeof(size_t));
        g_hash_table_insert(t->by_code, g_string_chunk_insert(t->names, words[3]), items);
    }
    g_array_append_val(items, t->ports->count);
    const unsigned width = (unsigned)strtoul(words[2], NULL, 10);
    int64_t left = (int64_t)width - 1, right = 0;
    g_autofree char *ranged = format_text("_%s", words[5]);
    split_range(ranged, &left, &right);
    *PUSH(t->ports->items, t->ports->count) =
        (struct source_port){g_string_chunk_insert_const(t->names, words[4]),
                             width,
                             (int)left,
                             (int)right,
                             *scope ? g_string_chunk_insert_const(t->names, scope) : NULL,
                             .is_real = g_str_has_prefix(words[1], "real"),
                             .is_inner = true};
}

static void read_declaration(trace *t, char *line) {
    char *words[6], *rest = NULL;
    size_t count = 0;
    while (count < COUNT(words) && (words[count] = strtok_r(count ? NULL : line, " ", &rest)))
        count++;
    if (count > 2 && strcmp(words[0], "$scope") == 0)
        g_ptr_array_add(t->scopes, g_string_chunk_insert(t->names, words[2]));
    else if (count && strcmp(words[0], "$upscope") == 0 && t->scopes->len)
        g_ptr_array_remove_index(t->scopes, t->scopes->len - 1);
    else if (count == COUNT(words) && strcmp(words[0], "$var") == 0)
        declare(t, words);
}

/* "1CODE", or "b0101 CODE", or "r1.5 CODE". */
static void read_value(const trace *t, char *line) {
    char bit[] = {*line, '\0'}, *space = strchr(line, ' ');
    if (space)
        *space = '\0';
    const GArray *items = g_hash_table_lookup(t->by_code, space ? space + 1 : line + 1);
    for (guint i = 0; items && i < items->len; i++)
        t->ports->change(t->ports->listener, t->time, g_array_index(items, size_t, i),
                         space ? line + 1 : bit);
}

static void take_text(void *self, const char *text, size_t length) {
    trace *t = self;
    for (const char *c = text; c < text + length; c++) {
        if (*c != '\n') {
            g_string_append_c(t->line, *c);
            continue;
        }
        char *line = t->line->str + strspn(t->line->str, " ");
        if (*line == '$')
            read_declaration(t, line);
        else if (*line && *line != '#')
            read_value(t, line);
        g_string_truncate(t->line, 0);
    }
}

static void fetch(void *self) {
    trace *t = self;
    t->instance->rtl->design->trace(t->instance->model, take_text, t);
}

static void free_items(void *items) {
    g_array_unref(items);
}

void trace_open(trace *t, instance *in, source_ports *ports) {
    if (!in->rtl->design->trace)
        return;
    *t = (trace){in,
                 ports,
                 ports->count,
                 g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_items),
                 g_string_chunk_new(BUFSIZ),
                 g_ptr_array_new(),
                 .line = g_string_new(NULL)};
    instance_run(in, fetch, t);
}

void trace_tell(trace *t, vfd_time time) {
    t->time = time;
    if (t->instance && t->instance->state != HUNG && t->ports->change)
        fetch(t);
}

void trace_close(trace *t) {
    if (!t->instance)
        return;
    g_hash_table_unref(t->by_code);
    g_string_chunk_free(t->names);
    g_ptr_array_unref(t->scopes);
    g_string_free(t->line, true);
}
