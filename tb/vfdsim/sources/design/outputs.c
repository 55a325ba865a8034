#include "sources/design/outputs.h"
#include "io/memory.h"
#include "sources/mapping/naming.h"
#include <stdlib.h>

/* Only the ports that the design may drive get a name, and so can be on a pin. */
bool outputs_start(outputs *o, const inputs *in, const board *b, findings *notes, error *err) {
    *o = (outputs){.inputs = in, .board = b};
    for (const glue_port *p = in->instance->rtl->design->ports; p->name; p++) {
        const unsigned width = port_width(p);
        *PUSH(o->ports.items, o->ports.count) =
            (struct source_port){.name = p->name, width, p->left, p->right};
        const uint32_t index = contents_add_wire(&o->contents, WIRE_LOGIC, width);
        g_autofree char *name =
            width > 1 ? format_text("%s[%d:%d]", p->name, p->left, p->right) : copy_text(p->name);
        if (p->direction != PORT_INPUT && !contents_add_channel(&o->contents, "", name, index, err))
            return false;
    }
    player_init(&o->player, &o->contents, notes);
    return o->contents.channel_count ||
           fail(err, "the top module has no outputs; give the design itself, not its bench, or "
                     "choose it with --top NAME");
}

static void watch_pad(outputs *o, port_part bit) {
    fill_bits(part_pads(o->inputs->instance->pads.watched, bit), true);
}

static bool moves_data(vfd_role role) {
    return role == VFD_ROLE_CLOCK || role == VFD_ROLE_LATCH || role == VFD_ROLE_SYNC ||
           role == VFD_ROLE_CLEAR;
}

static void watch_pin(outputs *o, port_part bit, const pin_binding *binding) {
    watch_pad(o, bit);
    const host_pin *pin = o->board->pins, *const end = pin + o->board->pin_count;
    while (pin < end && !(binding->word == HOST_WORD && host_mask(pin) & binding->mask))
        pin++;
    const vfd_port *input = pin < end ? port_of(o->board, pin) : NULL;
    if (pin < end && part_hides_z(bit))
        findings_add_about(
            o->player.notes, FINDING_UNKNOWN_INPUT, pin->name, 0,
            "%s may float, and this Verilator shows 0 while %s is z\n" HIDDEN_Z_ADVICE, pin->name,
            part_label(bit).text);
    if (input && moves_data(input->role))
        *PUSH(o->edge_pads, o->edge_pad_count) = (struct edge_pad){.pin = pin->name, bit};
}

static void watch_held(outputs *o, port_part part) {
    for (unsigned i = 0; part.port->direction == PORT_INOUT && i < part.width; i++) {
        const port_part bit = {part.port, part.low + i, 1};
        if (!parts_hold(&o->inputs->pulled, bit)) {
            watch_pad(o, bit);
            *PUSH(o->held, o->held_count) = (struct held_pad){.part = bit};
        }
    }
}

void outputs_watch(outputs *o) {
    const instance *in = o->inputs->instance;
    const player *p = &o->player;
    for (uint32_t i = 0; i < o->contents.wire_count; i++) {
        const port_part port = whole_port(&in->rtl->design->ports[i]);
        for (uint32_t b = p->first_pin_binding[i]; b; b = p->pin_bindings[b - 1].next)
            watch_pin(o, (port_part){port.port, p->pin_bindings[b - 1].bit, 1},
                      &p->pin_bindings[b - 1]);
        if (!o->ports.change && !player_wants(p, i))
            continue;
        struct watched_port *w = PUSH(o->watched, o->watched_count);
        *w = (struct watched_port){i, .bits = allocate(port.width + 1, 1)};
        w->levels = port.port->input ? part_drive(in, port) : part_pads(in->pads.levels, port);
        if (!port.port->input)
            w->floats = part_pads(in->pads.floats, port);
    }
    for (size_t i = 0; i < o->inputs->driven.count; i++)
        watch_held(o, o->inputs->driven.items[i]);
}

