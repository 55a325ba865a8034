#include "sources/mapping/naming.h"
#include "bench/levels.h"
#include "io/memory.h"
#include "io/strings.h"
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool has_word(const char *words, const char *word) {
    for (size_t length; words && *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (strncasecmp(words, word, length) == 0 && !word[length])
            return true;
    }
    return false;
}

/* The first input that `pin` drives, of those with `role` if it is not VFD_ROLE_NONE. */
static const vfd_port *driven_port(const board *b, const host_pin *pin, vfd_role role,
                                   unsigned *unit) {
    for (*unit = 0; *unit < b->unit_count; ++*unit) {
        const board_unit *u = &b->units[*unit];
        for (unsigned i = 0; u->chip->inputs[i].name; i++)
            if (u->inputs[i].kind == NET_HOST && u->inputs[i].shift == pin->shift &&
                (!role || u->chip->inputs[i].role == role))
                return &u->chip->inputs[i];
    }
    return NULL;
}

const vfd_port *port_of(const board *b, const host_pin *pin) {
    unsigned unit;
    return driven_port(b, pin, VFD_ROLE_NONE, &unit);
}

static bool is_named(const channel *c, const host_pin *pin) {
    return c->kind == WIRE_LOGIC && c->width == pin->width &&
           strcasecmp(own_name(c), pin->name) == 0;
}

static const channel *input_beside(const naming *n, const channel *clock, const host_pin *pin) {
    return find_beside(&n->scopes, clock, pin->name, pin->width);
}

/* Whether the scope that is the first `length` bytes of `path` holds a signal. */
static bool scope_has(const naming *n, const char *path, size_t length, const char *name,
                      unsigned width) {
    char whole[sizeof(selection_name) + 2 * (size_t)PIN_NAME_SIZE];
    snprintf(whole, sizeof whole, "%.*s%s", (int)length, path, name);
    return find_path(&n->scopes, whole, width);
}

/* The length of the scope of one of our Verilog checkers that holds `c`, at any depth; or 0. A
 * bench may well have its own `violations`, and call its checker `core`. */
static size_t checker_around(const naming *n, const channel *c) {
    char inner_clock[2 * PIN_NAME_SIZE];
    snprintf(inner_clock, sizeof inner_clock, "core.%s", n->clock->name);
    for (const char *dot = c->path; (dot = strchr(dot, '.'));) {
        const size_t length = (size_t)(++dot - c->path);
        if (scope_has(n, c->path, length, "violations", 32) &&
            scope_has(n, c->path, length, "core.violations", 32) &&
            !scope_has(n, c->path, length, inner_clock, 1))
            return length;
    }
    return 0;
}

bool is_in_checker(const naming *n, const channel *c) {
    return checker_around(n, c);
}

static size_t count_paths(const contents *all, const char *pattern) {
    size_t count = 0;
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++)
        count += fnmatch(pattern, c->path, 0) == 0;
    return count;
}

bool checkers_skip_delays(const contents *all) {
    const size_t skipping = count_paths(all, "*.values_only.unused");
    return skipping && skipping == count_paths(all, "*.core.model_inputs");
}

/* 0 if the scope of `clock` is not the chip. A checker only watches the chip, and so is the least.
 * Then more outputs are better, and the name u0 is best. */
static int instance_rank(const naming *n, const channel *clock, host_levels given) {
    const board *b = n->board;
    for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++)
        if (!pin->optional && !(given & host_mask(pin)) && port_of(b, pin) &&
            !input_beside(n, clock, pin))
            return 0;
    const char *name = own_name(clock);
    const size_t scope = (size_t)(name - clock->path), checker = checker_around(n, clock);
    if (checker)
        return checker == scope;
    int outputs = 0;
    for (const vfd_port *port = b->units[0].chip->outputs; port->name; port++)
        outputs += find_beside(&n->scopes, clock, port->name, port->width) != NULL;
    const bool is_u0 =
        scope >= 3 && strncmp(name - 3, "u0.", 3) == 0 && (scope == 3 || name[-4] == '.');
    return outputs ? 1 + outputs + 10 * is_u0 : 0;
}

