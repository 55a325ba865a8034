/* Verilator reads the design twice: alone, to describe its top module, and then inside the wrapper
 * that is written for that module. */
#include "sources/design/compile/verilate.h"
#include "io/memory.h"
#include "sources/design/compile/cache.h"
#include "sources/design/compile/wrapper.h"
#include <stdlib.h>
#include <string.h>

#define WRAPPER_FILE WRAPPER_NAME "_.sv"

/* The releases before this count the delays of an inlined module in its parent's timescale. */
enum { INLINES_DELAYS_RELEASE = 5022 };

/* The words that both readings share. */
static void add_design(GPtrArray *c, const rtl_request *request, const search_path *s) {
    command_add(c, "--prefix", "Vdesign", "-O3", "--assert", "--x-assign", "0",
                "--relative-includes", request->is_replica ? "--no-timing" : "--timing", NULL);
    /* A loop that clears a memory with <= is taken only if it is unrolled. */
    command_add(c, "--unroll-count", "1024", NULL);
    /* Verilator classes the first three as errors and the others as warnings. */
    command_add(c, "-Wno-fatal", "-Wno-BLKANDNBLK", "-Wno-ZERODLY", "-Wno-SYMRSVDWORD",
                "-Werror-MULTITOP", "-Werror-USERERROR", "-Werror-USERFATAL", NULL);
    /* The pin of a vendor's I/O cell is an inout, and is often joined to an input of the top. */
    command_add(c, "-Wno-ASSIGNIN", NULL);
    for (size_t i = 0; i < request->defines.count; i++)
        g_ptr_array_add(c, g_strconcat("-D", request->defines.items[i], NULL));
    for (const place *p = s->items; p < s->items + s->count; p++) {
        if (p->kind != PLACE_FILE)
            command_add(c, p->kind == PLACE_FOLDER ? "-y" : "-v", NULL);
        command_add(c, p->alias, NULL);
    }
}

static GPtrArray *describing_command(const verilation *v) {
    const rtl_request *request = v->request;
    GPtrArray *c = command_from(v->tools->verilator);
    add_design(c, request, v->search);
    command_add(c, v->tools->release < JSON_RELEASE ? "--xml-only" : "--json-only", "--Mdir",
                "tree", "-Wwarn-UNDRIVEN", NULL);
    if (request->top)
        command_add(c, "--top-module", request->top, NULL);
    for (size_t i = 0; i < request->params.count; i++) {
        const char *setting = request->params.items[i];
        g_autofree char *value = parameter_value(setting);
        g_ptr_array_add(c,
                        g_strdup_printf("-G%.*s=%s", (int)strcspn(setting, "="), setting, value));
    }
    return c;
}

void verilate_digest(const verilation *v, GChecksum *sum) {
    g_autoptr(GPtrArray) command = describing_command(v);
    for (guint i = 0; i < command->len; i++)
        digest_text(sum, command->pdata[i]);
    digest_text(sum, v->request->trace ? "traced" : "");
}

/* A .v file may hold SystemVerilog, or else old Verilog that has names such as `bit` and `do`. The
 * flag for that goes to `flags`. */
static bool describe(const verilation *v, const char *scratch, GPtrArray *flags, char **warnings,
                     error *err) {
    g_autoptr(GPtrArray) command = describing_command(v);
    if (command_succeeds(command, scratch, warnings))
        return true;
    if (strstr(*warnings, "syntax error")) {
        char *as_old;
        command_add(command, "+1364-2005ext+v", NULL);
        command_add(flags, "+1364-2005ext+v", NULL);
        const bool ok = command_succeeds(command, scratch, &as_old);
        const bool says_more = ok || !strstr(as_old, "syntax error");
        g_free(says_more ? *warnings : as_old);
        if (says_more)
            *warnings = as_old;
        if (ok)
            return true;
    }
    return verilate_explain(v->search, *warnings, err);
}

/* Whether each module has a timescale. A default would then do harm, since Verilator rounds all
 * delays to the finest precision that it hears of. It warns if only some have one. */
static bool has_own_timescale(const verilation *v, const char *scratch, const char *warnings) {
    g_autoptr(GPtrArray) command = command_from(v->tools->verilator);
    add_design(command, v->request, v->search);
    command_add(command, "-E", "-P", NULL);
    g_autofree char *text = NULL;
    return !strstr(warnings, "%Warning-TIMESCALEMOD") &&
           command_succeeds(command, scratch, &text) &&
           g_regex_match_simple("^\\s*(`timescale|timeunit)\\s+1", text,
                                G_REGEX_RAW | G_REGEX_MULTILINE, 0);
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

static bool translate(const verilation *v, const top_module *top, GPtrArray *command,
                      const char *scratch, GChecksum *sum, error *err) {
    /* The wrapper comes first, so that none of the user's directives reaches it. It joins plain
     * vectors to ports of any type, which later releases would refuse for an enum. */
    command_add(command, WRAPPER_FILE, "--top-module", WRAPPER_NAME, "-Wfuture-ENUMVALUE",
                "-Wno-ENUMVALUE", "--cc", "--Mdir", "obj", v->request->trace ? "--trace" : NULL,
                NULL);
    add_design(command, v->request, v->search);
    if (top->has_delays && v->tools->release < INLINES_DELAYS_RELEASE)
        command_add(command, "-fno-inline", NULL);
    g_autofree char *wrapper = wrapper_verilog(top, &v->request->params), *said = NULL;
    if (!scratch_write(scratch, WRAPPER_FILE, wrapper, err))
        return false;
    if (!command_succeeds(command, scratch, &said))
        return verilate_explain(v->search, said, err);

    g_autoptr(GString) text = g_string_new(NULL);
    g_string_append_printf(text, "#define VM_TRACE %d\n#define HAS_PLL %d\n", v->request->trace,
                           top->has_pll);
    append_code(text, scratch, sum);
    wrapper_append_ports(text, top);
    digest_text(sum, text->str);
    return scratch_write(scratch, "design.h", text->str, err);
}

bool verilate(const verilation *v, const char *scratch, GChecksum *sum, error *err) {
    g_autoptr(GPtrArray) command = command_from(v->tools->verilator);
    g_autofree char *warnings = NULL;
    if (!search_link(v->search, scratch, err) || !describe(v, scratch, command, &warnings, err))
        return false;
    if (!has_own_timescale(v, scratch, warnings))
        command_add(command, "--timescale", "1ns/1ps", NULL);

    const bool is_xml = v->tools->release < JSON_RELEASE;
    g_autofree char *text =
        scratch_read(scratch, is_xml ? "tree/Vdesign.xml" : "tree/Vdesign.tree.json");
    tree t = tree_read(text, v->tools->release);
    top_module top;
    const bool described = top_read(&top, &t, warnings, err);
    tree_free(&t);
    const bool ok = described && translate(v, &top, command, scratch, sum, err);
    free(top.ports);
    return ok;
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
        if (quote && !g_str_has_suffix(quote, "verilator_bin") &&
            strcmp(quote + 1, WRAPPER_FILE) != 0)
            g_string_append_printf(inputs, "%s\n", quote + 1);
    }
    return g_string_free(inputs, false);
}
