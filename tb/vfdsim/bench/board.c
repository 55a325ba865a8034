#include "bench/board.h"
#include "bench/catalog.h"
#include "bench/supplies.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void list_ports(error *err, const vfd_port *ports) {
    for (; ports->name; ports++)
        append(err->text, sizeof err->text, " %s", ports->name);
}

bool board_add(board *b, const char *chip_name, uint64_t chain, error *err) {
    const vfd_chip *chip = catalog_find(chip_name, err);
    return chip && board_add_chip(b, chip, chain, err);
}

bool board_add_chip(board *b, const vfd_chip *chip, uint64_t chain, error *err) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        if (unit->chip != chip && strcmp(unit->chip->id, chip->id) == 0)
            return fail(err, "two different chips have the id %s; give one file another", chip->id);
    if (chain < 1 || chain > BOARD_MAX_UNITS - b->unit_count)
        return fail(err, "a chain or system has 1 to %d chips", BOARD_MAX_UNITS);
    if (chain > 1 && !vfd_role_port(chip, VFD_ROLE_SERIAL_OUT))
        return fail(err, "the %s has no dout, so it cannot be chained", chip->id);

    for (uint64_t n = 0; n < chain; n++) {
        board_unit *unit = PUSH(b->units, b->unit_count);
        unit->chip = chip;
        for (unsigned i = 0; chip->inputs[i].name; i++) {
            if (n && chip->inputs[i].role == VFD_ROLE_DATA)
                unit->inputs[i] = (net){NET_LINK, .unit = b->unit_count - 2, .shift = VFD_DOUT_BIT};
            else
                append(unit->inputs[i].name, PIN_NAME_SIZE, "%s", chip->inputs[i].name);
        }
    }
    return true;
}

bool board_split(const board *b, const char **name, unsigned *unit, error *err) {
    const char *text = *name;
    const size_t digits = text[0] == 'u' ? strspn(text + 1, "0123456789") : 0;
    if (!digits || text[1 + digits] != '.')
        return true;
    const unsigned long index = strtoul(text + 1, NULL, 10);
    if (index >= b->unit_count)
        return fail(err, "no unit for '%s': the last is u%u", text, b->unit_count - 1);
    *unit = (unsigned)index;
    *name = text + digits + 2;
    return true;
}

/* Reads the "3" or "[3]" that follows a port's name. */
static bool read_index(const char *text, unsigned long *index) {
    const bool bracket = *text == '[';
    if (!isdigit((unsigned char)text[bracket]))
        return false;
    char *end;
    *index = strtoul(text + bracket, &end, 10);
    return strcmp(end, bracket ? "]" : "") == 0;
}

bool board_output(const board *b, const char *name, output_ref *found, error *err) {
    *found = (output_ref){0};
    if (!board_split(b, &name, &found->unit, err))
        return false;
    const vfd_chip *chip = b->units[found->unit].chip;
    for (const vfd_port *port = chip->outputs; port->name; port++) {
        const size_t length = strlen(port->name);
        unsigned long index;
        if (strncmp(name, port->name, length) != 0)
            continue;
        *found = (output_ref){found->unit, port, port->shift, port->width};
        if (!name[length])
            return true;
        if (port->width == 1 || !read_index(name + length, &index))
            continue;
        if (index < port->first || index >= port->first + port->width)
            return fail(err, "the %s has no %s: it has %s[%u] to %s[%u]", chip->id, name,
                        port->name, port->first, port->name, port->first + port->width - 1);
        found->shift += (unsigned)index - port->first;
        found->width = 1;
        return true;
    }
    error_set(err, NULL, 0, "the %s has no output '%s'; it has", chip->id, name);
    list_ports(err, chip->outputs);
    return false;
}

static bool read_analog(const vfd_chip *chip, const char *source, const vfd_port *input, net *found,
                        error *err) {
    int32_t mv;
    if (!parse_analog_mv(source, &mv, err))
        return false;
    *found = (net){NET_CONSTANT, .level = analog_code(mv, input->width)};
    return mv <= chip->electrical->vbb_mv.max ||
           fail(err, "%s does not fit %s, which goes no higher than the supply", source,
                input->name);
}

static bool read_net(const board *b, const vfd_chip *chip, const char *source,
                     const vfd_port *input, net *found, error *err) {
    if (isdigit((unsigned char)source[0]) && input->role == VFD_ROLE_ANALOG)
        return read_analog(chip, source, input, found, err);
    if (isdigit((unsigned char)source[0])) {
        uint64_t level;
        if (!parse_integer(source, &level, err))
            return false;
        *found = (net){NET_CONSTANT, .level = (uint32_t)level};
        return level <= VFD_BITS(input->width) ||
               fail(err, "%s does not fit %s", source, input->name);
    }
    if (strchr(source, '.')) {
        output_ref output;
        if (!board_output(b, source, &output, err))
            return false;
        *found = (net){NET_LINK, .unit = output.unit, .shift = output.shift};
        return (output.width == 1 && input->width == 1) ||
               fail(err, "a link joins one output bit to a 1-bit input");
    }
    const size_t length = strspn(source, "abcdefghijklmnopqrstuvwxyz_0123456789");
    if (!length || source[length] || length >= PIN_NAME_SIZE)
        return fail(err, "'%s' is no pin name: use up to %d of a-z, 0-9 and _, or uN.OUTPUT",
                    source, PIN_NAME_SIZE - 1);
    *found = (net){.kind = NET_HOST};
    memcpy(found->name, source, length);
    return true;
}

