#include "cli/options.h"
#include "fuzz/fuzz.h"
#include "io/memory.h"
#include "tools/signals/signals.h"
#include <assert.h>
#include <stdlib.h>
#include <unistd.h>

static bool list(capture *c, error *err) {
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        abort();
    const bool ok = signals_write(c, NULL, out, err);
    fclose(out);
    free(text);
    return ok;
}

static bool play(capture *c, const options *o, bool *for_the_bench, error *err) {
    board b = {0};
    pin_map map = {0};
    findings notes = {0};
    strict_sink s = strict_sink_start();
    const bool ok = options_board(o, &b, err) && capture_map(c, &b, &map, err) &&
                    capture_play(c, &s.sink, &notes, err);
    assert(!ok || (s.ended && s.events > 1));
    *for_the_bench = ok && suits_the_bench(&s, &b);
    findings_free(&notes);
    pin_map_free(&map);
    board_free(&b);
    return ok;
}

void fuzz_capture(const void *data, size_t size) {
    /* clang-format off */
    static const char *const uses[][8] = {
        {NULL}, /* with no chip, it is listed */
        {"--chip=max6920", "--chain=2", "--pin=blank=low", "--tube=tb/tests/fuzz/digits.tube"},
        {"--chip=cs1089", "--pin=gren=high", "--sample-rate=40MHz", "--corner=max", "--plot=/dev/null"},
        {"--chip=ds8187", "--sample-rate=3MHz", "--time-unit=250ns", "--start=reset"},
        {"--chip=hv5812", "--chain=2", "--pin=clk=!CLK", "--pin=din=bus[1]", "--pin=blank=low",
         "--pin=u1.out[3]=bus[0]", "--time-unit=fs"},
        {"--chip=max6921", "--header-row=2", "--time-column=2", "--time-unit=us"},
    };
    /* clang-format on */
    const memory_file file = memory_file_of(data, size);
    for (size_t i = 0; i < COUNT(uses); i++) {
        options o;
        error err;
        bool for_the_bench = false;
        if (!options_parse(&o, RUN, (char *const *)uses[i], &err))
            abort();
        capture *c = capture_open(file.path, &o.capture, &err);
        if (!c || !(o.chip ? play(c, &o, &for_the_bench, &err) : list(c, &err)))
            require_located(&err, file.path);
        capture_close(c);
        options_free(&o);
        if (for_the_bench)
            run_on_bench(file.path, false, uses[i]);
    }
    close(file.fd);
}
