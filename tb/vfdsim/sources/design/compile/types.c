#include "sources/design/compile/types.h"
#include <stdlib.h>
#include <string.h>

const tree_node *find_type(const tree *t, const char *id) {
    const tree_node *type = id ? g_hash_table_lookup(t->by_id, id) : NULL;
    return type && (node_is(type, "refdtype") || node_is(type, "enumdtype"))
               ? find_type(t, type->base)
               : type;
}

void read_range(const tree_node *basic, int *left, int *right) {
    char *end = NULL;
    *left = basic->left ? (int)strtol(basic->left, &end, 10) : 0;
    *right = end ? (int)strtol(basic->right ? basic->right : end + (*end == ':'), NULL, 10) : 0;
}

bool read_constant(const tree_node *node, int32_t *value) {
    const char *digits = node_is(node, "const") && node->name ? strchr(node->name, 'h') : NULL;
    if (digits)
        *value = (int32_t)strtoul(digits + 1, NULL, 16);
    return digits;
}

/* An array's bounds are the constants inside it. */
static unsigned array_length(const tree *t, const tree_node *array) {
    int32_t bounds[2] = {0};
    size_t found = 0;
    for (const tree_node *n = array + 1; found < 2 && node_is_inside(t, n, array); n++)
        found += read_constant(n, &bounds[found]);
    return found == 2 ? (unsigned)abs(bounds[0] - bounds[1]) + 1 : 0;
}

unsigned width_of(const tree *t, const char *id) {
    const tree_node *type = find_type(t, id);
    if (type && node_is(type, "basicdtype")) {
        int left, right;
        read_range(type, &left, &right);
        const bool is_bit =
            g_strcmp0(type->name, "logic") == 0 || g_strcmp0(type->name, "bit") == 0;
        return is_bit || type->left ? (unsigned)abs(left - right) + 1 : 0;
    }
    if (type && node_is(type, "packarraydtype"))
        return array_length(t, type) * width_of(t, type->base);
    if (!type || !(node_is(type, "structdtype") || node_is(type, "uniondtype")))
        return 0;
    unsigned width = 0;
    for (const tree_node *n = type + 1; node_is_inside(t, n, type); n++) {
        if (n->depth != type->depth + 1 || !node_is(n, "memberdtype"))
            continue;
        const unsigned member = width_of(t, n->base);
        if (!member)
            return 0;
        width = node_is(type, "uniondtype") ? MAX(width, member) : width + member;
    }
    return width;
}