static bool is_within(const channel *inner, const channel *outer) {
    return strncmp(inner->path, outer->path, (size_t)(own_name(outer) - outer->path)) == 0;
}

/* A pin that may be left open reaches a wrapper's core through its pull, as another signal. */
static bool same_inputs(const naming *n, const channel *a, const channel *b, host_levels given) {
    const bool nested = is_within(a, b) || is_within(b, a);
    const host_levels pulled =
        levels_pulled(n->board, PULLED_LOW) | levels_pulled(n->board, PULLED_HIGH);
    for (const host_pin *pin = n->board->pins; pin < n->board->pins + n->board->pin_count; pin++) {
        if (nested && (pin->optional || pulled & host_mask(pin)))
            continue;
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
        if (!found || own_name(c) - c->path < own_name(found) - found->path)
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

/* The ports of an exported display, which go by a pin's role whatever the chip's pins are called.
 */
#define ROLE_NAMES "vfd_clk vfd_din vfd_load vfd_blank"

/* The name without what only marks it as an output, as in o_sclk and sclk_o, and with one
 * underscore for the two that Amaranth writes. */
static label without_marks(const char *name) {
    label plain = {""};
    char *to = plain.text;
    for (name += strncasecmp(name, "o_", 2) == 0 ? 2 : 0;
         *name && to + 1 < plain.text + sizeof plain.text; name++)
        if (*name != '_' || name[1] != '_')
            *to++ = *name;
    if (to - plain.text > 2 && strcasecmp(to - 2, "_o") == 0)
        to[-2] = '\0';
    return plain;
}

/* Any name of a pin may follow "vfd_". A pin that the wiring has named otherwise, such as load1,
 * does not take its port's aliases. */
static bool is_alias(const naming *n, const channel *c, const host_pin *pin, const vfd_port *port) {
    const label plain = n->drops_marks ? without_marks(own_name(c)) : (label){""};
    const char *name = n->drops_marks ? plain.text : own_name(c);
    const char *bare = strncasecmp(name, "vfd_", 4) == 0 ? name + 4 : name;
    if (!port || c->kind != WIRE_LOGIC || c->width != pin->width ||
        names_a_pin(n->board, own_name(c)))
        return false;
    if (names_a_pin(n->board, bare) && name_place(ROLE_NAMES, name) < 0)
        return strcasecmp(bare, pin->name) == 0;
    return (has_word(port->aliases, name) || has_word(port->aliases, bare)) &&
           (strcmp(port->name, pin->name) == 0 || has_word(port->aliases, pin->name));
}

/* The length of the "vfd_" in vfd_clk; 0 if the name has no such prefix. */
static size_t prefix_length(const channel *c) {
    const char *name = own_name(c), *mark = strchr(name, '_');
    return mark ? (size_t)(mark + 1 - name) : 0;
}

/* Of vfd_clk and the same port further down the design, the upper one is nearer to the pin. */
static int nearness(const channel *c) {
    int depth = 0;
    for (const char *at = c->path; at < own_name(c); at++)
        depth += strchr("./|", *at) != NULL;
    return prefix_length(c) ? -depth : 0;
}

/* With a `sibling`, only the aliases that have its prefix count. */
static shortlist find_aliases(const naming *n, const host_pin *pin, const channel *sibling) {
    shortlist list = {0};
    const contents *all = n->contents;
    const vfd_port *port = port_of(n->board, pin);
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++)
        if (is_alias(n, c, pin, port) &&
            (!sibling || strncasecmp(own_name(c), own_name(sibling), prefix_length(sibling)) == 0))
            offer(&list, select_whole(c), sibling ? nearness(c) : 0);
    return list;
}

shortlist find_by_alias(const naming *n, const host_pin *pin) {
    return find_aliases(n, pin, NULL);
}

static shortlist find_by_name(const naming *n, const host_pin *pin) {
    shortlist list = {0};
    const contents *all = n->contents;
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++)
        if (is_named(c, pin))
            offer(&list, select_whole(c), 0);
    return list;
}

