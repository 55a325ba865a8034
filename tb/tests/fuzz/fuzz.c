#include "fuzz/fuzz.h"
#include "io/quantity.h"
#include <assert.h>
#include <stdio.h>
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
    if (!s->events++)
        s->first = time;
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
    pass_time(sink, time)->last_inputs = time - 1;
}

/* This may come before the first event. */
static void on_absent(pin_sink *sink, vfd_time time, host_levels pins) {
    (void)pins;
    assert(!((strict_sink *)sink)->ended && time >= ((strict_sink *)sink)->last_inputs);
}

/* So may this, and the inputs that follow it must be new. */
static void on_supplies(pin_sink *sink, vfd_time time, const supply_levels *levels) {
    (void)levels;
    assert(!((strict_sink *)sink)->ended && time > ((strict_sink *)sink)->last_inputs);
}

strict_sink strict_sink_start(void) {
    return (strict_sink){{.inputs = on_inputs,
                          .unknown = on_unknown,
                          .outputs = on_outputs,
                          .expect = on_expect,
                          .end = on_end,
                          .gap = on_gap,
                          .absent = on_absent,
                          .supplies = on_supplies},
                         .now = INT64_MIN,
                         .last_inputs = INT64_MIN};
}

void require_located(const error *err, const char *path) {
    assert(strncmp(err->text, path, strlen(path)) == 0 && strlen(err->text) > strlen(path) + 2);
}
