#include "sources/design/stimulus.h"
#include <string.h>

/* Gives a part its place in the word of levels. */
static bool add_part(stimulus *s, port_part part, host_levels *start, error *err) {
    if (part.width >= BOARD_MAX_PINS || s->width + part.width > BOARD_MAX_PINS)
        return fail(err,
                    "a stimulus drives %d bits at most, and fewer in one port; name "
                    "only the bits that you need, as in %s",
                    BOARD_MAX_PINS, part_label((port_part){part.port, part.low, 1}).text);
    if (parts_hold(&s->inputs->driven, part))
        return fail(err, "%s is driven already, by a flag", part_label(part).text);
    if (!inputs_take(s->inputs, part, err))
        return false;
    const bit_range bits = part_drive(s->inputs->instance, part);
    s->parts[s->part_count++] = (struct driven_part){part, bits, s->width};
    *start |= load_bits(bits) << s->width; /* that of its pull */
    s->width += part.width;
    return true;
}

static const host_pin *find(pin_finder *finder, const char *name, host_levels *start, error *err) {
    stimulus *s = (stimulus *)finder;
    port_part part;
    if (!find_input_part(s->inputs->instance->rtl, name, strlen(name), &part, err))
        return NULL;
    const struct driven_part *home = s->parts, *const end = home + s->part_count;
    while (home < end && !parts_overlap(home->part, part))
        home++;
    if (home == end && !add_part(s, part, start, err))
        return NULL;
    if (part.low < home->part.low || part.low + part.width > home->part.low + home->part.width) {
        error_set(err, NULL, 0,
                  "%s reaches beyond %s; name all of those bits first, in a start line",
                  part_label(part).text, part_label(home->part).text);
        return NULL;
    }
    s->found = (host_pin){.shift = home->shift + part.low - home->part.low, .width = part.width};
    append(s->found.name, sizeof s->found.name, "%s", name);
    return &s->found;
}

void stimulus_apply(const stimulus *s, host_levels levels) {
    for (unsigned i = 0; i < s->part_count; i++)
        store_bits(s->parts[i].bits, levels >> s->parts[i].shift);
}

/* Hears the vector once before the run, to learn its start and its length. */
typedef struct {
    pin_sink sink;
    stimulus *stimulus;
} rehearsal;

static void note_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    if (!time)
        stimulus_apply(((rehearsal *)sink)->stimulus, levels);
}

static void note_expectation(pin_sink *sink, vfd_time time, const expectation *e) {
    stimulus *s = ((rehearsal *)sink)->stimulus;
    s->expectations++;
    s->last_line = e->line;
    s->last_time = time;
}

static void note_end(pin_sink *sink, vfd_time time) {
    ((rehearsal *)sink)->stimulus->length = time;
}

bool stimulus_open(stimulus *s, const char *path, inputs *in, board *b, error *err) {
    *s = (stimulus){.finder = {find}, .inputs = in};
    rehearsal r = {{.inputs = note_inputs, .expect = note_expectation, .end = note_end}, s};
    return (s->vector = vector_open_stimulus(path, b, &s->finder, err)) &&
           vector_play(s->vector, &r.sink, err);
}

void stimulus_close(stimulus *s) {
    vector_close(s->vector);
}
