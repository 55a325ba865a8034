#include "sources/capture/naming.h"
#include "io/memory.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Names that leave the polarity open, such as CS and OE, are left out; so are outputs' names. */
static const struct {
    const char *pins, *aliases;
} families[] = {
    {"clk", "clock sck sclk srclk shcp sh_cp spi_clk spi_sck spi_sclk vfd_clk"},
    {"din", "data mosi copi pico sdi si sin ser data_in spi_mosi vfd_din vfd_data"},
    {"load strobe stb", "load strobe stb latch lat le ld rclk stcp st_cp vfd_load vfd_strobe"},
    {"blank", "bl blk blnk blanking vfd_blank"},
    {"gren", "grid_en grid_enable vfd_blank"},
};

static bool has_word(const char *words, const char *word) {
    for (size_t length; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (strncasecmp(words, word, length) == 0 && !word[length])
            return true;
    }
    return false;
}

/* The first input that `pin` drives. */
static const vfd_port *driven_port(const board *b, const host_pin *pin, vfd_inputs among,
                                   unsigned *unit) {
    for (*unit = 0; *unit < b->unit_count; ++*unit) {
        const board_unit *u = &b->units[*unit];
        for (unsigned i = 0; u->chip->inputs[i].name; i++)
            if (u->inputs[i].kind == NET_HOST && u->inputs[i].shift == pin->shift &&
                vfd_port_mask(&u->chip->inputs[i]) & among)
                return &u->chip->inputs[i];
    }
    return NULL;
}

naming naming_start(const contents *all, const board *b) {
    naming n = {all, b, .scopes = index_scopes(all)};
    unsigned unit;
    for (const host_pin *pin = b->pins + b->pin_count; pin-- > b->pins;)
        if (driven_port(b, pin, VFD_CLK, &unit)) {
            n.clocks |= host_mask(pin);
            n.clock = pin;
        }
    for (uint32_t i = 0; i < all->channel_count; i++)
        n.own_dump |= strncmp(all->channels[i].path, "u0.violation.", strlen("u0.violation.")) == 0;
    return n;
}

void naming_free(naming *n) {
    free(n->scopes.sorted);
}

static bool is_named(const channel *c, const host_pin *pin) {
    return c->kind == WIRE_LOGIC && c->width == pin->width && strcasecmp(c->name, pin->name) == 0;
}

static const channel *input_beside(const naming *n, const channel *clock, const host_pin *pin) {
    return find_beside(&n->scopes, clock, pin->name, pin->width);
}

/* 0 if the scope of `clock` is not the chip. More outputs are better, and the name u0 is best. */
static int instance_rank(const naming *n, const channel *clock, host_levels given) {
    const board *b = n->board;
    for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++)
        if (!pin->optional && !(given & host_mask(pin)) && !input_beside(n, clock, pin))
            return 0;
    int outputs = 0;
    for (const vfd_port *port = b->units[0].chip->outputs; port->name; port++)
        outputs += find_beside(&n->scopes, clock, port->name, port->width) != NULL;
    const size_t scope = (size_t)(clock->name - clock->path);
    const bool is_u0 = scope >= 3 && strncmp(clock->name - 3, "u0.", 3) == 0 &&
                       (scope == 3 || clock->name[-4] == '.');
    return outputs && is_u0 ? outputs + 10 : outputs;
}

static bool same_inputs(const naming *n, const channel *a, const channel *b, host_levels given) {
    for (const host_pin *pin = n->board->pins; pin < n->board->pins + n->board->pin_count; pin++) {
        const channel *x = input_beside(n, a, pin), *y = input_beside(n, b, pin);
        if (x && y && !(given & host_mask(pin)) && !same_signal(select_whole(x), select_whole(y)))
            return false;
    }
    return true;
}

void find_instance(naming *n, host_levels given, const channel *clock) {
    const contents *all = n->contents;
    const channel *found = NULL;
    int best = 1;
    bool ambiguous = false;
    for (const channel *c = all->channels; n->clock && c < all->channels + all->channel_count;
         c++) {
        const int rank =
            (clock ? c == clock : is_named(c, n->clock)) ? instance_rank(n, c, given) : 0;
        if (rank < best)
            continue;
        if (rank > best)
            found = NULL;
        ambiguous = found && (ambiguous || !same_inputs(n, found, c, given));
        /* Of a wrapper and its core, the wrapper has the real outputs. */
        if (!found || c->name - c->path < found->name - found->path)
            found = c;
        best = rank;
    }
    n->instance = ambiguous ? NULL : found;
}

static bool names_a_pin(const board *b, const char *name) {
    for (unsigned i = 0; i < b->pin_count; i++)
        if (strcasecmp(b->pins[i].name, name) == 0)
            return true;
    return false;
}

shortlist find_by_alias(const naming *n, const host_pin *pin) {
    shortlist list = {0};
    const contents *all = n->contents;
    for (size_t i = 0; i < COUNT(families); i++) {
        if (!has_word(families[i].pins, pin->name))
            continue;
        for (const channel *c = all->channels; c < all->channels + all->channel_count; c++)
            if (c->kind == WIRE_LOGIC && c->width == 1 && has_word(families[i].aliases, c->name) &&
                !names_a_pin(n->board, c->name))
                offer(&list, select_whole(c), 0);
    }
    return list;
}

/* vfdsim's own dump has each pin under the name of a port that it drives. */
static const channel *find_in_own_dump(const naming *n, const host_pin *pin) {
    unsigned unit;
    const vfd_port *port = driven_port(n->board, pin, ~(vfd_inputs)0, &unit);
    char path[64];
    snprintf(path, sizeof path, "u%u.%s", unit, port ? port->name : "");
    return find_path(&n->scopes, path, pin->width);
}

shortlist find_input(const naming *n, const host_pin *pin) {
    shortlist list = {0};
    const channel *known = n->own_dump ? find_in_own_dump(n, pin) : NULL;
    if (!known && n->instance)
        known = input_beside(n, n->instance, pin);
    if (known)
        offer(&list, select_whole(known), 0);
    if (known || n->instance)
        return list;
    const contents *all = n->contents;
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++)
        if (is_named(c, pin))
            offer(&list, select_whole(c), 0);
    return list.count ? list : find_by_alias(n, pin);
}
