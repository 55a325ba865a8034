#include "sources/design/design.h"
#include "io/memory.h"
#include "io/progress.h"
#include "io/quantity.h"
#include "sources/design/stimulus.h"
#include "sources/mapping/map.h"
#include <stdlib.h>
#include <string.h>

enum { STEPS_PER_BLOCK = 1 << 12 }; /* of the progress line */

/* A port whose changes someone wants. */
typedef struct {
    size_t index; /* among the ports, and as the player's wire */
    unsigned width;
    const uint8_t *value;
    uint64_t undriven;
    char *bits; /* as they were last told; empty at first */
} watched_port;

struct design {
    const char *path;
    const board *board;
    instance *instance;
    stimulus stimulus;
    glue_run run; /* it watches the bytes of all the watched ports */
    vfd_time duration;
    unsigned steps; /* that are left of this block */
    bool in_reset;

    contents contents;
    player player;
    findings notes;
    source_ports ports;
    progress progress;

    watched_port *watched;
    size_t watched_count;
};

/* Each port is a wire. Only those that the design drives get a name, and so can be on a pin. */
static bool declare_ports(design *d, error *err) {
    for (const glue_port *p = d->instance->rtl->design->ports; p->name; p++) {
        const unsigned width = port_width(p);
        *PUSH(d->ports.items, d->ports.count) =
            (struct source_port){p->name, width, p->left, p->right};
        const uint32_t index = contents_add_wire(&d->contents, WIRE_LOGIC, width);
        g_autofree char *name =
            width > 1 ? format_text("%s[%d:%d]", p->name, p->left, p->right) : copy_text(p->name);
        if (p->direction != PORT_INPUT && !contents_add_channel(&d->contents, "", name, index, err))
            return false;
    }
    player_init(&d->player, &d->contents, &d->notes);
    return d->contents.channel_count ||
           fail(err, "the top module has no outputs; give the design itself, not its bench, or "
                     "choose it with --top NAME");
}

design *design_open(const rtl *r, const char *path, const design_options *options,
                    const capture_options *capture, board *b, pin_map *map, error *err) {
    design *d = allocate(1, sizeof *d);
    *d = (design){path, b, instance_create(r), .duration = options->duration,
                  .progress = {capture->progress, path}};
    const map_request request = {capture->pins, capture->pin_count, .host_only = true};
    if (stimulus_start(&d->stimulus, d->instance, options, err) && declare_ports(d, err) &&
        map_signals(&d->player, &request, b, map, err))
        return d;
    error_locate(err, path, 0);
    design_close(d);
    return NULL;
}

source_ports *design_ports(design *d) {
    return &d->ports;
}

static void watch_ports(design *d) {
    const glue_port *ports = d->instance->rtl->design->ports;
    for (uint32_t i = 0; i < d->ports.count; i++) {
        if (!d->ports.change && !player_wants(&d->player, i))
            continue;
        const unsigned width = port_width(&ports[i]);
        const uint8_t *value = ports[i].value(d->instance->model);
        *PUSH(d->watched, d->watched_count) =
            (watched_port){i, width, value, ports[i].undriven, allocate(width + 1, 1)};
        for (unsigned byte = 0; 8 * byte < width; byte++)
            PUSH(d->run.watched, d->run.watched_count)->at = value + byte;
    }
}

/* Returns whether they have changed. */
static bool read_bits(const watched_port *w) {
    bool changed = false;
    for (unsigned i = 0; i < w->width; i++) {
        const bool floats = i < 64 && w->undriven >> i & 1;
        const char level = "01zz"[2 * floats + (w->value[i / 8] >> i % 8 & 1)];
        changed |= w->bits[w->width - 1 - i] != level;
        w->bits[w->width - 1 - i] = level;
    }
    return changed;
}

static void play_port(design *d, const watched_port *w) {
    error never;
    if (w->width == 1)
        player_level(&d->player, (uint32_t)w->index, logic_levels[(uint8_t)*w->bits]);
    else
        player_bits(&d->player, (uint32_t)w->index, w->bits, w->width, &never);
}

static void tell_changes(design *d) {
    error never; /* time does not run backwards here */
    if (!d->in_reset)
        player_advance(&d->player, d->run.time, &never);
    for (const watched_port *w = d->watched; w < d->watched + d->watched_count; w++) {
        if (!read_bits(w))
            continue;
        if (d->ports.change)
            d->ports.change(d->ports.listener, d->run.time, w->index, w->bits);
        if (!d->in_reset)
            play_port(d, w);
    }
    for (glue_byte *b = d->run.watched; b < d->run.watched + d->run.watched_count; b++)
        b->last = *b->at;
}

