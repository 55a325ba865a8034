#include "sources/design/compile/search.h"
#include "io/memory.h"
#include "io/own_rtl.h"
#include "sources/design/compile/cache.h"
#include "sources/design/compile/wrapper.h"
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *extension_of(const char *path) {
    static const char *const extensions[] = {".v", ".sv", ".vh", ".svh", ".vlt"};
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT(extensions); i++)
        if (strcasecmp(dot, extensions[i]) == 0)
            return extensions[i];
    return "";
}

bool is_verilog(const char *path) {
    return *extension_of(path);
}

static bool add(search_path *s, const char *path, place_kind kind, error *err) {
    const bool is_folder = kind == PLACE_FOLDER;
    g_autofree char *real = realpath(path, NULL);
    if (!real || access(real, is_folder ? X_OK : R_OK) != 0)
        return fail_at(err, path, 0, "cannot open: %s", strerror(errno));
    if (!g_file_test(real, is_folder ? G_FILE_TEST_IS_DIR : G_FILE_TEST_IS_REGULAR))
        return fail_at(err, path, 0, "this is not a %s", is_folder ? "folder" : "file");
    for (size_t i = 0; i < s->count; i++)
        if (strcmp(s->items[i].real, real) == 0)
            return true;
    char *alias = format_text("vfdsim_%zu_%s", s->count, is_folder ? "" : extension_of(path));
    *PUSH(s->items, s->count) = (place){copy_text(path), copy_text(real), alias, kind};
    return true;
}

/* Our models of the chips are left out for a replica. One of them would stand in for a file that
 * the user forgot, and pass. */
static bool add_own_rtl(search_path *s, bool for_replica, error *err) {
    g_autofree char *root = find_own_rtl();
    if (!root)
        return true; /* a design that needs it is told which module is missing */
    struct dirent **entries = NULL;
    const int count = scandir(root, &entries, NULL, alphasort);
    bool ok = add(s, root, PLACE_FOLDER, err);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        g_autofree char *path = format_text("%s/%s", root, name);
        if (*name != '.' && g_file_test(path, G_FILE_TEST_IS_DIR) &&
            !(for_replica && strcmp(name, "chips") == 0))
            ok = ok && add(s, path, PLACE_FOLDER, err);
        free(entries[i]);
    }
    free(entries);
    /* The vendors' parts come last, so that a user's own model of one wins. */
    g_autofree char *beside = format_text("%s/../tb/vendor", root),
                    *vendors = realpath(beside, NULL);
    return ok && (!vendors || add(s, vendors, PLACE_FOLDER, err));
}

bool search_start(search_path *s, const rtl_request *request, error *err) {
    bool ok = true;
    for (size_t i = 0; ok && i < request->files.count; i++)
        ok = add(s, request->files.items[i], PLACE_FILE, err);
    for (size_t i = 0; ok && i < request->libraries.count; i++)
        ok = add(s, request->libraries.items[i], PLACE_LIBRARY, err);
    for (size_t i = 0; ok && i < request->folders.count; i++)
        ok = add(s, request->folders.items[i], PLACE_FOLDER, err);
    for (size_t i = 0; ok && i < request->files.count; i++) {
        g_autofree char *folder = g_path_get_dirname(request->files.items[i]);
        ok = add(s, folder, PLACE_FOLDER, err);
    }
    return ok && add(s, ".", PLACE_FOLDER, err) && add_own_rtl(s, request->is_replica, err);
}

void search_free(search_path *s) {
    for (size_t i = 0; i < s->count; i++) {
        free(s->items[i].path);
        free(s->items[i].real);
        free(s->items[i].alias);
    }
    free(s->items);
}

bool search_link(const search_path *s, const char *folder, error *err) {
    for (size_t i = 0; i < s->count; i++) {
        g_autofree char *link = format_text("%s/%s", folder, s->items[i].alias);
        if (symlink(s->items[i].real, link) != 0)
            return fail_at(err, link, 0, "cannot make this link: %s", strerror(errno));
    }
    return true;
}

char *search_restore(const search_path *s, const char *text) {
    GString *out = g_string_new(NULL);
    while (*text) {
        if (g_str_has_prefix(text, WRAPPER_NAME ".")) {
            text += strlen(WRAPPER_NAME ".");
            continue;
        }
        const place *p = s->items, *end = p + s->count;
        while (p < end && !g_str_has_prefix(text, p->alias))
            p++;
        if (p == end) {
            g_string_append_c(out, *text++);
            continue;
        }
        text += strlen(p->alias);
        const bool is_here = strcmp(p->path, ".") == 0;
        g_string_append(out, is_here ? "" : p->path);
        text += *text == '/' && (is_here || g_str_has_suffix(p->path, "/"));
    }
    return g_string_free(out, false);
}

/* Verilator tries a name in each folder, bare and with each ending. */
static void digest_rivals(const search_path *s, const char *name, GChecksum *sum) {
    static const char *const endings[] = {"", ".v", ".sv"};
    const int stem = (int)(strlen(name) - strlen(extension_of(name)));
    for (const place *p = s->items; p < s->items + s->count; p++) {
        for (size_t i = 0; p->kind == PLACE_FOLDER && i <= COUNT(endings); i++) {
            g_autofree char *rival = i < COUNT(endings)
                                         ? format_text("%s/%.*s%s", p->real, stem, name, endings[i])
                                         : format_text("%s/%s", p->real, name);
            digest_text(sum, access(rival, F_OK) == 0 ? "there" : "absent");
        }
    }
}

void search_digest(const search_path *s, const char *aliased, GChecksum *sum) {
    g_autofree char *path = search_restore(s, aliased);
    digest_file(sum, path);
    /* The name that was asked for may be any end of the path. */
    for (const char *slash = aliased; (slash = strchr(slash, '/'));)
        digest_rivals(s, ++slash, sum);
}

FILE *search_open(const search_path *s, const char *path, const char *mode) {
    if (*mode != 'r')
        return fopen(path, mode);
    g_autofree char *restored = search_restore(s, path); /* it may be made from `__FILE__ */
    FILE *file = fopen(restored, mode);
    for (const place *p = s->items; !file && *path != '/' && p < s->items + s->count; p++) {
        g_autofree char *beside = format_text("%s/%s", p->real, path);
        file = fopen(beside, mode);
    }
    return file;
}
