#include "sources/mapping/contents.h"
#include "io/clean.h"
#include "io/memory.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

uint32_t contents_add_wire(contents *c, wire_kind kind, uint32_t width) {
    *PUSH(c->wires, c->wire_count) = (wire){kind, width};
    return c->wire_count - 1;
}

static bool read_index(const char **text, int64_t *index) {
    char *end;
    *index = strtoll(*text, &end, 10);
    const bool found = end != *text && *index >= INT32_MIN && *index <= INT32_MAX;
    *text = end;
    return found;
}

size_t split_range(const char *text, int64_t *left, int64_t *right) {
    const char *open = strrchr(text, '[');
    if (!open)
        return 0;
    const char *at = open + 1;
    if (!read_index(&at, left))
        return 0;
    *right = *left;
    if (*at == ':') {
        at++;
        if (!read_index(&at, right))
            return 0;
    }
    while (open > text && open[-1] == ' ')
        open--;
    return strcmp(at, "]") == 0 ? (size_t)(open - text) : 0;
}

/* ModelSim, netlists and CSV declare a bus as a run of single bits. */
static bool extend_bus(channel *bus, const channel *bit) {
    if (!bus->ranged || !bit->ranged || bit->width != 1 || (bus->width != 1 && !bus->wires) ||
        bus->kind != bit->kind || strcmp(bus->path, bit->path) != 0 ||
        range_width(bus->right, bit->left) != 2 ||
        range_width(bus->left, bit->left) != bus->width + 1)
        return false;
    if (!bus->wires) {
        bus->wires = grow(NULL, 0, sizeof *bus->wires);
        bus->wires[0] = bus->wire;
    }
    *PUSH(bus->wires, bus->width) = bit->wire;
    bus->right = bit->right;
    return true;
}

bool contents_add_channel(contents *c, const char *scope, const char *name, uint32_t wire_index,
                          error *err) {
    const size_t size = strlen(scope) + strlen(name);
    if (size > NAME_LIMIT)
        return fail(err, "a signal's path is longer than the limit of %d bytes", NAME_LIMIT);
    if (++c->declared > CHANNEL_LIMIT || (c->name_bytes += size) > NAMES_LIMIT)
        return fail(err, "there are more signals than the limit of %d, or %d MiB of names",
                    CHANNEL_LIMIT, NAMES_LIMIT >> 20);

    const wire *w = &c->wires[wire_index];
    channel added = {.kind = w->kind, .width = w->width, .wire = wire_index};
    const size_t stem = split_range(name, &added.left, &added.right);
    /* An index that does not give the width picks a word of an array, and is part of the name. */
    added.ranged = stem && range_width(added.left, added.right) == w->width;
    if (!added.ranged) {
        added.left = (int64_t)w->width - 1;
        added.right = 0;
    }
    char path[NAME_LIMIT + 1];
    snprintf(path, sizeof path, "%s%.*s", scope, (int)(added.ranged ? stem : size), name);
    char *clean = clean_text(path, KEEP_NONE);
    added.path = copy_text(clean); /* which has no room to spare */
    free(clean);
    const char *dot = strrchr(added.path, '.');
    added.name = dot ? dot + 1 : added.path;

    if (c->channel_count && extend_bus(&c->channels[c->channel_count - 1], &added))
        free(added.path);
    else
        *PUSH(c->channels, c->channel_count) = added;
    return true;
}

bool contents_add_alias(contents *c, const char *name, error *err) {
    if (!contents_add_channel(c, "", name, c->wire_count - 1, err))
        return false;
    c->channels[c->channel_count - 1].alias = true;
    return true;
}

const char *contents_name(const contents *c, uint32_t wire_index) {
    for (const channel *ch = c->channels; ch < c->channels + c->channel_count; ch++)
        for (uint32_t i = 0; i < (ch->wires ? ch->width : 1); i++)
            if ((ch->wires ? ch->wires[i] : ch->wire) == wire_index)
                return ch->path;
    return "";
}

void contents_free(contents *c) {
    for (uint32_t i = 0; i < c->channel_count; i++) {
        free(c->channels[i].path);
        free(c->channels[i].wires);
    }
    free(c->channels);
    free(c->wires);
}