/* Until the reset has done its work, a register holds a zero where a real one holds anything. So
 * the chip takes the levels that the reset ends on, as if they had been there from the start. */
static void play_first_levels(design *d) {
    error never;
    tell_changes(d);
    player_advance(&d->player, 0, &never);
    for (size_t i = 0; i < d->watched_count; i++)
        play_port(d, &d->watched[i]);
    d->in_reset = false;
}

/* Takes every step up to and at `until`. */
static void run_to(design *d, vfd_time until) {
    const glue_design *library = d->instance->rtl->design;
    for (unsigned left;
         (left = library->run(d->instance->model, &d->run, until, d->steps)) != d->steps;) {
        tell_changes(d);
        d->steps = left ? left : STEPS_PER_BLOCK;
        if (!left)
            progress_show(&d->progress, (double)d->run.time / (double)d->duration, d->run.time);
    }
    d->run.time = until;
}

static void settle(design *d) {
    d->run.delay_due = d->instance->rtl->design->eval(d->instance->model, d->run.time);
}

static void simulate(void *self) {
    design *d = self;
    d->run.clocks = d->stimulus.clocks;
    d->run.clock_count = d->stimulus.clock_count;
    d->steps = STEPS_PER_BLOCK;
    settle(d);
    /* The reset begins with an edge, since an asynchronous one waits for that. */
    stimulus_flip_resets(&d->stimulus);
    settle(d);
    tell_changes(d);
    run_to(d, d->stimulus.release);
    play_first_levels(d);
    stimulus_flip_resets(&d->stimulus);
    settle(d);
    tell_changes(d);
    run_to(d, d->duration);
}

/* Nothing passes by default: a design that leaves a pin open, or never clocks the chip, has checked
 * nothing. */
static bool check_activity(const design *d, error *err) {
    const host_pin *pin = d->board->pins, *const end = pin + d->board->pin_count;
    for (const host_pin *p = pin; p < end; p++)
        if (host_mask(p) & d->player.words[HOST_WORD].bound & ~d->player.known)
            return fail_at(err, d->path, 0,
                           "nothing in the design drives the output that is on %s; look for a "
                           "misspelt name, or tie the pin with --pin",
                           p->name);
    while (pin < end && !(host_mask(pin) & d->player.clocks & ~d->player.moved))
        pin++;
    if (pin == end)
        return true;
    error_set(err, d->path, 0,
              "the clock never moves: the design makes no edge on the chip's %s in %s", pin->name,
              format_instant(d->run.time).text);
    if (d->instance->state == FINISHED)
        append(err->text, sizeof err->text, ", and then it %s", d->instance->why);
    size_t idle = 0;
    for (const glue_port *p = d->instance->rtl->design->ports; p->name; p++)
        if (p->direction == PORT_INPUT && !stimulus_drives(&d->stimulus, p))
            append(err->text, sizeof err->text, "%s %s",
                   idle++ ? "," : "\n  these inputs stay low, with no --clock, --reset or --set:",
                   p->name);
    if (d->stimulus.reset_count)
        append(err->text, sizeof err->text, "\n  a reset that is active low is --reset '!PORT'");
    return false;
}

bool design_play(design *d, pin_sink *sink, findings *notes, error *err) {
    d->player.sink = sink;
    d->in_reset = true;
    watch_ports(d);
    instance_run(d->instance, simulate, d);
    if (d->in_reset)
        play_first_levels(d);
    tell_changes(d);
    player_finish(&d->player);
    progress_clear(&d->progress);
    instance_finish(d->instance, "the design", WARNS, d->run.time, &d->notes);

    const bool has_failed = d->instance->state == STOPPED || d->instance->state == UNSETTLED;
    if (!has_failed && !check_activity(d, err))
        return false;
    sink->end(sink, d->run.time);
    findings_merge(notes, &d->notes);
    return true;
}

void design_close(design *d) {
    if (!d)
        return;
    for (size_t i = 0; i < d->watched_count; i++)
        free(d->watched[i].bits);
    free(d->watched);
    free(d->run.watched);
    free(d->ports.items);
    findings_free(&d->notes);
    player_free(&d->player);
    contents_free(&d->contents);
    stimulus_free(&d->stimulus);
    instance_destroy(d->instance);
    free(d);
}
