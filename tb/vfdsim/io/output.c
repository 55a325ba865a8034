#include "io/output.h"
#include "io/memory.h"
#include <errno.h>
#include <libgen.h>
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

bool output_open(output *out, const char *path, error *err) {
    struct stat status;
    *out = (output){0};
    if (is_stream(path)) {
        *out = (output){stdout, copy_text("standard output"), NULL};
        return true;
    }
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        /* A pipe or a device cannot be replaced. */
        *out = (output){fopen(path, "w"), copy_text(path), NULL};
    } else {
        out->path = realpath(path, NULL);
        if (!out->path)
            out->path = copy_text(path);
        out->temporary = format_text("%s.%ld.part", out->path, (long)getpid());
        out->file = fopen(out->temporary, "wx");
    }
    if (out->file)
        return true;
    cannot_write(err, path);
    free(out->path);
    free(out->temporary);
    *out = (output){0};
    return false;
}

bool output_commit(output *out, error *err) {
    if (!out->file)
        return true;
    bool ok = fflush(out->file) == 0 && !ferror(out->file);
    if (out->file != stdout)
        ok &= fclose(out->file) == 0;
    out->file = NULL;
    ok = (ok && (!out->temporary || rename(out->temporary, out->path) == 0)) ||
         cannot_write(err, out->path);
    output_discard(out);
    return ok;
}

void output_discard(output *out) {
    if (out->file && out->file != stdout)
        fclose(out->file);
    if (out->temporary)
        unlink(out->temporary);
    free(out->path);
    free(out->temporary);
    *out = (output){0};
}

bool make_parents(const char *path, error *err) {
    char *folder = copy_text(path);
    bool ok = true;
    for (char *slash = folder; ok && *slash && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        ok = mkdir(folder, 0777) == 0 || errno == EEXIST || cannot_write(err, folder);
        *slash = '/';
    }
    free(folder);
    return ok;
}

static bool same_node(const char *a, const char *b, bool folders) {
    struct stat x, y;
    return stat(a, &x) == 0 && stat(b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino &&
           (folders || S_ISREG(x.st_mode));
}

static const char *file_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool same_file(const char *a, const char *b) {
    if (access(a, F_OK) == 0 || strcmp(file_name(a), file_name(b)) != 0)
        return same_node(a, b, false);
    char *x = copy_text(a), *y = copy_text(b);
    const bool same = strcmp(a, b) == 0 || same_node(dirname(x), dirname(y), true);
    free(x);
    free(y);
    return same;
}
