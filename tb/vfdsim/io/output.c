#include "io/output.h"
#include "io/memory.h"
#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_write(error *err, const char *path) {
    return fail_at(err, path, 0, "cannot write: %s", strerror(errno));
}

bool is_stream(const char *path) {
    return path && strcmp(path, "-") == 0;
}

/* The descriptor on which the shell has opened this file for us, or -1. */
static int inherited_descriptor(const char *path, const struct stat *status) {
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < COUNT(folders); i++)
        if (strncmp(path, folders[i], strlen(folders[i])) == 0)
            return (int)strtol(path + strlen(folders[i]), NULL, 10);
    struct stat open;
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
        if (fstat(fd, &open) == 0 && open.st_dev == status->st_dev && open.st_ino == status->st_ino)
            return fd;
    return -1;
}

/* Returns a descriptor to write to, or -1. */
static int open_for(output *out, const char *path) {
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    /* Replacing a log that we were to append to would lose it. */
    int fd = exists ? inherited_descriptor(path, &status) : -1;
    if (fd >= 0 || (exists && !S_ISREG(status.st_mode))) { /* nor can a pipe or a device be */
        out->path = copy_text(path);
        return fd >= 0 ? fcntl(fd, F_DUPFD_CLOEXEC, 0) : open(path, O_WRONLY | O_CLOEXEC);
    }
    out->path = realpath(path, NULL);
    if (!out->path)
        out->path = copy_text(path);
    out->temporary = temporary_create(out->path, &fd);
    if (out->temporary && exists)
        fchmod(fd, status.st_mode & ACCESSPERMS);
    return fd;
}

bool output_open(output *out, const char *path, error *err) {
    *out = (output){0};
    if (is_stream(path)) {
        *out = (output){stdout, copy_text("standard output"), NULL};
        return true;
    }
    const int fd = open_for(out, path);
    if (fd >= 0 && (out->file = fdopen(fd, "w")))
        return true;
    cannot_write(err, path);
    if (fd >= 0)
        close(fd);
    output_discard(out);
    return false;
}

bool output_commit(output *out, error *err) {
    if (!out->file)
        return true;
    bool ok = fflush(out->file) == 0 && !ferror(out->file);
    if (out->file != stdout)
        ok &= fclose(out->file) == 0;
    if (out->temporary)
        ok = temporary_finish(out->temporary, ok ? out->path : NULL);
    if (!ok)
        cannot_write(err, out->path);
    free(out->path);
    *out = (output){0};
    return ok;
}

void output_discard(output *out) {
    if (out->file && out->file != stdout)
        fclose(out->file);
    if (out->temporary)
        temporary_finish(out->temporary, NULL);
    free(out->path);
    *out = (output){0};
}

bool make_parents(const char *path, error *err) {
    char *folder = g_path_get_dirname(path);
    const bool ok = g_mkdir_with_parents(folder, 0777) == 0 || cannot_write(err, folder);
    g_free(folder);
    return ok;
}

char *file_identity(const char *path) {
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode))
        return NULL;
    /* A file that is still to be made goes by its folder and its name. */
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    char *folder = format_text("%.*s.", (int)(name - path), path);
    char *identity = exists || stat(folder, &status) == 0
                         ? format_text("%ju:%ju/%s", (uintmax_t)status.st_dev,
                                       (uintmax_t)status.st_ino, exists ? "" : name)
                         : format_text("?%s", path);
    free(folder);
    return identity;
}
