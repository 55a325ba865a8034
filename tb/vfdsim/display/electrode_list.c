#include "display/electrode_list.h"
#include "io/memory.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    electrode_list *list;
    uint64_t line;
    tube_layout *w;
    board *b;
    error *err;
    bool inverted; /* the present item starts with ! */
} context;

static bool find_driver(const context *c, const char *name, output_ref *found) {
    if (*name == '!' && !c->inverted)
        return fail(c->err, "put the ! before the whole entry, as in !out1..out4 or !out1+out2");
    name += *name == '!';
    if (!board_output(c->b, name, found, c->err))
        return false;
    if (found->width > 1)
        return fail(c->err, "'%s' is %u outputs: name one, such as %s%u", name, found->width, name,
                    found->port->first);
    return (VFD_DRIVERS >> found->shift & 1) ||
           fail(c->err, "'%s' is a logic output, which cannot drive a tube", name);
}

static bool add_item(const context *c, unsigned number) {
    if (c->list->count == MAX_DIGITS * MAX_COLUMNS)
        return fail(c->err, "a tube has at most %d digits", MAX_DIGITS);
    *PUSH(c->list->items, c->list->count) = number;
    return true;
}

static bool add_electrode(const context *c) {
    *PUSH(c->w->electrodes, c->w->electrode_count) =
        (electrode){.inverted = c->inverted, .line = c->line};
    return add_item(c, c->w->electrode_count - 1);
}

static const electrode *electrode_on_host(const tube_layout *w, const host_pin *pin) {
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        if (e->host & host_mask(pin))
            return e;
    return NULL;
}

static bool wired_already(const context *c, const char *name, const electrode *holder) {
    return fail(c->err, "%s is wired already, on line %" PRIu64, name, holder->line);
}

static bool share(const context *c, const electrode *holder) {
    if (holder->inverted != c->inverted)
        return fail(c->err, "line %" PRIu64 " has %s: write it the same way here", holder->line,
                    holder->name.text);
    return add_item(c, (unsigned)(holder - c->w->electrodes));
}

/* Joins an output to the newest electrode. */
static bool add_pin(const context *c, const output_ref *output) {
    const label name = driver_label(c->b, output->unit, output->shift);

    electrode *const newest = &c->w->electrodes[c->w->electrode_count - 1];
    const electrode *holder = electrode_on(c->w, output->unit, output->shift);
    if (holder)
        return wired_already(c, name.text, holder);
    if (newest->pin_count == MAX_TIED)
        return fail(c->err, "at most %d outputs can be tied together", MAX_TIED);

    const char *joint = !newest->pin_count ? (c->inverted ? "!" : "") : newest->diodes ? "|" : "+";
    append(newest->name.text, sizeof name.text, "%s%s", joint, name.text);
    newest->pins[newest->pin_count].unit = output->unit;
    newest->pins[newest->pin_count++].bit = output->shift;
    return true;
}

/* Moves `at` to the next output of a run. After a port's last comes the next chip's first. */
static bool step_run(const context *c, output_ref *at, bool up) {
    if (at->shift != at->port->shift + (up ? at->port->width - 1 : 0)) {
        at->shift += up ? 1 : -1U;
        return true;
    }
    at->unit += up ? 1 : -1U;
    const vfd_chip *chip = c->b->units[at->unit].chip;
    for (const vfd_port *port = chip->outputs; port->name; port++)
        if (strcmp(port->name, at->port->name) == 0) {
            at->port = port;
            at->shift = port->shift + (up ? 0 : port->width - 1);
            return true;
        }
    return fail(c->err, "the run crosses u%u, and the %s has no '%s'", at->unit, chip->id,
                at->port->name);
}

static bool read_range(const context *c, const char *first, const char *last) {
    output_ref at, end;
    if (!find_driver(c, first, &at) || !find_driver(c, last, &end))
        return false;
    if (strcmp(at.port->name, end.port->name) != 0)
        return fail(c->err, "the ends of %s..%s are not on one port", first, last);
    /* An end with no unit is on u0, which a writer of u1.out4..out9 does not mean. */
    if (at.unit != end.unit && !strchr(last, '.'))
        return fail(c->err, "%s is on u0: name the unit at both ends of %s..%s", last, first, last);
    const bool up = at.unit == end.unit ? at.shift < end.shift : at.unit < end.unit;
    while (add_electrode(c) && add_pin(c, &at)) {
        if (at.unit == end.unit && at.shift == end.shift)
            return true;
        if (!step_run(c, &at, up))
            return false;
    }
    return false;
}

static bool read_host_pin(const context *c, const char *item) {
    if (!item[1] || strpbrk(item, "+|") || strstr(item, ".."))
        return fail(c->err, "'%s': name one of the host's pins at a time, as in @g4", item);
    const host_pin *pin = board_add_pin(c->b, item + 1, c->err);
    if (!pin)
        return false;
    const electrode *holder = electrode_on_host(c->w, pin);
    if (holder)
        return c->list->shares ? share(c, holder) : wired_already(c, item, holder);
    if (!add_electrode(c))
        return false;
    electrode *e = &c->w->electrodes[c->w->electrode_count - 1];
    e->host = host_mask(pin);
    append(e->name.text, sizeof e->name.text, "%s%s", c->inverted ? "!" : "", item);
    return true;
}

/* The electrode that holds all the outputs of `item`; null if there is none. */
static const electrode *find_shared(const context *c, const char *item) {
    char *copy = copy_text(item), *rest = copy;
    const electrode *found = NULL;
    bool agree = true;
    for (const char *name; agree && (name = strsep(&rest, "+|"));) {
        output_ref output;
        const electrode *holder =
            find_driver(c, name, &output) ? electrode_on(c->w, output.unit, output.shift) : NULL;
        agree = holder && (!found || found == holder);
        found = holder;
    }
    free(copy);
    return agree ? found : NULL;
}

static bool read_item(context *c, char *item) {
    if (strcmp(item, "-") == 0)
        return add_item(c, 0);
    c->inverted = *item == '!';
    item += c->inverted;
    if (!*item || *item == '!')
        return fail(c->err, "write one ! right before an output, as in !out3");
    if (*item == '@')
        return read_host_pin(c, item);
    const electrode *shared = c->list->shares ? find_shared(c, item) : NULL;
    if (shared)
        return share(c, shared);
    char *dots = strstr(item, "..");
    if (dots) {
        *dots = '\0';
        return read_range(c, item, dots + 2);
    }
    const bool diodes = strchr(item, '|');
    if (diodes && strchr(item, '+'))
        return fail(c->err, "'%s' mixes + (a wire) and | (diodes)", item);
    if (!add_electrode(c))
        return false;
    c->w->electrodes[c->w->electrode_count - 1].diodes = diodes;
    for (const char *name; (name = strsep(&item, "+|"));) {
        output_ref output;
        if (!*name)
            return fail(c->err, "write tied outputs with no spaces, as in out1+out2");
        if (!find_driver(c, name, &output) || !add_pin(c, &output))
            return false;
    }
    return true;
}

bool electrode_list_read(electrode_list *list, const char *text, uint64_t line, tube_layout *w,
                         board *b, error *err) {
    context c = {list, line, w, b, err, false};
    const unsigned before = list->count;
    char *copy = copy_text(text), *rest = copy;
    bool ok = true;
    for (char *item; ok && (item = strsep(&rest, " ,"));)
        ok = !*item || read_item(&c, item);
    free(copy);
    return ok && (list->count > before || fail(err, "no output is named"));
}
