#include "sources/design/compile/tree.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *xml, *json;
    size_t field;
} keys[] = {
    {"", "type", offsetof(tree_node, kind)},
    {"name", "name", offsetof(tree_node, name)},
    {"dir", "direction", offsetof(tree_node, direction)},
    {"id", "addr", offsetof(tree_node, id)},
    {"dtype_id", "dtypep", offsetof(tree_node, type)},
    {"sub_dtype_id", "refDTypep", offsetof(tree_node, base)},
    {"left", "range", offsetof(tree_node, left)},
    {"defName", "modp", offsetof(tree_node, module)},
    {"", "modVarp", offsetof(tree_node, port)},
    {"pinIndex", "", offsetof(tree_node, place)},
    {"right", "", offsetof(tree_node, right)},
};

static void set(tree_node *node, size_t key, const char *value) {
    *(const char **)((char *)node + keys[key].field) = value;
}

/* Ends the text at the first of `marks`, and returns what follows that. */
static char *cut(char *text, const char *marks) {
    text += strcspn(text, marks);
    if (*text)
        *text++ = '\0';
    return text;
}

static char *without_entities(char *text) {
    static const char *const entities[] = {"&amp;", "&apos;", "&quot;", "&lt;", "&gt;"};
    char *to = text;
    for (const char *from = text; *from; to++, from++) {
        *to = *from;
        for (size_t i = 0; *from == '&' && i < COUNT(entities); i++) {
            if (g_str_has_prefix(from, entities[i])) {
                from += strlen(entities[i]) - 1;
                *to = "&'\"<>"[i];
            }
        }
    }
    *to = '\0';
    return text;
}

static tree read_xml(char *text) {
    tree t = {0};
    unsigned depth = 0;
    for (char *tag; *(tag = cut(text, "<"));) {
        text = cut(tag, ">");
        depth -= *tag == '/' && depth;
        if (!g_ascii_isalpha(*tag))
            continue;
        tree_node *node = PUSH(t.nodes, t.count);
        *node = (tree_node){depth, .kind = tag};
        depth += !g_str_has_suffix(tag, "/");
        for (char *rest = cut(tag, " /"); strchr(rest, '"');) {
            char *key = rest + strspn(rest, " "), *value = cut(cut(key, "="), "\"");
            rest = cut(value, "\"");
            for (size_t i = 0; i < COUNT(keys); i++)
                if (strcmp(key, keys[i].xml) == 0)
                    set(node, i, without_entities(value));
        }
    }
    return t;
}

/* Makes a C string of the one that starts at `*at`, and moves `*at` to its closing quote. */
static char *take_string(char **at) {
    char *const text = ++*at, *to = text;
    for (; **at && **at != '"'; ++*at) {
        *at += **at == '\\' && (*at)[1];
        *to++ = **at;
    }
    if (!**at)
        --*at;
    *to = '\0';
    return text;
}

/* Verilator writes a node's own attributes before the nodes inside it. */
static tree read_json(char *text) {
    tree t = {0};
    unsigned depth = 0;
    const char *key = "";
    for (char *at = text; *at; at++) {
        if (*at == '{')
            *PUSH(t.nodes, t.count) = (tree_node){depth++, .kind = ""};
        depth -= *at == '}' && depth;
        if (*at != '"')
            continue;
        const char *string = take_string(&at);
        if (at[1] == ':')
            key = string;
        for (size_t i = 0; key != string && t.count && i < COUNT(keys); i++)
            if (strcmp(key, keys[i].json) == 0 && t.nodes[t.count - 1].depth + 1 == depth)
                set(&t.nodes[t.count - 1], i, string);
    }
    return t;
}

tree tree_read(char *text, unsigned long release) {
    tree t = release < JSON_RELEASE ? read_xml(text) : read_json(text);
    t.release = release;
    t.by_id = g_hash_table_new(g_str_hash, g_str_equal);
    for (tree_node *n = t.nodes; n < t.nodes + t.count; n++) {
        const char *id = n->id ? n->id : node_is(n, "module") ? n->name : NULL;
        if (id && (n->direction || node_is(n, "module") || strcasestr(n->kind, "dtype")))
            g_hash_table_insert(t.by_id, (char *)id, n);
    }
    return t;
}

void tree_free(tree *t) {
    g_hash_table_unref(t->by_id);
    free(t->nodes);
}
