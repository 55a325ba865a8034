/* The top module's ports. Those that are not plain vectors of bits are left out. */
#include "io/memory.h"
#include "sources/design/compile/verilate.h"
#include <inttypes.h>
#include <stdlib.h>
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

/* Verilator has no z, so only its warning tells an output that nothing drives from one that is low.
 * It names them as 'blank' or 'pins'[7:5,1], in an instance whose name has no dot for the top. It
 * misnumbers the bits of a range that ascends. */
static uint64_t undriven_bits(const char *warnings, const char *name, long low, bool up) {
    g_autofree char *escaped = g_regex_escape_string(name, -1);
    g_autofree char *pattern =
        format_text("not driven: '%s('.*)\n.* In instance [^.\n]*\n", escaped);
    g_autofree char *which = find(pattern, warnings);
    if (strcmp(which, "'") == 0)
        return UINT64_MAX;
    uint64_t bits = 0;
    for (char *at = which + (*which != '\0'); !up && (*at == '[' || *at == ',');) {
        const long top = strtol(at + 1, &at, 10) - low;
        const long bottom = *at == ':' ? strtol(at + 1, &at, 10) - low : top;
        for (long bit = MAX(bottom, 0); bit <= top && bit < 64; bit++)
            bits |= UINT64_C(1) << bit;
    }
    return bits;
}

void append_ports(GString *out, const char *header, const char *xml, const char *warnings) {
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
        g_string_append_printf(out, " X(\"%s\", %s, PORT_%s%s, %s, %s, %" PRIu64 "U)", quoted,
                               part[MEMBER], part[DIRECTION],
                               strcmp(part[DIRECTION], "INOUT") != 0 ? "PUT" : "",
                               part[up ? LOW : HIGH], part[up ? HIGH : LOW],
                               undriven_bits(warnings, name, strtol(part[LOW], NULL, 10), up));
    }
    g_string_append_c(out, '\n');
}
