#include "unit/support.h"
#include "bench/bench.h"
#include "io/memory.h"
#include "sources/oscillator.h"
#include "sources/vector/vector.h"
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char *folder, **files;
static size_t file_count;

static void remove_scratch(void) {
    for (size_t i = 0; i < file_count; i++)
        unlink(files[i]);
    rmdir(folder);
}

const char *scratch_bytes(const char *name, const void *bytes, size_t size) {
    if (!folder) {
        const char *build = getenv("BUILD");
        folder = format_text("%s/scratch.XXXXXX", build ? build : P_tmpdir);
        cr_assert(mkdtemp(folder));
        atexit(remove_scratch);
    }
    char *path = *PUSH(files, file_count) = format_text("%s/%s", folder, name);
    FILE *out = fopen(path, "wb");
    cr_assert(out && fwrite(bytes, 1, size, out) == size && fclose(out) == 0);
    return path;
}

const char *scratch_text(const char *name, const char *text) {
    return scratch_bytes(name, text, strlen(text));
}

const result *run_vector(const char *text, vfd_corner corner, error *err) {
    static result r;
    board b = {0};
    result_free(&r);
    vector *v = vector_open(scratch_text("t.vec", text), &b, err);
    bool ok = v;
    if (ok) {
        oscillator supply;
        pin_sink *bench = bench_open(&b, &(bench_options){.corner = corner}, &r);
        ok = vector_play(v, oscillator_insert(&supply, &b, bench), err);
        bench_close(bench);
    }
    vector_close(v);
    board_free(&b);
    return ok ? &r : NULL;
}
