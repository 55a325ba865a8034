#include "sources/vector/vector.h"
#include "fuzz/fuzz.h"
#include <assert.h>
#include <unistd.h>

/* tb/tests/fuzz/fuzz.mk lowers MOST_STEPS, so that a long repeat is refused in place of played. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const memory_file file = memory_file_of(data, size);
    board b = {0};
    error err;
    strict_sink s = strict_sink_start();
    vector *v = vector_open(file.path, &b, &err);
    if (v && vector_play(v, &s.sink, &err)) {
        assert(s.ended);
        if (suits_the_bench(&s, &b))
            run_on_bench(file.path, true, (const char *[]){size % 2 ? "--corner=max" : NULL, NULL});
    } else {
        require_located(&err, file.path);
    }
    if (v)
        vector_close(v);
    board_free(&b);

    if (!vector_read_wiring(file.path, &b, &err))
        require_located(&err, file.path);
    board_free(&b);
    close(file.fd);
    return 0;
}
