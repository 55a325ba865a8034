#include "sources/design/compile/top.h"
#include "io/memory.h"
#include "sources/design/compile/drivers.h"
#include "sources/design/compile/types.h"
#include <glib.h>
#include <stdlib.h>
#include <string.h>

const char interface_advice[] =
    "The top module has an interface for a port, which vfdsim cannot drive. Write a small module "
    "with plain ports that holds an instance of the interface and one of your design, and run "
    "that.";

/* Verilator takes an output that nothing drives for low, and only its warning tells. That names it
 * as 'blank' or 'pins'[7:5,1], in an instance whose name has no dot for the top. It counts the bits
 * from the right and from the lowest index, whichever way the range runs. */
static uint64_t undriven_bits(const char *warnings, const top_port *port) {
    g_autofree char *escaped = g_regex_escape_string(port->name, -1);
    g_autofree char *pattern =
        format_text("not driven: '%s'(.*)\n.* In instance [^.\n]*\n", escaped);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, warnings, 0, &match))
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

static void add_port(top_module *top, const tree *t, const tree_node *module, const tree_node *var,
                     const char *warnings) {
    static const char *const directions[] = {
        [PORT_INPUT] = "input", [PORT_OUTPUT] = "output", [PORT_INOUT] = "inout"};
    for (port_direction d = 0; var->direction && d < COUNT(directions); d++) {
        const unsigned width = width_of(t, var->type);
        if (!width || strcasecmp(var->direction, directions[d]) != 0)
            continue;
        top_port *port = PUSH(top->ports, top->port_count);
        *port = (top_port){var->name, d, (int)width - 1, 0, .width = width};
        const tree_node *type = find_type(t, var->type);
        if (node_is(type, "basicdtype"))
            read_range(type, &port->left, &port->right);
        if (d == PORT_INPUT)
            continue;
        const drivers found = find_drivers(t, module, var->name);
        port->undriven = d == PORT_OUTPUT ? undriven_bits(warnings, port) : ~found.driven;
        port->hides_z = found.hides_z;
    }
}

/* An instance of an interface has a variable of that type too, under a name of Verilator's own. */
static bool is_interface_port(const tree *t, const tree_node *var) {
    const tree_node *type = find_type(t, var->type);
    return type && node_is(type, "ifacerefdtype") && !strstr(var->name, "__");
}

bool top_read(top_module *top, const tree *t, const char *warnings, error *err) {
    const tree_node *module = NULL; /* the top comes first */
    *top = (top_module){0};
    for (tree_node *n = t->nodes; n < t->nodes + t->count; n++) {
        if (!module && n->name && node_is(n, "module"))
            module = n;
        top->has_delays |= node_is(n, "delay");
        top->has_pll |= node_is(n, "module") && n->name && g_str_has_prefix(n->name, "vfd_pll");
    }
    if (!module)
        return fail(err, "Verilator finds no module in the design");
    top->name = module->name;
    for (const tree_node *n = module + 1; node_is_inside(t, n, module); n++) {
        if (n->depth != module->depth + 1 || !n->name || !node_is(n, "var"))
            continue;
        if (is_interface_port(t, n))
            return fail(err, "the port %s cannot be used\n%s", n->name, interface_advice);
        add_port(top, t, module, n, warnings);
    }
    return true;
}
