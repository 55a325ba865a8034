/* A library is kept under the digest of its C++. A recipe, kept under the digest of a command,
 * leads to it without running Verilator. Its lines are the library's digest, the digest of the
 * files that were read, and their names. */
#include "io/memory.h"
#include "sources/design/compile/cache.h"
#include "sources/design/compile/verilate.h"
#include "sources/design/instance.h"
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    rtl *rtl;
    tools tools;
    verilation verilation;
    char *recipe;
} build;

static char *recipe_entry(const build *b) {
    g_autoptr(GChecksum) sum = digest_start();
    digest_text(sum, b->tools.digest);
    verilate_digest(&b->verilation, sum);
    for (size_t i = 0; i < b->rtl->search.count; i++)
        digest_text(sum, b->rtl->search.items[i].real);
    return cache_entry("recipe", g_checksum_get_string(sum));
}

static char *digest_inputs(const search_path *s, char *const *inputs) {
    g_autoptr(GChecksum) sum = digest_start();
    for (; *inputs && **inputs; inputs++)
        search_digest(s, *inputs, sum);
    return copy_text(g_checksum_get_string(sum));
}

/* It is never unloaded: Verilator's runtime leaves work for the end of each thread. */
static bool open_library(rtl *r, const char *entry) {
    void *library = cache_has(entry) ? dlopen(entry, RTLD_NOW | RTLD_LOCAL) : NULL;
    r->design = library ? dlsym(library, "vfdsim_design") : NULL;
    return r->design;
}

static bool follow_recipe(const build *b) {
    g_autofree char *text = cache_read(b->recipe);
    if (!text)
        return false;
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    if (g_strv_length(lines) < 4)
        return false;
    g_autofree char *now = digest_inputs(&b->rtl->search, lines + 2);
    g_autofree char *entry = cache_entry("design", lines[0]);
    return strcmp(now, lines[1]) == 0 && open_library(b->rtl, entry);
}

static bool changed_since(const search_path *s, char *const *inputs, struct timespec start) {
    for (; *inputs && **inputs; inputs++) {
        g_autofree char *path = search_restore(s, *inputs);
        struct stat info;
        if (stat(path, &info) == 0 &&
            (info.st_ctim.tv_sec != start.tv_sec ? info.st_ctim.tv_sec > start.tv_sec
                                                 : info.st_ctim.tv_nsec > start.tv_nsec))
            return true;
    }
    return false;
}

/* A file that was saved while Verilator ran may not be the one that it read: keep no recipe then.
 */
static bool keep_recipe(const build *b, const char *scratch, const char *library,
                        struct timespec start, error *err) {
    g_autofree char *names = verilate_inputs(scratch);
    g_auto(GStrv) inputs = g_strsplit(names, "\n", 0);
    g_autofree char *digest = digest_inputs(&b->rtl->search, inputs);
    g_autofree char *text = format_text("%s\n%s\n%s", library, digest, names);
    return changed_since(&b->rtl->search, inputs, start) ||
           (scratch_write(scratch, "recipe", text, err) &&
            cache_put(scratch, "recipe", b->recipe, err));
}

static bool build_in(const build *b, const char *scratch, error *err) {
    struct timespec start;
    clock_gettime(CLOCK_REALTIME_COARSE, &start); /* the clock that stamps files */
    g_autoptr(GChecksum) sum = digest_start();
    digest_text(sum, b->tools.digest);
    if (!verilate(&b->verilation, scratch, sum, err))
        return false;
    const char *digest = g_checksum_get_string(sum);
    g_autofree char *entry = cache_entry("design", digest);
    if (!keep_recipe(b, scratch, digest, start, err))
        return false;
    return open_library(b->rtl, entry) ||
           (library_compile(&b->tools, b->verilation.request->trace, scratch, entry, err) &&
            (open_library(b->rtl, entry) || fail(err, "cannot load the design: %s", dlerror())));
}

static bool build_anew(const build *b, FILE *progress, error *err) {
    g_autofree char *scratch = scratch_make(err);
    if (!scratch)
        return false;
    if (progress)
        fputs("building with Verilator...", progress);
    const bool ok = build_in(b, scratch, err);
    if (progress)
        fputs("\r\033[K", progress);
    scratch_remove(scratch);
    return ok;
}

static bool load(rtl *r, const rtl_request *request, error *err) {
    build b = {.rtl = r};
    bool ok = tools_find(&b.tools, err);
    if (ok) {
        b.verilation = (verilation){&b.tools, request, &r->search};
        b.recipe = recipe_entry(&b);
        ok = follow_recipe(&b) || build_anew(&b, request->progress, err);
        free(b.recipe);
    }
    tools_free(&b.tools);
    return ok;
}

rtl *rtl_load(const rtl_request *request, error *err) {
    rtl *r = allocate(1, sizeof *r);
    if (search_start(&r->search, request, err) && load(r, request, err))
        return r;
    search_free(&r->search);
    free(r);
    return NULL;
}
