#include "sources/design/compile/wrapper.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <inttypes.h>
#include <string.h>

/* Each pad that can float is a wire of its own, which is slow to build for a whole frame buffer. */
enum { WIDEST_PULLED_OUTPUT = 256 };

/* Verilator cuts a number with no width to 32 bits, and takes 010 for octal. It wants a string in
 * quotes, which a shell would have taken off. */
char *parameter_value(const char *setting) {
    const char *text = strchr(setting, '=') + 1;
    const bool negative = *text == '-';
    uint64_t size;
    error unread;
    if (parse_integer(text + negative, &size, &unread))
        return size <= INT32_MAX ? format_text("%.*s%" PRIu64, negative, text, size)
               : negative        ? format_text("64'sh%" PRIx64, -size)
                                 : format_text("%d'h%" PRIx64, size >> 32 ? 64 : 32, size);
    if (g_ascii_strncasecmp(text, "0x", 2) == 0) /* of over 64 bits */
        return format_text("%zu'h%s", 4 * strlen(text + 2), text + 2);
    return format_text(*text && strchr("0123456789'\"-.", *text) ? "%s" : "\"%s\"", text);
}

/* Whatever is not made of a number's characters goes in as a string, and so stays text. */
static void append_value(GString *out, const char *value) {
    if (g_regex_match_simple("^[-+.'\\w]+$", value, G_REGEX_RAW | G_REGEX_DOLLAR_ENDONLY, 0)) {
        g_string_append(out, value);
        return;
    }
    const bool is_quoted = *value == '"';
    const char *end = value + strlen(value) - (is_quoted && g_str_has_suffix(value + 1, "\""));
    g_string_append_c(out, '"');
    for (const char *c = value + is_quoted; c < end; c++)
        g_string_append_printf(out, g_ascii_isalnum(*c) ? "%c" : "\\%03o", (unsigned char)*c);
    g_string_append_c(out, '"');
}

/* As with -G, the last value for a name counts. */
static void append_parameters(GString *out, const text_list *params) {
    const char *opening = "#(";
    for (size_t i = 0; i < params->count; i++) {
        const char *setting = params->items[i];
        const size_t length = strcspn(setting, "=");
        size_t later = i + 1;
        while (later < params->count && strncmp(params->items[later], setting, length + 1) != 0)
            later++;
        if (later < params->count)
            continue;
        g_autofree char *value = parameter_value(setting);
        g_string_append_printf(out, "%s.\\%.*s (", opening, (int)length, setting);
        append_value(out, value);
        g_string_append_c(out, ')');
        opening = ", ";
    }
    g_string_append(out, params->count ? ") " : "");
}

static unsigned pad_count(const top_port *port) {
    return port->direction == PORT_INPUT ? 0 : port->width;
}

static bool can_pull(const top_port *port) {
    return port->direction == PORT_INOUT ||
           (port->direction == PORT_OUTPUT && port->width <= WIDEST_PULLED_OUTPUT);
}

/* Appends a port's pads to `body`, and what the port is joined to to `joins`. Verilator would drive
 * an undriven bit low, so that is kept from its pad, and an inout only reads it. */
static void append_pads(GString *body, GString *joins, const top_port *port, unsigned first) {
    if (!can_pull(port)) {
        g_string_append_printf(joins, "levels[%u+:%u]", first, port->width);
        g_string_append_printf(body, "  assign floats[%u+:%u] = 0;\n", first, port->width);
        return;
    }
    for (unsigned bit = port->width; bit--;) {
        const bool is_open = bit < 64 && port->undriven >> bit & 1;
        g_string_append_printf(joins, "%s%s%u%s", bit + 1 == port->width ? "{" : "",
                               is_open ? "open" : "pad", first + bit, bit ? ",\n" : "}");
        g_string_append_printf(
            body,
            "  wire pad%1$u, open%1$u;\n"
            "  assign (weak0, weak1) pad%1$u = pulled[%1$u] ? pulls[%1$u] : 1'bz;\n"
            "  assign levels[%1$u] = pad%1$u, floats[%1$u] = pad%1$u === 1'bz;\n",
            first + bit);
        if (is_open && port->direction == PORT_INOUT)
            g_string_append_printf(body, "  assign open%1$u = pad%1$u;\n", first + bit);
    }
}

/* glue.h says what the ports are for. The glue hears of each change of the pads, even one that does
 * not last. A process that waited for those would cost a sixth of a small design's speed. The
 * instance bears its module's name, so that paths from the top stay as the user wrote them. */
#define WRAPPER                                                                                    \
    "/* verilator tracing_off */\n"                                                                \
    "module " WRAPPER_NAME " (\n"                                                                  \
    "%2$s"                                                                                         \
    "    input wire [%1$u:0] pulled, pulls,\n"                                                     \
    "    output wire [%1$u:0] levels, floats\n"                                                    \
    ");\n"                                                                                         \
    "%3$s"                                                                                         \
    "  import \"DPI-C\" function chandle vfdsim_watcher();\n"                                      \
    "  import \"DPI-C\" function void vfdsim_watch(\n"                                             \
    "      input chandle watcher, input bit [%1$u:0] levels, input bit [%1$u:0] floats);\n"        \
    "  chandle watcher;\n"                                                                         \
    "  initial watcher = vfdsim_watcher();\n"                                                      \
    "  always_comb vfdsim_watch(watcher, levels, floats);\n"                                       \
    "  /* verilator tracing_on */\n"                                                               \
    "  \\%4$s %5$s\\%4$s (%6$s);\n"                                                                \
    "endmodule\n"

char *wrapper_verilog(const top_module *top, const text_list *params) {
    g_autoptr(GString) inputs = g_string_new(NULL), body = g_string_new(NULL);
    g_autoptr(GString) values = g_string_new(NULL), joins = g_string_new(NULL);
    unsigned pads = 0;
    for (size_t i = 0; i < top->port_count; pads += pad_count(&top->ports[i++])) {
        const top_port *port = &top->ports[i];
        g_string_append_printf(joins, "%s\n      .\\%s (", i ? "," : "", port->name);
        if (port->direction == PORT_INPUT) {
            g_string_append_printf(inputs, "    input wire [%u:0] in%zu,\n", port->width - 1, i);
            g_string_append_printf(joins, "in%zu", i);
        } else {
            append_pads(body, joins, port, pads);
        }
        g_string_append_c(joins, ')');
    }
    append_parameters(values, params);
    return format_text(WRAPPER, pads ? pads - 1 : 0, inputs->str, body->str, top->name, values->str,
                       joins->str);
}

void wrapper_append_ports(GString *out, const top_module *top) {
    g_string_append(out, "#define EACH_PORT");
    unsigned pads = 0;
    for (size_t i = 0; i < top->port_count; pads += pad_count(&top->ports[i++])) {
        const top_port *port = &top->ports[i];
        g_autofree char *quoted = g_strescape(port->name, NULL);
        g_string_append_printf(out, " {\"%s\", port_direction(%d), %d, %d, %u, %d, %" PRIu64 "U",
                               quoted, port->direction, port->left, port->right, pads,
                               can_pull(port), port->hides_z);
        g_string_append_printf(out, port->direction == PORT_INPUT ? ", INPUT(in%zu)}," : "},", i);
    }
    g_string_append_printf(out, "\n#define PAD_COUNT %u\n", pads ? pads : 1);
}