bool board_wire(board *b, const char *input, const char *source, error *err) {
    unsigned only = BOARD_MAX_UNITS, wired = 0;
    const char *name = input;
    if (!board_split(b, &name, &only, err))
        return false;
    for (unsigned u = 0; u < b->unit_count; u++) {
        const vfd_port *ports = b->units[u].chip->inputs, *port = vfd_port_find(ports, name);
        if (!port || (only != BOARD_MAX_UNITS && only != u))
            continue;
        if (!read_net(b, b->units[u].chip, source, port, &b->units[u].inputs[port - ports], err))
            return false;
        wired++;
    }
    return wired || fail(err, "there is no input '%s' to wire", input);
}

const host_pin *board_pin(const board *b, const char *name) {
    for (unsigned i = 0; i < b->pin_count; i++)
        if (strcmp(b->pins[i].name, name) == 0)
            return &b->pins[i];
    return NULL;
}

static bool attach(board *b, net *n, const vfd_port *input, bool optional, error *err) {
    const host_pin *known = board_pin(b, n->name);
    if (!known) {
        const host_pin *last = b->pin_count ? &b->pins[b->pin_count - 1] : NULL;
        const unsigned shift = last ? last->shift + last->width : 0;
        if (shift + input->width > BOARD_MAX_PINS)
            return fail(err, "the host pins take more than %d bits", BOARD_MAX_PINS);
        known = &b->pins[b->pin_count];
        b->pins[b->pin_count] = (host_pin){.shift = shift, .width = input->width, .optional = true};
        memcpy(b->pins[b->pin_count++].name, n->name, PIN_NAME_SIZE);
    }
    b->pins[known - b->pins].optional &= optional;
    if (input->role == VFD_ROLE_CLEAR && input->active_low)
        b->idle |= host_mask(known);
    n->shift = known->shift;
    return known->width == input->width ||
           fail(err, "pin '%s' is wired to inputs of different widths", n->name);
}

const host_pin *board_add_pin(board *b, const char *name, error *err) {
    net n = {NET_HOST};
    if (strlen(name) >= PIN_NAME_SIZE) {
        error_set(err, NULL, 0, "a pin's name has at most %d characters", PIN_NAME_SIZE - 1);
        return NULL;
    }
    append(n.name, sizeof n.name, "%s", name);
    return attach(b, &n, &(vfd_port){.width = 1}, false, err) ? board_pin(b, name) : NULL;
}

/* A chip that cannot run on the usual supply is taken to be in the middle of its range. */
static unsigned usual_vcc(const vfd_chip *chip) {
    const vfd_range range = chip->electrical->vcc_mv;
    const bool fits = range.min <= VFD_VCC_DEFAULT_MV && VFD_VCC_DEFAULT_MV <= range.max;
    return fits || !range.source ? VFD_VCC_DEFAULT_MV : (unsigned)(range.min + range.max) / 2;
}

bool board_finish(board *b, unsigned vcc_mv, error *err) {
    b->vcc_mv = vcc_mv ? vcc_mv : b->unit_count ? usual_vcc(b->units->chip) : VFD_VCC_DEFAULT_MV;
    for (board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        const vfd_chip *chip = unit->chip;
        if (!unit->vcc_mv)
            unit->vcc_mv = vcc_mv ? vcc_mv : usual_vcc(chip);
        for (unsigned i = 0; chip->inputs[i].name; i++)
            if (unit->inputs[i].kind == NET_HOST &&
                !attach(b, &unit->inputs[i], &chip->inputs[i],
                        chip->optional & vfd_port_mask(&chip->inputs[i]), err))
                return false;
    }
    return true;
}

void board_free(board *b) {
    free(b->units);
    *b = (board){0};
}

vfd_inputs board_inputs(const board_unit *unit, host_levels levels, const vfd_outputs *outputs) {
    uint64_t inputs = 0;
    const net *n = unit->inputs;
    for (const vfd_port *port = unit->chip->inputs; port->name; port++, n++) {
        const uint64_t word = n->kind == NET_HOST   ? levels
                              : n->kind == NET_LINK ? outputs[n->unit]
                                                    : n->level;
        inputs |= (word >> n->shift & VFD_BITS(port->width)) << port->shift;
    }
    return (vfd_inputs)inputs;
}

vfd_inputs board_linked(const board_unit *unit) {
    vfd_inputs linked = 0;
    for (unsigned i = 0; unit->chip->inputs[i].name; i++)
        if (unit->inputs[i].kind == NET_LINK)
            linked |= 1U << unit->chip->inputs[i].shift;
    return linked;
}

const net *board_link(const board_unit *unit, vfd_role role) {
    const vfd_port *port = vfd_role_port(unit->chip, role);
    const net *n = port ? &unit->inputs[port - unit->chip->inputs] : NULL;
    return n && n->kind == NET_LINK ? n : NULL;
}

label output_label(const vfd_chip *chip, unsigned bit) {
    const vfd_port *port = vfd_port_at(chip->outputs, bit);
    label l;
    snprintf(l.text, sizeof l.text, port->width > 1 ? "%s[%u]" : "%s", port->name,
             bit - port->shift + port->first);
    return l;
}

label driver_label(const board *b, unsigned unit, unsigned bit) {
    const vfd_port *port = vfd_port_at(b->units[unit].chip->outputs, bit);
    label l = {""};
    if (b->unit_count > 1)
        append(l.text, sizeof l.text, "u%u.", unit);
    append(l.text, sizeof l.text, "%s%u", port->name, bit - port->shift + port->first);
    return l;
}

static bool is_new_kind(const board *b, unsigned unit) {
    unsigned first = 0;
    while (b->units[first].chip != b->units[unit].chip)
        first++;
    return first == unit;
}

label board_label(const board *b) {
    label l = {""};
    for (unsigned u = 0; u < b->unit_count; u++)
        if (is_new_kind(b, u))
            append(l.text, sizeof l.text, "%s%s", u ? "+" : "", b->units[u].chip->id);
    return l;
}
