#include "sources/design/compile/tools.h"
#include "io/memory.h"
#include "sources/design/compile/cache.h"
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The glue is part of the program, so the two always agree, and no file need be installed. */
#define EMBED(symbol, file)                                                                        \
    __asm__(".pushsection .rodata\n" #symbol ": .incbin \"tb/vfdsim/sources/design/glue/" file     \
            "\"\n.byte 0\n.popsection");                                                           \
    extern const char(symbol)[]
EMBED(glue_header, "glue.h");
EMBED(glue_flags, "flags");
EMBED(glue_trace, "trace.cpp");
EMBED(glue_model, "model.cpp");
EMBED(glue_runtime, "runtime.cpp");

static const struct {
    const char *name, *text;
} glue_files[] = {{"flags", glue_flags},
                  {"trace.cpp", glue_trace},
                  {"glue.h", glue_header},
                  {"model.cpp", glue_model},
                  {"runtime.cpp", glue_runtime}};

GPtrArray *command_from(const GPtrArray *start) {
    GPtrArray *command = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; start && i < start->len; i++)
        command_add(command, start->pdata[i], NULL);
    return command;
}

void command_add(GPtrArray *command, ...) {
    va_list words;
    va_start(words, command);
    for (const char *word; (word = va_arg(words, const char *));)
        g_ptr_array_add(command, g_strdup(word));
    va_end(words);
}

bool command_succeeds(const GPtrArray *command, const char *folder, char **said) {
    g_autoptr(GPtrArray) words = command_from(command);
    g_ptr_array_add(words, NULL);
    g_autofree char *out = NULL, *errors = NULL;
    g_autoptr(GError) cause = NULL;
    int status;
    const bool ok = g_spawn_sync(folder, (char **)words->pdata, NULL, G_SPAWN_SEARCH_PATH, NULL,
                                 NULL, &out, &errors, &status, &cause) &&
                    g_spawn_check_wait_status(status, &cause);
    *said = g_strchomp(g_strconcat(errors ? errors : "", out, NULL));
    if (!ok && !**said) {
        g_free(*said);
        *said = g_strdup(cause->message);
    }
    return ok;
}

/* What a tool prints for a question of one or two words; null on failure. */
static char *ask(const GPtrArray *tool, const char *first, const char *second, error *err) {
    g_autoptr(GPtrArray) command = command_from(tool);
    command_add(command, first, second, NULL);
    g_autofree char *said = NULL;
    if (command_succeeds(command, NULL, &said))
        return g_strdup(said);
    error_set(err, NULL, 0, "to run your RTL, vfdsim needs Verilator 5 and g++: %s", said);
    return NULL;
}

/* `verilator` itself is a script that hands its words to a shell, so call what it calls. */
static GPtrArray *find_verilator(void) {
    const char *root = getenv("VERILATOR_ROOT");
    g_autofree char *own = format_text("%s/bin/verilator_bin", root ? root : "");
    GPtrArray *command = command_from(NULL);
    command_add(command, root && access(own, X_OK) == 0 ? own : "verilator_bin", NULL);
    return command;
}

static GPtrArray *find_compiler(void) {
    const char *chosen = getenv("CXX");
    g_auto(GStrv) words = NULL;
    GPtrArray *command = command_from(NULL);
    if (!chosen || !g_shell_parse_argv(chosen, NULL, &words, NULL))
        command_add(command, "g++", NULL);
    for (char **word = words; word && *word; word++)
        command_add(command, *word, NULL);
    return command;
}

static char *first_line(char *text) {
    text[strcspn(text, "\n")] = '\0';
    return g_strchomp(text);
}

bool tools_find(tools *t, error *err) {
    *t = (tools){.verilator = find_verilator(), .compiler = find_compiler()};
    g_autofree char *release = NULL, *root = NULL, *compiler = NULL;
    if (!(release = ask(t->verilator, "--version", NULL, err)) ||
        !(root = ask(t->verilator, "--getenv", "VERILATOR_ROOT", err)) ||
        !(compiler = ask(t->compiler, "--version", NULL, err)))
        return false;
    char *minor;
    t->release = 1000 * strtoul(release + strcspn(release, " "), &minor, 10);
    t->release += strtoul(minor + (*minor == '.'), NULL, 10);
    if (t->release < 5000)
        return fail(err, "to run your RTL, vfdsim needs Verilator 5, and this is %s", release);

    GString *versions = g_string_new(NULL);
    g_string_append_printf(versions, "%s\n%s\n", first_line(release), first_line(compiler));
    for (guint i = 0; i < t->compiler->len; i++)
        if (*(char *)t->compiler->pdata[i] == '-')
            g_string_append_printf(versions, "%s\n", (char *)t->compiler->pdata[i]);
    t->versions = g_string_free(versions, false);
    t->include = format_text("%s/include", root);
    g_autofree char *standard = format_text("%s/vltstd", t->include);
    command_add(t->compiler, "@flags", "-I", t->include, "-I", standard, NULL);

    g_autoptr(GChecksum) sum = digest_start();
    digest_text(sum, VFDSIM_VERSION);
    digest_text(sum, t->versions);
    for (guint i = 0; i < t->compiler->len; i++)
        digest_text(sum, t->compiler->pdata[i]);
    for (size_t i = 0; i < COUNT(glue_files); i++)
        digest_text(sum, glue_files[i].text);
    t->digest = copy_text(g_checksum_get_string(sum));
    return true;
}

void tools_free(tools *t) {
    g_ptr_array_unref(t->verilator);
    g_ptr_array_unref(t->compiler);
    g_free(t->versions);
    free(t->include);
    free(t->digest);
}

bool tools_write_glue(const char *scratch, error *err) {
    for (size_t i = 0; i < COUNT(glue_files); i++)
        if (!scratch_write(scratch, glue_files[i].name, glue_files[i].text, err))
            return false;
    return true;
}
