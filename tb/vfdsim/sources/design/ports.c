#include "sources/design/ports.h"
#include "io/quantity.h"
#include "sources/mapping/contents.h"
#include <stdlib.h>
#include <string.h>

const glue_port *find_port(const rtl *r, const char *name) {
    const glue_port *found = NULL;
    for (const glue_port *p = r->design->ports; p->name; p++)
        if (found ? strcmp(p->name, name) == 0 : strcasecmp(p->name, name) == 0)
            found = p;
    return found;
}

void append_port_names(const rtl *r, port_direction left_out, error *err) {
    size_t count = 0;
    for (const glue_port *p = r->design->ports; p->name; p++)
        if (p->direction != left_out)
            append(err->text, sizeof err->text, "%s %s", count++ ? "," : "", p->name);
    if (!count)
        append(err->text, sizeof err->text, " none");
}

/* `part->port` is null if there is no such port. */
bool find_part(const rtl *r, const char *text, size_t length, port_part *part, error *err) {
    g_autofree char *name = g_strndup(text, length);
    const glue_port *p = find_port(r, name);
    int64_t one, other;
    const size_t stem = p ? 0 : split_range(name, &one, &other);
    if (stem) {
        name[stem] = '\0';
        p = find_port(r, name);
    }
    *part = p ? whole_port(p) : (port_part){0};
    if (!p)
        return fail(err, "the top module has no port '%s'", name);
    if (!stem)
        return true;
    if (MIN(one, other) < MIN(p->left, p->right) || MAX(one, other) > MAX(p->left, p->right))
        return fail(err, "%.*s lies outside %s[%d:%d]", (int)length, text, p->name, p->left,
                    p->right);
    part->low = (unsigned)MIN(llabs(one - p->right), llabs(other - p->right));
    part->width = (unsigned)range_width(one, other);
    return true;
}

bool find_input_part(const rtl *r, const char *text, size_t length, port_part *part, error *err) {
    const bool found = find_part(r, text, length, part, err);
    if (part->port && part->port->direction != PORT_OUTPUT)
        return found;
    error_set(err, NULL, 0, "the top module has no input '%.*s'; its inputs are", (int)length,
              text);
    append_port_names(r, PORT_OUTPUT, err);
    return false;
}

bool read_setting(const rtl *r, const char *text, port_part *part, uint64_t *value, error *err) {
    const char *equals = strrchr(text, '=');
    return find_input_part(r, text, (size_t)(equals - text), part, err) &&
           parse_integer(equals + 1, value, err) &&
           (part->width >= 64 || *value <= VFD_BITS(part->width) ||
            fail(err, "%s does not fit %s, which has a width of %u", equals + 1,
                 part_label(*part).text, part->width));
}

bool part_hides_z(port_part part) {
    return part.low < 64 && part.port->hides_z >> part.low << (64 - MIN(part.width, 64));
}

label part_label(port_part part) {
    const glue_port *p = part.port;
    const int step = p->left < p->right ? -1 : 1, right = p->right + step * (int)part.low;
    label name = {""};
    append(name.text, sizeof name.text, "%s", p->name);
    if (part.width == 1 && port_width(p) > 1)
        append(name.text, sizeof name.text, "[%d]", right);
    else if (part.width < port_width(p))
        append(name.text, sizeof name.text, "[%d:%d]", right + step * ((int)part.width - 1), right);
    return name;
}

bit_range part_drive(const instance *in, port_part part) {
    if (part.port->input)
        return (bit_range){part.port->input(in->model), part.low, part.width};
    fill_bits(part_pads(in->pads.pulled, part), true);
    return part_pads(in->pads.pulls, part);
}

uint64_t load_bits(bit_range r) {
    const unsigned width = MIN(r.width, 64);
    uint64_t value = 0;
    for (unsigned bit = 0; bit < width; bit += 8 - (r.first + bit) % 8)
        value |= (uint64_t)(r.bytes[(r.first + bit) / 8] >> (r.first + bit) % 8) << bit;
    return width < 64 ? value & VFD_BITS(width) : value;
}

static void set_bit(bit_range r, unsigned bit, bool level) {
    r.bytes[(r.first + bit) / 8] ^= (uint8_t)((bit_at(r, bit) ^ level) << (r.first + bit) % 8);
}

void store_bits(bit_range r, uint64_t value) {
    for (unsigned bit = 0; bit < r.width; bit++, value >>= 1)
        set_bit(r, bit, value & 1);
}

void fill_bits(bit_range r, bool level) {
    for (unsigned bit = 0; bit < r.width; bit++)
        set_bit(r, bit, level);
}