/* Returns whether they have changed. */
static bool read_bits(const struct watched_port *w) {
    bool changed = false;
    for (unsigned i = 0; i < w->levels.width; i++) {
        const bool floats = w->floats.bytes && bit_at(w->floats, i);
        const char level = "01zz"[2 * floats + bit_at(w->levels, i)];
        char *told = &w->bits[w->levels.width - 1 - i];
        changed |= *told != level;
        *told = level;
    }
    return changed;
}

/* A pad that rose more often than its level shows had a pulse. What happens at time 0 is only the
 * design's start. */
static void find_glitches(outputs *o, vfd_time time) {
    const glue_pads *pads = &o->inputs->instance->pads;
    for (struct edge_pad *e = o->edge_pads; e < o->edge_pads + o->edge_pad_count; e++) {
        const bool level = bit_at(part_pads(pads->levels, e->part), 0);
        const bool rises = bit_at(part_pads(pads->rises, e->part), 0);
        if (time && (rises != e->rises) != (level && !e->level))
            findings_add_about(
                o->player.notes, FINDING_GLITCH, e->pin, time,
                "%s has a pulse of no width, from %s\n"
                "This run ignores it, but in an FPGA it has some width, and the chip may take it. "
                "A gated clock such as clk & en is the usual cause. Drive the pin from a register.",
                e->pin, part_label(e->part).text);
        e->level = level;
        e->rises = rises;
    }
}

static void find_contention(outputs *o, vfd_time time) {
    const glue_pads *pads = &o->inputs->instance->pads;
    for (struct held_pad *h = o->held; h < o->held + o->held_count; h++) {
        const bool level = bit_at(part_pads(pads->levels, h->part), 0);
        const bool was_contended = h->contended;
        h->contended = level != bit_at(part_pads(pads->pulls, h->part), 0);
        if (h->contended && !was_contended)
            findings_add_about(o->player.notes, FINDING_CONTENTION, part_label(h->part).text, time,
                               "the design drives %s to %d while the board drives it to %d\n"
                               "The design's level counts. If both only ever pull it low, give "
                               "--pull %s=high.",
                               part_label(h->part).text, level, !level, part_label(h->part).text);
    }
}

bool outputs_tell(outputs *o, vfd_time time) {
    error never; /* time does not run backwards here, and the bits are valid */
    bool changed = false;
    player_advance(&o->player, time, &never);
    for (const struct watched_port *w = o->watched; w < o->watched + o->watched_count; w++) {
        if (!read_bits(w))
            continue;
        changed |= player_wants(&o->player, w->index);
        if (o->ports.change)
            o->ports.change(o->ports.listener, time, w->index, w->bits);
        if (w->levels.width == 1)
            player_level(&o->player, w->index, logic_levels[(uint8_t)*w->bits]);
        else
            player_bits(&o->player, w->index, w->bits, w->levels.width, &never);
    }
    o->floated |= o->player.words[HOST_WORD].unknown;
    find_glitches(o, time);
    find_contention(o, time);
    return changed;
}

void outputs_warn_of_floating(const outputs *o, vfd_time time) {
    const host_levels floating = o->player.words[HOST_WORD].unknown & ~o->player.known;
    for (const host_pin *pin = o->board->pins; pin < o->board->pins + o->board->pin_count; pin++)
        if (floating & host_mask(pin))
            findings_add_about(o->player.notes, FINDING_UNKNOWN_INPUT, pin->name, time,
                               "%s floats until the design first drives it\n"
                               "If the board pulls it, say so with --pull PORT=high or PORT=low.",
                               pin->name);
}

void outputs_free(outputs *o) {
    for (size_t i = 0; i < o->watched_count; i++)
        free(o->watched[i].bits);
    free(o->watched);
    free(o->edge_pads);
    free(o->held);
    free(o->ports.items);
    player_free(&o->player);
    contents_free(&o->contents);
}
