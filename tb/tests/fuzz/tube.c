#include "checks/tube/tube.h"
#include "fuzz/fuzz.h"
#include "io/memory.h"
#include "reports/tube/tube.h"
#include <stdlib.h>
#include <unistd.h>

/* Lights the outputs in a fixed, irregular order, so that the file's figures are put to use. */
static void show(tube *t, const tube_result *shown, const board *b) {
    enum { STEPS = 24 };
    const vfd_time beat = VFD_NS(900000);
    observer *o = tube_observer(t);
    unit_pins pins = {0};
    for (unsigned step = 0; step < STEPS; step++) {
        pins.before = pins.inputs;
        pins.inputs = step % 16;
        for (unsigned unit = 0; unit < b->unit_count; unit++) {
            pins.ref = pins.rtl = (step + unit) * UINT64_C(0x9E3779B97F4A7C15) >> 24 &
                                  VFD_BITS(b->units[unit].chip->drivers);
            o->step(o, step * beat, unit, &pins);
        }
    }
    tube_finish(t, STEPS * beat);
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    tube_print(shown, out, true);
    tube_print_shapes(shown, out);
    fclose(out);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const boards[][2] = {
        {"max6920", "max6920"}, {"max6921", "max6921"}, {"cs1089", "ds8187"}, {"ca3207", "ca3208"}};
    const memory_file file = memory_file_of(data, size);
    for (size_t i = 0; i < COUNT(boards); i++) {
        board b = {0};
        error err;
        if (!board_add(&b, boards[i][0], 1, &err) || !board_add(&b, boards[i][1], 1, &err) ||
            !board_finish(&b, 0, &err))
            abort();
        findings found = {0};
        tube_result shown = {0};
        tube *t = tube_open(file.path, &b, &shown, &found, &err);
        if (t) {
            show(t, &shown, &b);
            tube_close(t);
        } else {
            require_located(&err, file.path);
        }
        tube_result_free(&shown);
        findings_free(&found);
        board_free(&b);
    }
    close(file.fd);
    return 0;
}
