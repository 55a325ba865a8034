#include "sources/design/stimulus.h"
#include <string.h>

static const host_pin *find(pin_finder *finder, const char *name, host_levels *start, error *err) {
    stimulus *s = (stimulus *)finder;
    port_part part;
    if (!find_input_part(s->inputs->instance->rtl, name, strlen(name), &part, err))
        return NULL;
    for (unsigned i = 0; i < s->pin_count; i++)
        if (s->parts[i].port == part.port && s->parts[i].low == part.low &&
            s->parts[i].width == part.width)
            return &s->pins[i];
    if (part.width >= BOARD_MAX_PINS || s->width + part.width > BOARD_MAX_PINS) {
        error_set(err, NULL, 0,
                  "a stimulus drives %d bits at most, and fewer in one port; name "
                  "only the bits that you need, as in %s",
                  BOARD_MAX_PINS, part_label((port_part){part.port, part.low, 1}).text);
        return NULL;
    }
    if (parts_hold(&s->inputs->driven, part)) {
        error_set(err, NULL, 0, "%s is driven already, by a flag or under another range",
                  part_label(part).text);
        return NULL;
    }
    if (!inputs_take(s->inputs, part, err))
        return NULL;
    const unsigned i = s->pin_count++;
    s->pins[i] = (host_pin){.shift = s->width, .width = part.width};
    s->parts[i] = part;
    s->bits[i] = part_drive(s->inputs->instance, part);
    *start |= load_bits(s->bits[i]) << s->width; /* that of its pull */
    s->width += part.width;
    return &s->pins[i];
}

void stimulus_apply(const stimulus *s, host_levels levels) {
    for (unsigned i = 0; i < s->pin_count; i++)
        store_bits(s->bits[i], levels >> s->pins[i].shift);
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
