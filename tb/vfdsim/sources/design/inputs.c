#include "sources/design/inputs.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <stdlib.h>
#include <string.h>

enum {
    RESET_CYCLES = 8,
    PLL_RESET_FACTOR = 16 /* tb/vendor/vfd_pll.v gives no clock for 48 cycles, and locks after 96 */
};
#define RESET_WITH_NO_CLOCK VFD_NS(1000)
#define HALF_PERIOD_OF_1_MILLIHERTZ INT64_C(500000000000000)

bool parts_hold(const part_list *list, port_part part) {
    for (size_t i = 0; i < list->count; i++)
        if (parts_overlap(list->items[i], part))
            return true;
    return false;
}

static bool add_once(part_list *list, port_part part, error *err) {
    if (parts_hold(list, part))
        return fail(err, "%s is given twice", part_label(part).text);
    if (part_hides_z(part))
        return fail(err, "this Verilator cannot tell when %s is z\n" HIDDEN_Z_ADVICE,
                    part_label(part).text);
    *PUSH(list->items, list->count) = part;
    return true;
}

bool inputs_take(inputs *in, port_part part, error *err) {
    return add_once(&in->driven, part, err);
}

static bool take_bit(inputs *in, const char *name, size_t length, port_part *part, error *err) {
    if (!find_input_part(in->instance->rtl, name, length, part, err))
        return false;
    if (part->width > 1)
        return fail(err, "%s has a width of %u; choose one bit, as in %s", part_label(*part).text,
                    part->width, part_label((port_part){part->port, part->low, 1}).text);
    return inputs_take(in, *part, err);
}

static bool add_pull(inputs *in, const char *text, error *err) {
    const char *equals = strrchr(text, '=');
    const bool high = strcasecmp(equals + 1, "high") == 0;
    port_part part;
    if (!high && strcasecmp(equals + 1, "low") != 0)
        return fail(err, "'%s' is not PORT=high or PORT=low", text);
    if (!find_part(in->instance->rtl, text, (size_t)(equals - text), &part, err))
        return false;
    if (!part.port->input && !part.port->can_pull)
        return fail(err, "%s is too wide to be pulled", part.port->name);
    fill_bits(part_drive(in->instance, part), high);
    return add_once(&in->pulled, part, err);
}

static bool add_clock(inputs *in, const char *text, error *err) {
    const char *equals = strrchr(text, '=');
    port_part part;
    glue_clock c = {0};
    if (!take_bit(in, text, (size_t)(equals - text), &part, err) ||
        !parse_frequency(equals + 1, &c.millihertz, err))
        return false;
    const bit_range bit = part_drive(in->instance, part);
    fill_bits(bit, false);
    c.byte = bit.bytes + bit.first / 8;
    c.mask = (uint8_t)(1U << bit.first % 8);
    c.due = c.half = HALF_PERIOD_OF_1_MILLIHERTZ / c.millihertz;
    c.carried = c.rest = HALF_PERIOD_OF_1_MILLIHERTZ % c.millihertz;
    *PUSH(in->clocks, in->clock_count) = c;
    return c.half || fail(err, "half a period is under a picosecond");
}

static bool add_reset(inputs *in, const char *text, error *err) {
    const bool active_low = *text == '!';
    port_part *part = PUSH(in->resets.items, in->resets.count);
    if (!take_bit(in, text + active_low, strlen(text + active_low), part, err))
        return false;
    fill_bits(part_drive(in->instance, *part), active_low);
    return true;
}

static bool add_setting(inputs *in, const char *text, error *err) {
    port_part part;
    uint64_t value;
    if (!read_setting(in->instance->rtl, text, &part, &value, err))
        return false;
    store_bits(part_drive(in->instance, part), value);
    return inputs_take(in, part, err);
}

/* The pulls come first, since anything else wins over them. */
bool inputs_start(inputs *in, const instance *design, const design_options *o, error *err) {
    const struct {
        const char *flag;
        const text_list *words;
        bool (*add)(inputs *in, const char *text, error *err);
    } kinds[] = {{"--pull", &o->pulls, add_pull},
                 {"--clock", &o->clocks, add_clock},
                 {"--reset", &o->resets, add_reset},
                 {"--set", &o->settings, add_setting}};
    in->instance = design;
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (size_t i = 0; i < kinds[k].words->count; i++)
            if (!kinds[k].add(in, kinds[k].words->items[i], err))
                return error_locate(err, kinds[k].flag, 0);
    return true;
}

/* At a falling edge of the slowest clock. One that is so slow that the reset would fill half the
 * run, such as a tick of 1 Hz, does not count. */
bool inputs_time_reset(const inputs *in, vfd_time duration, vfd_time *release, error *err) {
    *release = 0;
    if (!in->resets.count)
        return true;
    const int factor = in->instance->rtl->design->has_pll ? PLL_RESET_FACTOR : 1;
    for (const glue_clock *c = in->clocks; c < in->clocks + in->clock_count; c++) {
        const vfd_time time =
            HALF_PERIOD_OF_1_MILLIHERTZ * 2 * RESET_CYCLES * factor / c->millihertz;
        if (time > *release && time <= duration / 2)
            *release = time;
    }
    if (!in->clock_count)
        *release = RESET_WITH_NO_CLOCK * factor;
    return (*release && *release < duration) ||
           fail(err, "--for: the run is too short for its reset, which takes %d cycles",
                RESET_CYCLES * factor);
}

void inputs_flip_resets(const inputs *in) {
    for (size_t i = 0; i < in->resets.count; i++) {
        const bit_range bit = part_drive(in->instance, in->resets.items[i]);
        fill_bits(bit, !bit_at(bit, 0));
    }
}

void inputs_free(inputs *in) {
    free(in->clocks);
    free(in->resets.items);
    free(in->pulled.items);
    free(in->driven.items);
}
