/* The top module's ports. Those that are not plain vectors of bits are left out. */
#include "io/memory.h"
#include "sources/design/compile/verilate.h"
#include <string.h>

/* Verilator puts __SYM__ before a C++ keyword, and writes an odd character as __0 and two digits.
 */
static char *verilog_name(const char *member) {
    GString *name = g_string_new(NULL);
    const char *at = member + (g_str_has_prefix(member, "__SYM__") ? strlen("__SYM__") : 0);
    while (*at) {
        if (g_str_has_prefix(at, "__0") && g_ascii_isxdigit(at[3]) && g_ascii_isxdigit(at[4])) {
            const int code = 16 * g_ascii_xdigit_value(at[3]) + g_ascii_xdigit_value(at[4]);
            g_string_append_c(name, (char)code);
            at += 5;
        } else {
            g_string_append_c(name, *at++);
        }
    }
    return g_string_free(name, false);
}

/* The first group of the first match, or an empty text. */
static char *find(const char *pattern, const char *text) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(regex, text, 0, &match) ? g_match_info_fetch(match, 1) : g_strdup("");
}

/* The header gives [0:7] as 7, 0. Only the XML, where the top module comes first, tells. */
static bool ascends(const char *xml, const char *member, const char *low) {
    g_autofree char *port =
        format_text("<var [^>]* dtype_id=\"(\\d+)\" dir=[^>]* origName=\"%s\"",
                    member + (g_str_has_prefix(member, "__SYM__") ? strlen("__SYM__") : 0));
    g_autofree char *id = find(port, xml);
    g_autofree char *type = format_text("<basicdtype [^>]* id=\"%s\"[^>]* left=\"(-?\\d+)\"", id);
    g_autofree char *left = find(type, xml);
    return strcmp(left, low) == 0;
}

void append_ports(GString *out, const char *header, const char *xml) {
    enum { DIRECTION = 1, MEMBER, HIGH, LOW };
    g_autoptr(GRegex) regex = g_regex_new(
        "VL_(INOUT|IN|OUT)(?:8|16|64|W)?\\(&(\\w+),(-?\\d+),(-?\\d+)", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_string_append(out, "#define EACH_PORT");
    for (g_regex_match(regex, header, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_auto(GStrv) part = g_match_info_fetch_all(match);
        g_autofree char *name = verilog_name(part[MEMBER]), *quoted = g_strescape(name, NULL);
        const bool up = strcmp(part[HIGH], part[LOW]) != 0 && ascends(xml, part[MEMBER], part[LOW]);
        g_string_append_printf(out, " X(\"%s\", %s, PORT_%s%s, %s, %s)", quoted, part[MEMBER],
                               part[DIRECTION], strcmp(part[DIRECTION], "INOUT") != 0 ? "PUT" : "",
                               part[up ? LOW : HIGH], part[up ? HIGH : LOW]);
    }
    g_string_append_c(out, '\n');
}
