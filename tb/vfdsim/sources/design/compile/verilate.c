#include "sources/design/compile/verilate.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "sources/design/compile/cache.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Verilator cuts a number with no width to 32 bits, and takes 010 for octal. It wants a string in
 * quotes, which a shell would have taken off. */
static char *parameter_value(const char *text) {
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

static char *parameter_flag(const char *setting) {
    const char *text = strchr(setting, '=') + 1;
    g_autofree char *value = parameter_value(text);
    return g_strdup_printf("-G%.*s%s", (int)(text - setting), setting, value);
}

GPtrArray *verilate_command(const tools *t, const rtl_request *request, const search_path *s) {
    GPtrArray *c = command_from(t->verilator);
    command_add(c, "--prefix", "Vdesign", "-O3", "--assert", "--x-assign", "0",
                "--relative-includes", request->is_replica ? "--no-timing" : "--timing", NULL);
    /* The bench counts picoseconds, and a file with no timescale counts nanoseconds. */
    command_add(c, "--timescale", "1ns/1ps", "--timescale-override", "/1ps", NULL);
    /* A loop that clears a memory with <= is taken only if it is unrolled. */
    command_add(c, "--unroll-count", "1024", NULL);
    /* Verilator classes the first three as errors and the others as warnings. */
    command_add(c, "-Wno-fatal", "-Wno-BLKANDNBLK", "-Wno-ZERODLY", "-Wno-SYMRSVDWORD",
                "-Werror-MULTITOP", "-Werror-USERERROR", "-Werror-USERFATAL", NULL);
    command_add(c, "-Wwarn-UNDRIVEN", NULL); /* for ports.c */
    if (request->top)
        command_add(c, "--top-module", request->top, NULL);
    for (size_t i = 0; i < request->params.count; i++)
        g_ptr_array_add(c, parameter_flag(request->params.items[i]));
    for (size_t i = 0; i < request->defines.count; i++)
        g_ptr_array_add(c, g_strconcat("-D", request->defines.items[i], NULL));
    for (const place *p = s->items; p < s->items + s->count; p++) {
        if (p->is_folder)
            command_add(c, "-y", NULL);
        command_add(c, p->alias, NULL);
    }
    return c;
}

/* Verilator's errors, each with the lines that follow it, and without its warnings or its long list
 * of the places where it looked. */
static bool explain(const search_path *s, const char *said, error *err) {
    g_autofree char *restored = search_restore(s, said);
    g_auto(GStrv) lines = g_strsplit(restored, "\n", 0);
    error_set(err, NULL, 0, "Verilator cannot build the design:");
    if (strstr(said, "%Error-MULTITOP"))
        error_set(err, NULL, 0, "several modules could be the top; choose one with --top NAME");
    bool shown = true;
    for (char **line = lines; *line; line++) {
        if (**line == '%')
            shown = !g_str_has_prefix(*line, "%Warning") && !strstr(*line, "Exiting due to");
        shown &= !strstr(*line, "... Looked in:");
        if (shown)
            append(err->text, sizeof err->text, "\n%s", *line);
    }
    if (g_regex_match_simple("containing module: '(vfd_\\w+_(is|has|holds)|\\w+_must)_", said,
                             G_REGEX_RAW, 0))
        append(err->text, sizeof err->text,
               "\nA parameter cannot work, and the missing module's name is the reason.");
    else if (strstr(said, "Cannot find file containing module"))
        append(err->text, sizeof err->text,
               "\nName that module's file as well, or its folder with -y. A part of the FPGA "
               "itself, such as a PLL, needs a model that you supply.");
    else if (strstr(said, "Cannot find include file"))
        append(err->text, sizeof err->text, "\nName that file's folder with -I.");
    else if (strstr(said, "Illegal character in decimal constant"))
        append(err->text, sizeof err->text,
               "\nIf that is a --param, a number takes no unit, and a string that starts like a "
               "number needs quotes, as in --param 'TEXT=\"12:34\"'.");
    else if (strstr(said, "%Error-NOTIMING"))
        append(err->text, sizeof err->text,
               "\nA replica runs without delays, so each `always` may wait only at its top.");
    return false;
}

static bool run(const GPtrArray *command, const char *flag, const char *folder, const char *scratch,
                char **said) {
    g_autoptr(GPtrArray) whole = command_from(command);
    command_add(whole, flag, "--Mdir", folder, NULL);
    return command_succeeds(whole, scratch, said);
}

/* A .v file may hold SystemVerilog, or else old Verilog that has names such as `bit` and `do`. */
static bool read_in_either_language(GPtrArray *command, const search_path *s, const char *scratch,
                                    error *err) {
    g_autofree char *as_new = NULL, *as_old = NULL;
    if (run(command, "--xml-only", "xml", scratch, &as_new))
        return true;
    if (!strstr(as_new, "syntax error"))
        return explain(s, as_new, err);
    command_add(command, "+1364-2005ext+v", NULL);
    return run(command, "--xml-only", "xml", scratch, &as_old) ||
           explain(s, strstr(as_old, "syntax error") ? as_new : as_old, err);
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void append_code(GString *out, const char *scratch, GChecksum *sum) {
    g_autofree char *folder = format_text("%s/obj", scratch);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; dir && (name = g_dir_read_name(dir));)
        if (g_str_has_suffix(name, ".cpp") || g_str_has_suffix(name, ".h"))
            g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, by_name);
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *path = format_text("%s/%s", folder, name);
        digest_file(sum, path);
        if (g_str_has_suffix(name, ".cpp"))
            g_string_append_printf(out, "#include \"obj/%s\"\n", name);
    }
}

bool verilate(const GPtrArray *command, const search_path *s, const char *scratch, GChecksum *sum,
              error *err) {
    g_autoptr(GPtrArray) chosen = command_from(command);
    if (!search_link(s, scratch, err) || !read_in_either_language(chosen, s, scratch, err))
        return false;
    g_autofree char *xml = scratch_read(scratch, "xml/Vdesign.xml"), *warnings = NULL;
    /* Verilator 5.006 would count the delays of an inlined module in its parent's timescale. */
    if (strstr(xml, "<delay"))
        command_add(chosen, "-fno-inline", NULL);
    if (!run(chosen, "--cc", "obj", scratch, &warnings))
        return explain(s, warnings, err);

    g_autofree char *header = scratch_read(scratch, "obj/Vdesign.h");
    g_autoptr(GString) text = g_string_new(NULL);
    append_code(text, scratch, sum);
    append_ports(text, header, xml, warnings);
    digest_text(sum, text->str);
    return scratch_write(scratch, "design.h", text->str, err);
}

char *verilate_inputs(const char *scratch) {
    g_autofree char *record = scratch_read(scratch, "obj/Vdesign__verFiles.dat");
    g_auto(GStrv) lines = g_strsplit(record, "\n", 0);
    GString *inputs = g_string_new(NULL);
    for (char **line = lines; *line; line++) {
        char *end = strrchr(*line, '"');
        if (**line != 'S' || !end)
            continue;
        *end = '\0';
        const char *quote = strrchr(*line, '"');
        if (quote && !g_str_has_suffix(quote, "verilator_bin"))
            g_string_append_printf(inputs, "%s\n", quote + 1);
    }
    return g_string_free(inputs, false);
}
