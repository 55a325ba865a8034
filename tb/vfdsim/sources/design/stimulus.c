#include "sources/design/stimulus.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <stdlib.h>
#include <string.h>

enum { RESET_CYCLES = 8 };
#define HALF_PERIOD_OF_1_MILLIHERTZ INT64_C(500000000000000)

bool stimulus_drives(const stimulus *s, const glue_port *port) {
    for (size_t i = 0; i < s->driven_count; i++)
        if (s->driven[i] == port)
            return true;
    return false;
}

static bool take(stimulus *s, const glue_port *port, error *err) {
    if (stimulus_drives(s, port))
        return fail(err, "%s is given twice", port->name);
    s->driven[s->driven_count++] = port;
    return true;
}

/* Null on failure. */
static uint8_t *take_bit(stimulus *s, const instance *in, const char *name, size_t length,
                         error *err) {
    const glue_port *port = find_input_port(in->rtl, name, length, err);
    const bool ok = port && take(s, port, err) &&
                    (port_width(port) == 1 ||
                     fail(err, "%s has a width of %u, not 1", port->name, port_width(port)));
    return ok ? port->value(in->model) : NULL;
}

static bool add_clock(stimulus *s, const instance *in, const char *text, error *err) {
    const char *equals = strrchr(text, '=');
    glue_clock c = {.level = take_bit(s, in, text, (size_t)(equals - text), err)};
    if (!c.level || !parse_frequency(equals + 1, &c.millihertz, err))
        return false;
    c.due = c.half = HALF_PERIOD_OF_1_MILLIHERTZ / c.millihertz;
    c.carried = c.rest = HALF_PERIOD_OF_1_MILLIHERTZ % c.millihertz;
    *PUSH(s->clocks, s->clock_count) = c;
    return c.half || fail(err, "half a period is under a picosecond");
}

static bool add_reset(stimulus *s, const instance *in, const char *text, error *err) {
    const bool active_low = *text == '!';
    uint8_t *level = take_bit(s, in, text + active_low, strlen(text + active_low), err);
    if (level) {
        *level = active_low;
        *PUSH(s->resets, s->reset_count) = level;
    }
    return level;
}

static bool add_setting(stimulus *s, const instance *in, const char *text, error *err) {
    uint64_t value;
    const glue_port *port = read_setting(in->rtl, text, &value, err);
    if (port)
        store_bits(port->value(in->model), port_width(port), value);
    return port && take(s, port, err);
}

/* At a falling edge of the slowest clock. One that is so slow that the reset would fill half the
 * run, such as a tick of 1 Hz, does not count. */
static vfd_time release_time(const stimulus *s, vfd_time duration) {
    vfd_time release = 0;
    for (const glue_clock *c = s->clocks; c < s->clocks + s->clock_count; c++) {
        const vfd_time time = HALF_PERIOD_OF_1_MILLIHERTZ * 2 * RESET_CYCLES / c->millihertz;
        if (time > release && time <= duration / 2)
            release = time;
    }
    return s->clock_count ? release : VFD_NS(1000);
}

bool stimulus_start(stimulus *s, const instance *in, const design_options *o, error *err) {
    const struct {
        const char *flag;
        const text_list *words;
        bool (*add)(stimulus *s, const instance *in, const char *text, error *err);
    } kinds[] = {{"--clock", &o->clocks, add_clock},
                 {"--reset", &o->resets, add_reset},
                 {"--set", &o->settings, add_setting}};
    s->driven = allocate(o->clocks.count + o->resets.count + o->settings.count, sizeof(void *));
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (size_t i = 0; i < kinds[k].words->count; i++)
            if (!kinds[k].add(s, in, kinds[k].words->items[i], err))
                return error_locate(err, kinds[k].flag, 0);
    s->release = s->reset_count ? release_time(s, o->duration) : 0;
    return !s->reset_count || (s->release && s->release < o->duration) ||
           fail(err, "--for: the run is too short for its reset, which takes %d cycles",
                RESET_CYCLES);
}

void stimulus_flip_resets(const stimulus *s) {
    for (size_t i = 0; i < s->reset_count; i++)
        *s->resets[i] ^= 1;
}

void stimulus_free(stimulus *s) {
    free(s->clocks);
    free(s->resets);
    free(s->driven);
}
