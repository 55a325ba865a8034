#include "sources/mapping/lookup.h"
#include "io/memory.h"
#include "io/strings.h"
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAMES_SHOWN = 12 };

selection select_whole(const channel *c) {
    return c->left >= c->right ? (selection){c, c->left, c->right}
                               : (selection){c, c->right, c->left};
}

/* A slash at the start of a name says that it is active low. */
static bool starts_a_part(const char *path, const char *at) {
    return at == path || at[-1] == '.' ||
           ((at[-1] == '/' || at[-1] == '|') && at - 1 > path && !strchr("./|", at[-2]));
}

const char *own_name(const channel *c) {
    const char *at = c->path + strlen(c->path);
    while (!starts_a_part(c->path, at))
        at--;
    return at;
}

wire_bit selected_bit(selection s, unsigned bit) {
    const channel *c = s.channel;
    const int64_t index = s.high >= s.low ? s.low + bit : s.low - bit;
    const uint32_t from_left = (uint32_t)range_width(c->left, index) - 1;
    return c->wires ? (wire_bit){c->wires[from_left], 0}
                    : (wire_bit){c->wire, c->width - 1 - from_left};
}

bool same_signal(selection a, selection b) {
    const uint64_t width = range_width(a.high, a.low);
    if (width != range_width(b.high, b.low))
        return false;
    /* No pin is wider than this. */
    for (unsigned bit = 0; bit < width && bit < 64; bit++) {
        const wire_bit x = selected_bit(a, bit), y = selected_bit(b, bit);
        if (x.wire != y.wire || x.bit != y.bit)
            return false;
    }
    return true;
}

selection_name name_of(selection s) {
    const channel *c = s.channel;
    selection_name name;
    snprintf(name.text, sizeof name.text, "%s", c->path);
    const selection whole = select_whole(c);
    const bool part = s.high != whole.high || s.low != whole.low;
    if (s.high == s.low && (part || c->ranged))
        append(name.text, sizeof name.text, "[%" PRId64 "]", s.low);
    else if (part)
        append(name.text, sizeof name.text, "[%" PRId64 ":%" PRId64 "]", s.high, s.low);
    return name;
}

void offer(shortlist *list, selection s, int rank) {
    if (list->count && rank < list->rank)
        return;
    if (!list->count || rank > list->rank)
        *list = (shortlist){s, .rank = rank};
    list->ambiguous |= !same_signal(list->best, s);
    if (list->count < NAMES_SHOWN)
        append(list->names, sizeof list->names, "%s%s", list->count ? ", " : "", name_of(s).text);
    if (list->count++ == NAMES_SHOWN)
        append(list->names, sizeof list->names, " and more");
}

/* 0 if `text` is not the path or its end. A whole path beats an end, and then the case counts. */
static int fit(const char *path, const char *text, size_t length) {
    const size_t whole = strlen(path);
    if (length > whole)
        return 0;
    const char *end = path + whole - length;
    if (strncasecmp(end, text, length) != 0 || !starts_a_part(path, end))
        return 0;
    return (end == path ? 3 : 1) + (strncmp(end, text, length) == 0);
}

static bool holds_index(const channel *c, int64_t index) {
    const selection whole = select_whole(c);
    return index >= whole.low && index <= whole.high;
}

shortlist find_named(const contents *all, const char *text) {
    shortlist list = {0};
    int64_t high = 0, low = 0;
    const size_t length = strlen(text), stem = split_range(text, &high, &low);
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++) {
        int rank = fit(c->path, text, length);
        if (rank)
            offer(&list, select_whole(c), rank);
        else if (stem && (rank = fit(c->path, text, stem)) && holds_index(c, high) &&
                 holds_index(c, low))
            offer(&list, (selection){c, high, low}, rank);
    }
    return list;
}

bool is_channel_name(const char *name, uint64_t *number) {
    static const char *const stems[] = {"channel", "chan", "ch", "c", "digital", "dio", "d"};
    const size_t stem = strcspn(name, " _0123456789");
    const char *digits = name + stem + strspn(name + stem, " _");
    *number = strtoull(digits, NULL, 10);
    for (size_t i = 0; is_number(digits) && i < COUNT(stems); i++)
        if (strncasecmp(name, stems[i], stem) == 0 && strlen(stems[i]) == stem)
            return true;
    return false;
}

shortlist find_numbered(const contents *all, uint64_t number) {
    shortlist list = {0};
    uint64_t own;
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++)
        if (c->kind == WIRE_LOGIC && c->width == 1 && is_channel_name(own_name(c), &own) &&
            own == number)
            offer(&list, select_whole(c), 0);
    return list;
}

void append_candidates(error *err, const contents *all, unsigned width) {
    size_t count = 0;
    for (const channel *c = all->channels; c < all->channels + all->channel_count; c++) {
        if (c->kind != WIRE_LOGIC || c->width < width || count++ >= NAMES_SHOWN)
            continue;
        append(err->text, sizeof err->text, "%s %.200s", count > 1 ? "," : "", c->path);
        if (c->ranged || c->width > 1)
            append(err->text, sizeof err->text, "[%" PRId64 ":%" PRId64 "]", c->left, c->right);
    }
    if (count > NAMES_SHOWN)
        append(err->text, sizeof err->text, " and %zu more", count - NAMES_SHOWN);
    if (!count)
        append(err->text, sizeof err->text, " none");
}

static int by_path(const void *a, const void *b) {
    return strcasecmp((*(const channel *const *)a)->path, (*(const channel *const *)b)->path);
}

scope_index index_scopes(const contents *all) {
    scope_index index = {allocate(all->channel_count, sizeof(const channel *)), all->channel_count};
    for (size_t i = 0; i < index.count; i++)
        index.sorted[i] = &all->channels[i];
    qsort(index.sorted, index.count, sizeof(const channel *), by_path);
    return index;
}

const channel *find_path(const scope_index *index, const char *path, unsigned width) {
    enum { NAMESAKE_LIMIT = 64 }; /* keeps a file of one name over and over from being slow */
    size_t first = 0;
    for (size_t end = index->count; first < end;) {
        const size_t middle = first + (end - first) / 2;
        if (strcasecmp(index->sorted[middle]->path, path) < 0)
            first = middle + 1;
        else
            end = middle;
    }
    const channel *found = NULL;
    for (size_t i = first; i < index->count && strcasecmp(index->sorted[i]->path, path) == 0; i++) {
        const channel *c = index->sorted[i];
        const bool fits = c->kind == WIRE_LOGIC && c->width == width;
        if (i - first == NAMESAKE_LIMIT ||
            (fits && found && !same_signal(select_whole(found), select_whole(c))))
            return NULL;
        if (fits)
            found = c;
    }
    return found;
}

const channel *find_beside(const scope_index *index, const channel *neighbour, const char *name,
                           unsigned width) {
    char path[sizeof(selection_name) + PIN_NAME_SIZE];
    snprintf(path, sizeof path, "%.*s%s", (int)(own_name(neighbour) - neighbour->path),
             neighbour->path, name);
    return find_path(index, path, width);
}
