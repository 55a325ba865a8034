#include "io/clean.h"
#include "io/memory.h"
#include "io/strings.h"
#include "sources/capture/foreign.h"
#include "sources/capture/reader.h"
#include "sources/mapping/map.h"
#include "sources/mapping/naming.h"
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static bool starts_with(const stream *s, const char *magic, size_t length) {
    size_t size;
    const unsigned char *head = stream_head(s, &size);
    return size >= length && memcmp(head, magic, length) == 0;
}

static bool looks_like_vcd(const char *lines) {
    static const char *const keywords[] = {"$date",  "$version", "$timescale",     "$comment",
                                           "$scope", "$var",     "$enddefinitions"};
    for (const char *line = lines; *line; line = strchr(line, '\n') + 1) {
        line += strspn(line, " \t");
        for (size_t i = 0; i < COUNT(keywords); i++)
            if (strncmp(line, keywords[i], strlen(keywords[i])) == 0)
                return true;
    }
    return false;
}

/* CSV has no mark of its own, so only the name can tell it from a damaged file of another kind. */
static bool check_extension(const char *path, error *err) {
    static const char *const promises[][2] = {{".vcd", "a VCD: it has no $var or $timescale"},
                                              {".fst", "an FST file"},
                                              {".sr", "a sigrok session, which is a zip archive"}};
    for (size_t i = 0; i < COUNT(promises); i++)
        if (has_extension(path, promises[i][0]))
            return fail_at(err, path, 0, "wrong format: this is not %s", promises[i][1]);
    return true;
}

static bool detect_format(capture *c, error *err) {
    /* An FST starts with its header block and that block's fixed length, or with a gzip wrapper. */
    if (starts_with(c->source, "\0\0\0\0\0\0\0\x01\x49", 9) ||
        starts_with(c->source, "\xFE\0\0", 3))
        return (c->format = &fst_format);
    if (starts_with(c->source, "PK\3\4", 4) || starts_with(c->source, "PK\5\6", 4))
        return (c->format = &sr_format);

    size_t size;
    const unsigned char *head = stream_head(c->source, &size);
    c->recognised = !foreign_check_head(head, size, err);
    if (c->recognised)
        return error_locate(err, c->path, 0);

    c->text = text_from(c->source, c->path);
    char *lines;
    const text_status status = text_peek(c->text, &lines, err);
    if (status == TEXT_ERROR)
        return error_locate(err, c->path, 1);
    if (status == TEXT_END)
        return fail_at(err, c->path, 0, "the file is empty");
    c->format = looks_like_vcd(lines) ? &vcd_format : &csv_format;
    return c->format == &vcd_format || check_extension(c->path, err);
}

static bool open_joined(capture *c, error *err) {
    c->format = &join_format;
    const bool ok = c->format->open(c, err);
    player_init(&c->player, &c->contents, &c->notes);
    return ok;
}

static bool open_file(capture *c, const char *path, error *err) {
    const char *unit = c->options.time_unit;
    c->counts_samples = unit && (strcmp(unit, "samples") == 0 || strcmp(unit, "sample") == 0);
    if (unit && !c->counts_samples && !parse_time_unit(unit, &c->unit))
        return fail(err, "--time-unit: '%s' is not a unit such as 1ns, us or samples", unit);
    const int fd = open_input(path, err);
    if (fd < 0)
        return false;
    if (!(c->source = stream_open(fd, err)))
        return error_locate(err, c->path, 0);
    if (!detect_format(c, err) || !c->format->open(c, err))
        return foreign_check_extension(path, err) ? false : error_locate(err, c->path, 0);
    if (c->format != &csv_format && (c->options.time_column || c->options.header_row))
        return fail_at(err, c->path, 0, "--time-column and --header-row are for CSV, not a %s",
                       c->format->name);
    player_init(&c->player, &c->contents, &c->notes);
    return c->contents.channel_count || fail_at(err, c->path, 0, "it holds no signals");
}

static capture *capture_new(const char *path, const capture_options *options) {
    capture *c = allocate(1, sizeof *c);
    c->path = copy_text(strcmp(path, "-") == 0 ? "standard input" : path);
    c->options = *options;
    c->millihertz = options->sample_millihertz;
    c->progress = (progress){.out = options->progress, .path = c->path};
    return c;
}

capture *capture_open(const char *path, const capture_options *options, error *err) {
    capture *c = capture_new(path, options);
    if (options->joined_count ? open_joined(c, err) : open_file(c, path, err))
        return c;
    capture_close(c);
    return NULL;
}

bool is_capture(const char *path) {
    error ignored;
    capture *c = capture_new(path, &(capture_options){0});
    open_file(c, path, &ignored);
    const bool is = c->recognised || (c->format && c->format != &csv_format) ||
                    !foreign_check_extension(path, &ignored);
    capture_close(c);
    return is;
}

bool capture_was_cut(capture *c, uint64_t line) {
    char place[40] = "";
    if (line)
        append(place, sizeof place, " in line %" PRIu64, line);
    if (!findings_get(&c->notes, FINDING_TRUNCATED))
        findings_add(&c->notes, FINDING_TRUNCATED, c->player.time,
                     "the file is cut off%s; it is checked as far as it goes", place);
    return true;
}

