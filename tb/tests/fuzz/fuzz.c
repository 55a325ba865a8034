#include "fuzz/fuzz.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "sources/capture/capture.h"
#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

memory_file memory_file_of(const void *data, size_t size) {
    memory_file file = {.fd = memfd_create("input", 0)};
    if (write(file.fd, data, size) != (ssize_t)size)
        abort();
    snprintf(file.path, sizeof file.path, "/proc/self/fd/%d", file.fd);
    return file;
}

static strict_sink *pass_time(pin_sink *sink, vfd_time time) {
    strict_sink *s = (strict_sink *)sink;
    assert(s->events && !s->ended && time >= s->now && time >= -TIME_LIMIT);
    s->now = time;
    return s;
}

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    (void)levels;
    strict_sink *s = (strict_sink *)sink;
    s->events++;
    assert(time > s->last_inputs);
    pass_time(sink, time)->last_inputs = time;
}

static void on_unknown(pin_sink *sink, vfd_time time, host_levels pins) {
    assert(pins);
    pass_time(sink, time);
}

static void on_outputs(pin_sink *sink, vfd_time time, unsigned unit, vfd_outputs levels,
                       vfd_outputs unknown) {
    assert(unit < BOARD_MAX_UNITS && !((levels | unknown) >> VFD_OUTPUT_BITS));
    pass_time(sink, time);
}

static void on_expect(pin_sink *sink, vfd_time time, const expectation *e) {
    assert(e->line);
    pass_time(sink, time);
}

static void on_end(pin_sink *sink, vfd_time time) {
    pass_time(sink, time)->ended = true;
}

static void on_gap(pin_sink *sink, vfd_time time) {
    pass_time(sink, time);
}

/* This may come before the first event. */
static void on_absent(pin_sink *sink, vfd_time time, host_levels pins) {
    (void)pins;
    assert(!((strict_sink *)sink)->ended && time >= ((strict_sink *)sink)->last_inputs);
}

strict_sink strict_sink_start(void) {
    return (strict_sink){{.inputs = on_inputs,
                          .unknown = on_unknown,
                          .outputs = on_outputs,
                          .expect = on_expect,
                          .end = on_end,
                          .gap = on_gap,
                          .absent = on_absent},
                         .now = INT64_MIN,
                         .last_inputs = INT64_MIN};
}

void require_located(const error *err, const char *path) {
    assert(strncmp(err->text, path, strlen(path)) == 0 && strlen(err->text) > strlen(path) + 2);
}

static bool list(capture *c, error *err) {
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    const bool ok = capture_list(c, NULL, out, err);
    fclose(out);
    free(text);
    return ok;
}

static bool play(capture *c, const char *chip, error *err) {
    board b = {0};
    pin_map map = {0};
    findings notes = {0};
    strict_sink s = strict_sink_start();
    const bool ok = board_add(&b, chip, 2, err) && board_finish(&b, 0, err) &&
                    capture_map(c, &b, &map, err) && capture_play(c, &s.sink, &notes, err);
    assert(!ok || (s.ended && s.events > 1));
    findings_free(&notes);
    pin_map_free(&map);
    board_free(&b);
    return ok;
}

void fuzz_capture(const void *data, size_t size) {
    static const char *const pins[] = {"clk=!CLK", "din=bus[1]", "blank=0", "u1.out[3]=bus[0]"};
    static const struct {
        const char *chip; /* null to list */
        capture_options options;
    } uses[] = {{NULL, {0}},
                {"max6920", {0}},
                {"ds8187", {.sample_millihertz = 3000000000, .time_unit = "250ns"}},
                {"hv5812", {pins, .pin_count = COUNT(pins), .time_unit = "fs"}}};
    const memory_file file = memory_file_of(data, size);
    for (size_t i = 0; i < COUNT(uses); i++) {
        error err;
        capture *c = capture_open(file.path, &uses[i].options, &err);
        if (!c || !(uses[i].chip ? play(c, uses[i].chip, &err) : list(c, &err)))
            require_located(&err, file.path);
        if (!c)
            break;
        capture_close(c);
    }
    close(file.fd);
}
