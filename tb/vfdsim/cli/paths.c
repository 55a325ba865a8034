/* Where the outputs go, and that none of them lands on an input. */
#include "cli/commands.h"
#include "io/memory.h"
#include "io/output.h"
#include "sinks/wave/wave.h"
#include <stdlib.h>
#include <string.h>

static char *absolute(const char *path) {
    char *real = realpath(path, NULL);
    return real ? real : format_text("/%s", is_stream(path) ? "stdin" : basename(path));
}

/* Under DIR, the file's path from the folder that holds all the files. */
char *wave_path_for(const options *o, const report *r) {
    char *path = absolute(r->file);
    size_t common = strlen(path);
    for (size_t i = 0; i < o->operand_count; i++) {
        char *other = absolute(o->operands[i]);
        size_t same = 0;
        while (same < common && path[same] == other[same])
            same++;
        common = same;
        free(other);
    }
    while (path[common - 1] != '/')
        common--;
    char *dot = strrchr(basename(path), '.');
    if (dot)
        *dot = '\0';
    const bool timed = r->corner != VFD_CORNER_ZERO;
    char *vcd = format_text("%s/%s%s%s.vcd", o->waves, path + common, timed ? "." : "",
                            timed ? corner_names[r->corner] : "");
    free(path);
    return vcd;
}

typedef struct {
    char **items;
    size_t count;
} path_list;

static void add(path_list *list, const char *path) {
    if (path)
        *PUSH(list->items, list->count) = copy_text(path);
}

/* The first `inputs` paths are read, and the rest written. */
static bool all_distinct(const path_list *list, size_t inputs, error *err) {
    for (size_t i = 0; i < list->count; i++) {
        for (size_t k = 0; k < i; k++) {
            const char *a = list->items[k], *b = list->items[i];
            if (is_stream(a) && is_stream(b) && (k < inputs) == (i < inputs))
                return fail(err, "only one file can be standard %s",
                            i < inputs ? "input" : "output");
            if (i < inputs || is_stream(b))
                continue;
            if (same_file(is_stream(a) ? "/dev/stdin" : a, b))
                return fail_at(err, b, 0,
                               k < inputs ? "this output would overwrite an input"
                                          : "two outputs would go to this one file");
        }
    }
    return true;
}

bool check_paths(const options *o, char *const *vcds, size_t count, error *err) {
    path_list list = {0};
    for (size_t i = 0; i < o->operand_count; i++)
        add(&list, o->operands[i]);
    for (size_t i = 0; i < o->file_count; i++)
        if (o->files[i].use == READS)
            add(&list, o->files[i].path);
    const size_t inputs = list.count;
    for (size_t i = 0; i < o->file_count; i++)
        if (o->files[i].use != READS)
            add(&list, o->files[i].path);
    for (size_t i = 0; i < count; i++) {
        add(&list, vcds[i]);
        if (vcds[i] && !is_stream(vcds[i]))
            *PUSH(list.items, list.count) = wave_save_path(vcds[i]);
    }
    const bool ok = all_distinct(&list, inputs, err);
    for (size_t i = 0; i < list.count; i++)
        free(list.items[i]);
    free(list.items);
    return ok;
}
