/* Where the outputs go, and that none of them lands on an input. */
#include "bench/catalog.h"
#include "cli/commands.h"
#include "io/memory.h"
#include "io/output.h"
#include "reports/wave/wave.h"
#include <stdlib.h>
#include <string.h>

static char *absolute(const char *path) {
    char *real = realpath(path, NULL);
    return real ? real : format_text("/%s", is_stream(path) ? "stdin" : basename(path));
}

/* The length of the absolute path of the folder that holds all the operands. */
static size_t common_folder(const options *o) {
    char *path = absolute(o->operands[0]);
    size_t common = strlen(path);
    for (size_t i = 1; i < o->operand_count; i++) {
        char *other = absolute(o->operands[i]);
        size_t same = 0;
        while (same < common && path[same] == other[same])
            same++;
        common = same;
        free(other);
    }
    while (path[common - 1] != '/')
        common--;
    free(path);
    return common;
}

/* Under the folder of --waves, the file's path from the common folder. */
static char *wave_path(const options *o, const report *r, size_t common) {
    char *path = absolute(r->file), *dot = strrchr(basename(path), '.');
    const char *tail = path + strnlen(path, common);
    if (dot)
        *dot = '\0';
    const bool timed = r->corner != VFD_CORNER_ZERO;
    char *vcd = format_text("%s/%s%s%s.vcd", o->waves, tail, timed ? "." : "",
                            timed ? corner_names[r->corner] : "");
    free(path);
    return vcd;
}

char **wave_paths(const options *o, const report *reports, size_t count) {
    char **vcds = allocate(count, sizeof *vcds);
    const size_t common = o->waves ? common_folder(o) : 0;
    for (size_t i = 0; i < count; i++)
        vcds[i] = o->waves ? wave_path(o, &reports[i], common) : o->vcd ? copy_text(o->vcd) : NULL;
    return vcds;
}

typedef struct {
    char *identity, *path;
    const char *written; /* by this option; null if it is read */
} path_use;

typedef struct {
    path_use *items;
    size_t count;
    unsigned streams[2]; /* how many files are standard input, and standard output */
} path_list;

static void add(path_list *list, const char *path, const char *written) {
    list->streams[written != NULL] += is_stream(path);
    char *identity = !is_stream(path) ? file_identity(path)
                     : written        ? NULL
                                      : file_identity("/dev/stdin");
    if (identity)
        *PUSH(list->items, list->count) = (path_use){identity, copy_text(path), written};
}

/* The uses of one file come together, with those that read it first. */
static int by_identity(const void *one, const void *other) {
    const path_use *a = one, *b = other;
    const int order = strcmp(a->identity, b->identity);
    return order ? order : !b->written - !a->written;
}

static bool all_distinct(path_list *list, error *err) {
    if (list->streams[false] > 1 || list->streams[true] > 1)
        return fail(err, "only one file can be standard %s",
                    list->streams[false] > 1 ? "input" : "output");
    if (list->count)
        qsort(list->items, list->count, sizeof *list->items, by_identity);
    for (size_t i = 0; i < list->count; i++) {
        const path_use *use = &list->items[i];
        if (use->written && i && strcmp(use[-1].identity, use->identity) == 0)
            return fail_at(err, use->path, 0,
                           use[-1].written ? "two outputs would go to this one file"
                                           : "this output would overwrite an input");
        if (use->written && !may_replace(use->written, use->path, err))
            return false;
    }
    return true;
}

bool check_paths(const options *o, char *const *vcds, size_t count, error *err) {
    path_list list = {0};
    for (size_t i = 0; i < o->operand_count; i++)
        add(&list, o->operands[i], NULL);
    if (o->chip && catalog_is_path(o->chip))
        add(&list, o->chip, NULL);
    for (size_t i = 0; i < o->file_count; i++)
        add(&list, o->files[i].path, o->files[i].use == READS ? NULL : o->files[i].option);
    for (size_t i = 0; i < count && vcds[i]; i++) {
        char *save = wave_save_path(vcds[i]);
        add(&list, vcds[i], "--vcd");
        if (!is_stream(vcds[i]))
            add(&list, save, SAVE_FILE);
        free(save);
    }
    const bool ok = all_distinct(&list, err);
    for (size_t i = 0; i < list.count; i++) {
        free(list.items[i].identity);
        free(list.items[i].path);
    }
    free(list.items);
    return ok;
}

bool is_operand(const options *o, const char *path) {
    char *identity = file_identity(path);
    bool found = false;
    for (size_t i = 0; identity && !found && i < o->operand_count; i++) {
        char *other = file_identity(o->operands[i]);
        found = other && strcmp(identity, other) == 0;
        free(other);
    }
    free(identity);
    return found;
}
