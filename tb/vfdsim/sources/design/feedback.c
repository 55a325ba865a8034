#include "sources/design/feedback.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* Whether the flag puts an output of a chip on a port that the design can read. */
static bool feeds(const char *flag, const inputs *in, const board *b, struct fed_input *fed,
                  port_part *part) {
    const char *signal = strchr(flag, '=') + 1;
    g_autofree char *pin = g_ascii_strdown(flag, signal - 1 - flag);
    *fed = (struct fed_input){flag, .inverted = *signal == '!'};
    signal += fed->inverted;
    error unused;
    return !board_pin(b, pin) && board_output(b, pin, &fed->output, &unused) &&
           find_input_part(in->instance->rtl, signal, strlen(signal), part, &unused);
}

bool feedback_start(feedback *f, inputs *in, const board *b, const capture_options *capture,
                    error *err) {
    for (size_t i = 0; i < capture->pin_count; i++) {
        const char *flag = capture->pins[i];
        struct fed_input fed;
        port_part part;
        if (!feeds(flag, in, b, &fed, &part)) {
            *PUSH(f->other_pins.items, f->other_pins.count) = flag;
            continue;
        }
        if (fed.output.shift != VFD_DOUT_BIT)
            return fail(err, "--pin %s: of the chip's outputs, only dout can drive the design",
                        flag);
        if (part.width > 1)
            return fail(err, "--pin %s: that has a width of %u; choose one bit", flag, part.width);
        if (!inputs_take(in, part, err))
            return error_locate(err, "--pin", 0);
        fed.input = part_drive(in->instance, part);
        fill_bits(fed.input, fed.inverted);
        *PUSH(f->items, f->count) = fed;
    }
    return true;
}

void feedback_map(const feedback *f, pin_map *map) {
    for (const struct fed_input *fed = f->items; fed < f->items + f->count; fed++) {
        const int length = (int)strcspn(fed->flag, "=");
        *PUSH(map->items, map->count) = (struct pin_signal){format_text("%.*s", length, fed->flag),
                                                            copy_text(fed->flag + length + 1)};
    }
}

vfd_time feedback_apply(const feedback *f, pin_sink *sink, vfd_time time) {
    vfd_time due = INT64_MAX;
    for (const struct fed_input *fed = f->items; fed < f->items + f->count; fed++) {
        const vfd_outputs levels = sink->read(sink, time, fed->output.unit, &due);
        fill_bits(fed->input, (levels >> fed->output.shift & 1) != fed->inverted);
    }
    return due;
}

void feedback_free(feedback *f) {
    free(f->items);
    free(f->other_pins.items);
}
