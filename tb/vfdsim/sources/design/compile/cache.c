#include "sources/design/compile/cache.h"
#include "io/memory.h"
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>

enum { KEPT_SECONDS = 30 * 24 * 3600, DIGEST_LENGTH = 64 };

GChecksum *digest_start(void) {
    return g_checksum_new(G_CHECKSUM_SHA256);
}

void digest_text(GChecksum *sum, const char *text) {
    g_checksum_update(sum, (const guchar *)text, (gssize)strlen(text) + 1);
}

static char *digest_of(const char *content, size_t size) {
    return g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)content, size);
}

void digest_file(GChecksum *sum, const char *path) {
    g_autofree char *content = NULL, *digest = NULL;
    gsize size;
    if (g_file_get_contents(path, &content, &size, NULL))
        digest = digest_of(content, size);
    digest_text(sum, digest ? digest : "absent");
}

static char *cache_path(const char *name) {
    g_autofree char *path = g_build_filename(g_get_user_cache_dir(), "vfdsim", name, NULL);
    return g_canonicalize_filename(path, NULL);
}

char *cache_entry(const char *kind, const char *digest) {
    g_autofree char *name = format_text("%s-%.32s", kind, digest);
    return cache_path(name);
}

char *cache_read(const char *entry) {
    g_autofree char *content = NULL;
    gsize size;
    if (!g_file_get_contents(entry, &content, &size, NULL) || size < DIGEST_LENGTH)
        return NULL;
    size -= DIGEST_LENGTH;
    g_autofree char *digest = digest_of(content, size);
    if (strcmp(digest, content + size) != 0)
        return NULL;
    content[size] = '\0';
    utimensat(AT_FDCWD, entry, NULL, 0);
    return g_steal_pointer(&content);
}

bool cache_has(const char *entry) {
    g_autofree char *content = cache_read(entry);
    return content;
}

static bool append_digest(const char *path) {
    g_autofree char *content = NULL;
    gsize size;
    FILE *file = g_file_get_contents(path, &content, &size, NULL) ? fopen(path, "ae") : NULL;
    if (!file)
        return false;
    g_autofree char *digest = digest_of(content, size);
    fputs(digest, file);
    return fclose(file) == 0;
}

bool cache_put(const char *scratch, const char *name, const char *entry, error *err) {
    g_autofree char *path = format_text("%s/%s", scratch, name);
    return (append_digest(path) && rename(path, entry) == 0) ||
           fail_at(err, entry, 0, "cannot write: %s", strerror(errno));
}

/* The lock only saves work, so a file system that has no locks does without. */
int cache_lock(void) {
    g_autofree char *path = cache_path("lock");
    const int fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    flock(fd, LOCK_EX);
    return fd;
}

static void remove_unused(const char *folder) {
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = format_text("%s/%s", folder, name);
        struct stat info;
        if (g_regex_match_simple("^([a-z]+-[0-9a-f]{32}|scratch-.{6})$", name, 0, 0) &&
            lstat(path, &info) == 0 && time(NULL) - info.st_mtime > KEPT_SECONDS)
            scratch_remove(path);
    }
}

char *scratch_make(error *err) {
    g_autofree char *folder = cache_path(""), *scratch = cache_path("scratch-XXXXXX");
    if (g_mkdir_with_parents(folder, 0700) != 0 || !g_mkdtemp(scratch)) {
        error_set(err, folder, 0,
                  "cannot keep builds here: %s; set XDG_CACHE_HOME to another folder",
                  strerror(errno));
        return NULL;
    }
    remove_unused(folder);
    return copy_text(scratch);
}

bool scratch_write(const char *scratch, const char *name, const char *text, error *err) {
    g_autofree char *path = format_text("%s/%s", scratch, name);
    g_autoptr(GError) cause = NULL;
    return g_file_set_contents(path, text, -1, &cause) || fail(err, "%s", cause->message);
}

char *scratch_read(const char *scratch, const char *name) {
    g_autofree char *path = format_text("%s/%s", scratch, name);
    char *text;
    return g_file_get_contents(path, &text, NULL, NULL) ? text : copy_text("");
}

static int remove_one(const char *path, const struct stat *info, int kind, struct FTW *where) {
    (void)info, (void)kind, (void)where;
    remove(path);
    return 0;
}

/* FTW_PHYS matters: the links in it lead to the user's own folders. */
void scratch_remove(const char *scratch) {
    nftw(scratch, remove_one, 8, FTW_DEPTH | FTW_PHYS);
}