bool capture_is_measured(const capture *c) {
    return c->millihertz || (c->format != &vcd_format && c->format != &fst_format);
}

bool capture_has_no_delays(const capture *c) {
    return checkers_skip_delays(&c->contents);
}

void capture_guesses(capture *c, const char *format, ...) {
    char line[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    char *clean = clean_text(line, KEEP_NONE), *before = c->guesses;
    c->guesses = format_text("%s  %s\n", before ? before : "", clean);
    free(clean);
    free(before);
}

bool capture_first_pass(capture *c, error *err) {
    const bool ok = !c->format->first_pass || c->format->first_pass(c, err);
    progress_clear(&c->progress);
    return ok && (!c->first_pass || first_pass_finish(c, err) || error_locate(err, c->path, 0));
}

/* Only now is it known which signals of one bit are traces. */
static bool check_analog(const capture *c, error *err) {
    for (uint32_t i = 0; i < c->contents.wire_count; i++) {
        const pin_binding *t = player_volts_binding(&c->player, i);
        const series *w = c->first_pass ? &c->first_pass->wires[i] : NULL;
        if (t && t->mask == SUPPLY_ANALOG && c->contents.wires[i].kind != WIRE_REAL &&
            (!w || (w->holds != HOLDS_VOLTS && w->most > 0)))
            return fail_at(
                err, c->path, 0,
                "%s has a width of 1 and holds no volts, so it cannot be an analog input",
                contents_name(&c->contents, i));
    }
    return true;
}

bool capture_map(capture *c, board *b, pin_map *map, error *err) {
    if (c->untimed)
        return fail_at(err, c->path, 0, "no time base: %s; give one, as in %s", c->untimed,
                       c->time_flag);
    c->board = b;
    const map_request request = {c->options.pins, c->options.pin_count, .host_only = false};
    if (!map_signals(&c->player, &request, b, map, err))
        return error_locate(err, c->path, 0);
    return capture_first_pass(c, err) && check_analog(c, err);
}

void capture_send_traces(capture *c, trace_sink *traces) {
    c->traces = traces;
}

bool capture_read(capture *c, error *err) {
    const bool ok = c->first_pass ? first_pass_play(c, err) : c->format->play(c, err);
    progress_clear(&c->progress);
    if (!ok)
        return false;
    if (c->source && stream_was_cut(c->source))
        capture_was_cut(c, 0);
    player_finish(&c->player);
    return true;
}

/* Nothing passes by default: a run that never began, or never clocked, has checked nothing, unless
 * its supplies have failed it already. */
static bool check_activity(const capture *c, const findings *found, error *err) {
    const player *p = &c->player;
    const char *const but =
        findings_get(&c->notes, FINDING_TRUNCATED) ? " before the file is cut off" : "";
    for (supply_id id = 0; id < SUPPLY_ANALOG; id++)
        if ((p->supplies_bound & ~p->supplies_known) >> id & 1)
            return fail_at(err, c->path, 0, "the signal on %s never has a level%s",
                           supply_names[id], but);
    for (const host_pin *pin = c->board->pins; pin < c->board->pins + c->board->pin_count; pin++) {
        if (host_mask(pin) & p->words[HOST_WORD].bound & ~p->known)
            return fail_at(err, c->path, 0,
                           "the signal on %s never has a level%s, only x, z or no value; choose "
                           "another, or tie it with --pin %s=low",
                           pin->name, but, pin->name);
        if (p->started && host_mask(pin) & p->clocks & ~p->moved &&
            !findings_get(found, FINDING_SUPPLY_ORDER))
            return fail_at(err, c->path, 0,
                           "the clock never moves%s: is the right signal on %s? `vfdsim signals` "
                           "counts each one's edges",
                           but, pin->name);
    }
    return true;
}

bool capture_play(capture *c, pin_sink *sink, findings *notes, error *err) {
    c->player.sink = sink;
    if (!capture_read(c, err) || !check_activity(c, notes, err) || !capture_check_rate(c, err))
        return false;
    sink->end(sink, c->player.time);
    if (!c->first_pass) /* only now are its supplies known */
        supplies_adopt_vcc(c->board, c->player.highest_vcc_mv);
    findings_merge(notes, &c->notes);
    return true;
}

void capture_unmap_open_outputs(const capture *c, board *b, pin_map *map) {
    const vfd_outputs open = c->player.words[UNIT_WORD(0)].open;
    b->units[0].probed &= ~open;
    for (const vfd_port *port = b->units[0].chip->outputs; port->name; port++)
        if (vfd_port_mask(port) & open)
            pin_map_remove(map, port->name);
}

void capture_close(capture *c) {
    if (!c)
        return;
    if (c->format)
        c->format->close(c);
    if (c->text)
        text_close(c->text);
    else
        stream_close(c->source);
    first_pass_free(c->first_pass);
    free(c->guesses);
    player_free(&c->player);
    contents_free(&c->contents);
    findings_free(&c->notes);
    free(c->path);
    free(c);
}
