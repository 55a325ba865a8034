#include "display/symbol_lines.h"
#include "display/electrode_list.h"
#include "io/memory.h"
#include "io/strings.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool symbol_lines_add(symbol_lines *s, const char *name, const char *value, uint64_t line,
                      error *err) {
    if (!*name || strchr(name, ' ') || strlen(name) >= PIN_NAME_SIZE)
        return fail(err, "a symbol's name is one word, of at most %d characters",
                    PIN_NAME_SIZE - 1);
    for (unsigned i = 0; i < s->count; i++)
        if (strcmp(s->items[i].name, name) == 0)
            return fail(err, "'%s' is set already, on line %" PRIu64, name, s->items[i].line);
    if (s->count == MAX_SYMBOLS)
        return fail(err, "a tube has at most %d symbols", MAX_SYMBOLS);
    struct symbol_line *item = &s->items[s->count++];
    append(item->name, sizeof item->name, "%s", name);
    append(item->value, sizeof item->value, "%s", value);
    item->line = line;
    return true;
}

static bool place_colon(symbol *s, const tube_layout *w, error *err) {
    const char *number = s->name + strlen("colon");
    if (strncmp(s->name, "colon", strlen("colon")) != 0 || !is_number(number))
        return true;
    const unsigned long digit = strtoul(number, NULL, 10);
    s->colon = (unsigned)digit;
    return (digit >= 1 && digit <= digit_count(w)) ||
           fail(err, "%s would follow digit %s, and the digits are 1 to %u", s->name, number,
                digit_count(w));
}

static bool place(const struct symbol_line *item, tube_layout *w, board *b, error *err) {
    electrode_list list = {.shares = true};
    const unsigned known = w->electrode_count;
    const bool ok =
        electrode_list_read(&list, item->value, item->line, w, b, err) &&
        ((list.count == 2 && list.items[0] != list.items[1]) ||
         fail(err, "write a symbol as NAME = GRID ANODE, with - for one that it lacks"));
    const element e = {ok ? list.items[0] : 0, ok ? list.items[1] : 0, ELEMENT_SYMBOL,
                       .place = w->symbol_count};
    free(list.items);
    if (!ok)
        return false;
    *PUSH(w->elements, w->element_count) = e;
    symbol *s = &w->symbols[w->symbol_count++];
    memcpy(s->name, item->name, sizeof s->name);
    w->electrodes[e.grid].is_grid |= e.grid >= known;
    return place_colon(s, w, err);
}

bool symbol_lines_place(const symbol_lines *s, tube_layout *w, board *b, const char *path,
                        error *err) {
    for (unsigned i = 0; i < s->count; i++)
        if (!place(&s->items[i], w, b, err))
            return error_locate(err, path, s->items[i].line);
    return true;
}
