#include "bench/bench.h"
#include "bench/chip_file/chip_file.h"
#include "fuzz/fuzz.h"
#include "sources/random.h"
#include <assert.h>
#include <stdlib.h>
#include <unistd.h>

/* Whatever a file says, our two models agree on it, and the timed one keeps its delays. */
static void play(const vfd_chip *chip, unsigned vcc_mv, vfd_corner corner, uint64_t seed) {
    board b = {0};
    result r = {0};
    error err;
    if (!board_add_chip(&b, chip, vfd_role_port(chip, VFD_ROLE_SERIAL_OUT) ? 2 : 1, &err) ||
        !board_finish(&b, vcc_mv, &err))
        abort();
    pin_sink *sink = bench_open(&b, &(bench_options){corner, .any_timing = true}, &r);
    random_play(&b, seed, 300, sink);
    bench_close(sink);
    assert(!result_failed(&r, NULL));
    result_free(&r);
    board_free(&b);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const memory_file file = memory_file_of(data, size);
    error err;
    vfd_chip *chip = chip_file_read(file.path, &err);
    if (chip) {
        const vfd_range vcc = chip->electrical->vcc_mv;
        assert(holds_chip_file(file.path));
        play(chip, (unsigned)(vcc.min + (vcc.max - vcc.min) * (int)(size % 5) / 4),
             (vfd_corner)(size % 4), size);
    } else {
        require_located(&err, file.path);
    }
    chip_file_free(chip);
    close(file.fd);
    return 0;
}
