#include "unit/capture_support.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "tools/signals/signals.h"
#include <inttypes.h>
#include <stdlib.h>
#include <zlib.h>

static recording last;

#define HEARD(time, format, ...)                                                                   \
    ((void)sink, append(last.events, sizeof last.events, "%s%s:" format,                           \
                        last.events[0] ? " " : "", format_ns(time).text, __VA_ARGS__))

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    HEARD(time, "%" PRIx64, levels);
}

static void on_unknown(pin_sink *sink, vfd_time time, host_levels pins) {
    HEARD(time, "x%" PRIx64, pins);
}

static void on_outputs(pin_sink *sink, vfd_time time, unsigned unit, vfd_outputs levels,
                       vfd_outputs unknown) {
    HEARD(time, "u%u=%" PRIx64 "/%" PRIx64, unit, levels, unknown);
}

static void on_end(pin_sink *sink, vfd_time time) {
    HEARD(time, "%s", "end");
}

static void on_gap(pin_sink *sink, vfd_time time) {
    HEARD(time, "%s", "gap");
}

static void on_absent(pin_sink *sink, vfd_time time, host_levels pins) {
    HEARD(time, "absent%" PRIx64, pins);
}

static board board_of(capture_setup setup) {
    board b = {0};
    error err;
    cr_assert(
        board_add(&b, setup.chip ? setup.chip : "max6920", setup.chain ? setup.chain : 1, &err));
    cr_assert(!setup.wire[0] || board_wire(&b, setup.wire[0], setup.wire[1], &err));
    cr_assert(board_finish(&b, 0, &err));
    return b;
}

const recording *record_capture_file(const char *path, capture_setup setup) {
    const char *pins[16];
    capture_options options = {pins,
                               0,
                               setup.hertz * 1000,
                               setup.time_unit,
                               setup.progress,
                               setup.time_column,
                               .header_row = setup.header_row};
    char *const flags = setup.pins ? copy_text(setup.pins) : NULL;
    for (char *rest = flags; rest;)
        pins[options.pin_count++] = strsep(&rest, "|");

    last = (recording){0};
    board b = board_of(setup);
    pin_map map = {0};
    findings notes = {0};
    pin_sink sink = {on_inputs, on_unknown, on_outputs, NULL, on_end, on_gap, .absent = on_absent};
    capture *c = capture_open(path, &options, &last.err);
    if (c && capture_map(c, &b, &map, &last.err) && capture_play(c, &sink, &notes, &last.err)) {
        last.err.text[0] = '\0';
        last.sample_period = capture_sample_period(c);
        last.driven = b.driven;
    }
    for (size_t i = 0; i < map.count; i++)
        append(last.map, sizeof last.map, "%s%s=%s", i ? " " : "", map.items[i].pin,
               map.items[i].signal);
    for (size_t i = 0; i < notes.count; i++)
        append(last.notes, sizeof last.notes, "%s: %s\n", notes.items[i].name, notes.items[i].text);
    capture_close(c);
    findings_free(&notes);
    pin_map_free(&map);
    board_free(&b);
    free(flags);
    return &last;
}

const recording *record_text(const char *text, capture_setup setup) {
    return record_capture_file(scratch_text("t", text), setup);
}

const char *list_file(const char *path, const char *chip) {
    static char *text;
    free(text);
    size_t size;
    FILE *out = open_memstream(&text, &size);
    board b = board_of((capture_setup){.chip = chip});
    error err;
    capture *c = capture_open(path, &(capture_options){0}, &err);
    if (!c || !signals_write(c, chip ? &b : NULL, out, &err))
        fputs(err.text, out);
    capture_close(c);
    board_free(&b);
    fclose(out);
    return text;
}

void assert_events_of(const recording *r, const char *expected, int line) {
    cr_assert(!r->err.text[0], "line %d: %s", line, r->err.text);
    cr_assert(strcmp(r->events, expected) == 0, "line %d: '%s', not '%s'", line, r->events,
              expected);
}

void assert_refusal_of(const recording *r, const char *cause, int line) {
    cr_expect(strstr(r->err.text, cause), "line %d: '%s' lacks '%s'", line, r->err.text, cause);
}

const char *repeated(const char *head, const char *part, size_t count, const char *tail) {
    static char *text;
    free(text);
    text = allocate(strlen(head) + count * strlen(part) + strlen(tail) + 1, 1);
    char *end = stpcpy(text, head);
    while (count--)
        end = stpcpy(end, part);
    stpcpy(end, tail);
    return text;
}

const char *scratch_gzip(const char *name, const void *bytes, size_t size, size_t cut) {
    enum { GZIP_WINDOW = 15 + 16 };
    unsigned char *packed = allocate(size + 1024, 1);
    z_stream z = {.next_in = (void *)bytes,
                  .avail_in = (unsigned)size,
                  .next_out = packed,
                  .avail_out = (unsigned)size + 1024};
    cr_assert(deflateInit2(&z, 1, Z_DEFLATED, GZIP_WINDOW, 8, Z_DEFAULT_STRATEGY) == Z_OK);
    cr_assert(deflate(&z, Z_FINISH) == Z_STREAM_END);
    const char *path = scratch_bytes(name, packed, z.total_out - cut);
    deflateEnd(&z);
    free(packed);
    return path;
}
