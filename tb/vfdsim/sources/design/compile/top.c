#include "sources/design/compile/top.h"
#include "io/memory.h"
#include <glib.h>
#include <stdlib.h>
#include <string.h>

const char interface_advice[] =
    "The top module has an interface for a port, which vfdsim cannot drive. Write a small module "
    "with plain ports that holds an instance of the interface and one of your design, and run "
    "that.";

static bool is(const tree_node *node, const char *kind) {
    return strcasecmp(node->kind, kind) == 0;
}

static bool is_inside(const tree *t, const tree_node *node, const tree_node *outer) {
    return node < t->nodes + t->count && node->depth > outer->depth;
}

typedef struct {
    const tree *tree;
    GHashTable *by_id;
} type_table;

/* The type itself, past its aliases; null if there is none. */
static const tree_node *find_type(const type_table *types, const char *id) {
    const tree_node *type = id ? g_hash_table_lookup(types->by_id, id) : NULL;
    return type && (is(type, "refdtype") || is(type, "enumdtype")) ? find_type(types, type->base)
                                                                   : type;
}

static void read_range(const tree_node *basic, int *left, int *right) {
    char *end = NULL;
    *left = basic->left ? (int)strtol(basic->left, &end, 10) : 0;
    *right = end ? (int)strtol(basic->right ? basic->right : end + (*end == ':'), NULL, 10) : 0;
}

/* An array's bounds are the constants inside it, with names such as 32'sh7. */
static unsigned array_length(const tree *t, const tree_node *array) {
    int32_t bounds[2] = {0};
    size_t found = 0;
    for (const tree_node *n = array + 1; found < 2 && is_inside(t, n, array); n++)
        if (is(n, "const") && n->name && strchr(n->name, 'h'))
            bounds[found++] = (int32_t)strtoul(strchr(n->name, 'h') + 1, NULL, 16);
    return found == 2 ? (unsigned)abs(bounds[0] - bounds[1]) + 1 : 0;
}

/* 0 if it is no vector of bits. */
static unsigned width_of(const type_table *types, const char *id) {
    const tree_node *type = find_type(types, id);
    if (type && is(type, "basicdtype")) {
        int left, right;
        read_range(type, &left, &right);
        const bool is_bit =
            g_strcmp0(type->name, "logic") == 0 || g_strcmp0(type->name, "bit") == 0;
        return is_bit || type->left ? (unsigned)abs(left - right) + 1 : 0;
    }
    if (type && is(type, "packarraydtype"))
        return array_length(types->tree, type) * width_of(types, type->base);
    if (!type || !(is(type, "structdtype") || is(type, "uniondtype")))
        return 0;
    unsigned width = 0;
    for (const tree_node *n = type + 1; is_inside(types->tree, n, type); n++) {
        if (n->depth != type->depth + 1 || !is(n, "memberdtype"))
            continue;
        const unsigned member = width_of(types, n->base);
        if (!member)
            return 0;
        width = is(type, "uniondtype") ? MAX(width, member) : width + member;
    }
    return width;
}

/* Verilator takes an output that nothing drives for low, and only its warning tells. That names it
 * as 'blank' or 'pins'[7:5,1], in an instance whose name has no dot for the top. It counts the bits
 * from the right and from the lowest index, whichever way the range runs. */
static uint64_t undriven_bits(const char *warnings, const top_port *port) {
    g_autofree char *escaped = g_regex_escape_string(port->name, -1);
    g_autofree char *pattern =
        format_text("not driven: '%s'(.*)\n.* In instance [^.\n]*\n", escaped);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (port->direction != PORT_OUTPUT || !g_regex_match(regex, warnings, 0, &match))
        return 0;
    g_autofree char *which = g_match_info_fetch(match, 1);
    const long low = MIN(port->left, port->right);
    uint64_t bits = *which ? 0 : UINT64_MAX;
    for (char *at = which; *at == '[' || *at == ',';) {
        const long one = strtol(at + 1, &at, 10) - low;
        const long other = *at == ':' ? strtol(at + 1, &at, 10) - low : one;
        for (long bit = MAX(MIN(one, other), 0); bit <= MAX(one, other) && bit < 64; bit++)
            bits |= UINT64_C(1) << bit;
    }
    return bits;
}

static void add_port(top_module *top, const type_table *types, const tree_node *var,
                     const char *warnings) {
    static const char *const directions[] = {
        [PORT_INPUT] = "input", [PORT_OUTPUT] = "output", [PORT_INOUT] = "inout"};
    for (port_direction d = 0; var->direction && d < COUNT(directions); d++) {
        const unsigned width = width_of(types, var->type);
        if (!width || strcasecmp(var->direction, directions[d]) != 0)
            continue;
        top_port *port = PUSH(top->ports, top->port_count);
        *port = (top_port){var->name, d, (int)width - 1, 0, .width = width};
        const tree_node *type = find_type(types, var->type);
        if (is(type, "basicdtype"))
            read_range(type, &port->left, &port->right);
        port->undriven = undriven_bits(warnings, port);
    }
}

/* An instance of an interface has a variable of that type too, under a name of Verilator's own. */
static bool is_interface_port(const type_table *types, const tree_node *var) {
    const tree_node *type = find_type(types, var->type);
    return type && is(type, "ifacerefdtype") && !strstr(var->name, "__");
}

bool top_read(top_module *top, const tree *t, const char *warnings, error *err) {
    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    const type_table types = {t, by_id};
    const tree_node *module = NULL; /* the top comes first */
    *top = (top_module){0};
    for (tree_node *n = t->nodes; n < t->nodes + t->count; n++) {
        if (n->id && strcasestr(n->kind, "dtype"))
            g_hash_table_insert(by_id, (char *)n->id, n);
        if (!module && n->name && is(n, "module"))
            module = n;
        top->has_delays |= is(n, "delay");
        top->has_pll |= is(n, "module") && n->name && g_str_has_prefix(n->name, "vfd_pll");
    }
    if (!module)
        return fail(err, "Verilator finds no module in the design");
    top->name = module->name;
    for (const tree_node *n = module + 1; is_inside(t, n, module); n++) {
        if (n->depth != module->depth + 1 || !n->name || !is(n, "var"))
            continue;
        if (is_interface_port(&types, n))
            return fail(err, "the port %s cannot be used\n%s", n->name, interface_advice);
        add_port(top, &types, n, warnings);
    }
    return true;
}