static const host_pin *data_pin(const board *b) {
    unsigned unit;
    for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++)
        if (driven_port(b, pin, VFD_ROLE_DATA, &unit) || driven_port(b, pin, VFD_ROLE_SYNC, &unit))
            return pin;
    return NULL;
}

/* A design calls its system clock clk, and may have a `load` or a `data` of its own. If it has both
 * vfd_clk and vfd_din, then the names with that prefix are the chip's. */
static const channel *find_family(const naming *n) {
    const contents *all = n->contents;
    const host_pin *data = data_pin(n->board);
    const vfd_port *port = n->clock ? port_of(n->board, n->clock) : NULL;
    const channel *found = NULL;
    for (const channel *c = all->channels; data && c < all->channels + all->channel_count; c++) {
        if (!is_alias(n, c, n->clock, port) || !prefix_length(c) ||
            (found && strncasecmp(own_name(c), own_name(found), prefix_length(found)) == 0) ||
            !find_aliases(n, data, c).count)
            continue;
        if (found)
            return NULL;
        found = c;
    }
    /* spi_clk may be for another device, beside a chip whose pins all bear their own names. */
    bool whole = true, plain = true;
    for (const host_pin *pin = n->board->pins; pin < n->board->pins + n->board->pin_count; pin++) {
        whole &= pin->optional || !port_of(n->board, pin) || find_aliases(n, pin, found).count;
        plain &= pin->optional || find_by_name(n, pin).count;
    }
    return whole || !plain ? found : NULL;
}

/* vfdsim's own dump has each pin under the name of a port that it drives. */
static const channel *find_in_own_dump(const naming *n, const host_pin *pin) {
    unsigned unit;
    const vfd_port *port = driven_port(n->board, pin, VFD_ROLE_NONE, &unit);
    char path[64];
    snprintf(path, sizeof path, "u%u.%s", unit, port ? port->name : "");
    return find_path(&n->scopes, path, pin->width);
}

/* A pin that drives no chip, such as a grid of the tube, is named as --pin would name a signal. */
static shortlist find_extra(const naming *n, const host_pin *pin) {
    const shortlist list = find_named(n->contents, pin->name);
    const bool fits = list.count && list.best.channel->kind == WIRE_LOGIC &&
                      range_width(list.best.high, list.best.low) == pin->width;
    return fits ? list : (shortlist){0};
}

shortlist find_input(const naming *n, const host_pin *pin) {
    if (!port_of(n->board, pin))
        return find_extra(n, pin);
    shortlist list = {0};
    const channel *known = n->own_dump ? find_in_own_dump(n, pin) : NULL;
    if (!known && n->instance)
        known = input_beside(n, n->instance, pin);
    if (known)
        offer(&list, select_whole(known), 0);
    if (known || n->instance)
        return list;
    if (n->family)
        list = find_aliases(n, pin, n->family);
    if (!list.count)
        list = find_by_name(n, pin);
    if (!list.count)
        list = find_by_alias(n, pin);
    naming loose = *n;
    loose.drops_marks = true;
    return list.count ? list : find_by_alias(&loose, pin);
}

naming naming_start(const contents *all, const board *b) {
    naming n = {all, b, .scopes = index_scopes(all)};
    unsigned unit;
    for (const host_pin *pin = b->pins + b->pin_count; pin-- > b->pins;)
        if (driven_port(b, pin, VFD_ROLE_CLOCK, &unit)) {
            n.clocks |= host_mask(pin);
            n.clock = pin;
        }
    for (uint32_t i = 0; i < all->channel_count; i++)
        n.own_dump |= strncmp(all->channels[i].path, "u0.violation.", strlen("u0.violation.")) == 0;
    const host_pin *data = data_pin(b);
    n.drops_marks = data && !find_by_name(&n, data).count && !find_by_alias(&n, data).count;
    n.family = find_family(&n);
    return n;
}

void naming_free(naming *n) {
    free(n->scopes.sorted);
}
