/* A design's shared library: its own code, and Verilator's runtime. The runtime takes longer to
 * compile than most designs, so it comes from the build or from the cache if it can. */
#include "io/memory.h"
#include "sources/design/compile/cache.h"
#include "sources/design/compile/tools.h"
#include <glob.h>
#include <string.h>
#include <unistd.h>

extern const char built_runtime[], built_runtime_end[], built_runtime_stamp[]; /* glue/copy.S */

static bool compile(const GPtrArray *command, const char *scratch, error *err) {
    g_autofree char *said = NULL;
    return command_succeeds(command, scratch, &said) ||
           fail(err, "the C++ that Verilator made does not build:\n%s", said);
}

/* What a compiled runtime depends on, apart from the glue. scripts/mk/design.mk writes the same. */
static char *runtime_stamp(const tools *t) {
    g_autoptr(GChecksum) sum = digest_start();
    g_autofree char *pattern = format_text("%s/verilated*.[ch]*", t->include);
    glob_t found = {0};
    glob(pattern, 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        g_autofree char *content = NULL;
        gsize size;
        if (g_file_get_contents(found.gl_pathv[i], &content, &size, NULL))
            g_checksum_update(sum, (const guchar *)content, (gssize)size);
    }
    globfree(&found);
    return format_text("%s%s\n", t->versions, g_checksum_get_string(sum));
}

/* Adds the object of the glue's file NAME.cpp to `link`, and compiles it unless the cache has it.
 */
static bool link_cached(GPtrArray *link, const tools *t, const char *name, const char *stamp,
                        const char *scratch, error *err) {
    g_autoptr(GChecksum) sum = digest_start();
    digest_text(sum, t->digest);
    digest_text(sum, stamp);
    g_autofree char *entry = cache_entry(name, g_checksum_get_string(sum));
    g_autofree char *source = format_text("%s.cpp", name);
    g_autoptr(GPtrArray) command = command_from(t->compiler);
    command_add(command, "-O1", "-c", source, "-o", "part.o", NULL);
    command_add(link, entry, NULL);
    const int lock = cache_lock();
    const bool ok = cache_has(entry) ||
                    (compile(command, scratch, err) && cache_put(scratch, "part.o", entry, err));
    close(lock);
    return ok;
}

static bool link_built(GPtrArray *link, const char *scratch, error *err) {
    g_autofree char *path = format_text("%s/runtime.o", scratch);
    g_autoptr(GError) cause = NULL;
    command_add(link, "runtime.o", NULL);
    const uintptr_t size = (uintptr_t)built_runtime_end - (uintptr_t)built_runtime;
    return g_file_set_contents(path, built_runtime, (gssize)size, &cause) ||
           fail(err, "%s", cause->message);
}

bool library_compile(const tools *t, bool traced, const char *scratch, const char *entry,
                     error *err) {
    g_autofree char *stamp = runtime_stamp(t);
    g_autoptr(GPtrArray) model = command_from(t->compiler), link = command_from(t->compiler);
    /* The compiler must keep a loop that never ends, for the watchdog to report. A small design
     * runs a tenth faster with its eval() inside the glue's loop. */
    command_add(model, "-O2", "-fno-finite-loops", "-finline-limit=2000", "-fno-plt", "-c",
                "model.cpp", NULL);
    command_add(link, "-shared", "model.o", "-Wl,--gc-sections,--wrap=fopen,-z,defs", NULL);
    if (strstr(t->versions, "clang")) /* the runtime needs it there, and GCC may lack it */
        command_add(link, "-Wl,--push-state,--no-as-needed", "-latomic", "-Wl,--pop-state", NULL);
    return tools_write_glue(scratch, err) &&
           (strcmp(stamp, built_runtime_stamp) == 0
                ? link_built(link, scratch, err)
                : link_cached(link, t, "runtime", stamp, scratch, err)) &&
           (!traced || link_cached(link, t, "trace", stamp, scratch, err)) &&
           compile(model, scratch, err) && compile(link, scratch, err) &&
           cache_put(scratch, "a.out", entry, err);
}
