#include "tools/learn/wires.h"
#include <glib.h>
#include <string.h>

static const host_pin *add_grid(board *b, const char *typed, error *err) {
    char *name = g_ascii_strdown(typed + (*typed == '@'), -1);
    const host_pin *pin = NULL;
    if (!*name || name[strcspn(name, " \t\r\n,;#+|")] || strstr(name, ".."))
        error_set(err, NULL, 0, "'%s': name one signal at a time, as in --grid G4", typed);
    else if (board_pin(b, name))
        error_set(err, NULL, 0, "'%s' is a pin of the chip, or is given twice", typed);
    else
        pin = board_add_pin(b, name, err);
    g_free(name);
    return pin;
}

bool wires_list(wire_list *l, board *b, const char *const *grids, size_t grid_count, error *err) {
    size_t count = grid_count;
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        count += b->units[unit].chip->drivers;
    if (count > MAX_WIRES)
        return fail(err,
                    "learn takes a board of at most %d outputs, and does not learn dots: write "
                    "this tube's file by hand",
                    MAX_WIRES);

    *l = (wire_list){.b = b};
    unsigned wire = 0;
    for (unsigned unit = 0; unit < b->unit_count; unit++) {
        l->bus_units[unit] = bus_unit_describe(b, unit, NULL);
        l->first[unit] = wire;
        wire += b->units[unit].chip->drivers;
    }
    bus_units_measure(l->bus_units);
    for (; wire < count; wire++) {
        l->hosts |= wire_bit(wire);
        l->pins[wire] = add_grid(b, *grids++, err);
        if (!l->pins[wire])
            return error_locate(err, "--grid", 0);
    }
    return true;
}

label wire_label(const wire_list *l, unsigned wire) {
    if (l->pins[wire]) {
        label name = {"@"};
        append(name.text, sizeof name.text, "%s", l->pins[wire]->name);
        return name;
    }
    unsigned unit = l->b->unit_count - 1;
    while (wire < l->first[unit])
        unit--;
    label name = {""};
    append(name.text, sizeof name.text, "%s%s", l->inverted & wire_bit(wire) ? "!" : "",
           driver_label(l->b, unit, wire - l->first[unit]).text);
    return name;
}

/* The most bits that a unit was sent for one word; all there are, if that is not known. */
static uint64_t longest_word(const word_list *words, unsigned unit) {
    uint64_t bits = 0;
    for (const listed_word *w = words->items; w < words->items + words->count; w++)
        if (w->first.unit == unit && w->first.bits > bits)
            bits = w->first.bits;
    return bits ? bits : UINT64_MAX;
}

wire_set wires_written(const wire_list *l, const word_list *words) {
    wire_set wires = l->hosts;
    for (const bus_unit *t = l->bus_units; t < l->bus_units + l->b->unit_count; t++) {
        const uint64_t bits = longest_word(words, t->unit);
        if (bits >= t->reach)
            wires |= VFD_BITS(t->chip->drivers) << l->first[t->unit];
        else if (bits > t->before)
            wires |= bus_unit_latched(t, VFD_BITS(bits - t->before)) << l->first[t->unit];
    }
    return wires;
}

wire_set wires_ungated(const wire_list *l) {
    wire_set wires = 0;
    for (const bus_unit *t = l->bus_units; t < l->bus_units + l->b->unit_count; t++)
        wires |= (VFD_BITS(t->chip->drivers) & ~t->gated) << l->first[t->unit];
    return wires;
}
