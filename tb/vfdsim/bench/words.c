#include "bench/words.h"
#include "io/memory.h"
#include <inttypes.h>
#include <stdlib.h>

enum { SLOT_BITS = 14, SLOTS = 1 << SLOT_BITS };

static void list_word(word_listener *self, const latched_word *word) {
    word_list *list = (word_list *)self;
    const uint64_t key = word->value ^ (uint64_t)word->unit << 36 ^ word->bits << 44;
    size_t slot = key * UINT64_C(0x9E3779B97F4A7C15) >> (64 - SLOT_BITS);
    list->total++;
    if (!word->unit && word->span > list->longest_span)
        list->longest_span = word->span;
    for (; list->slots[slot]; slot = (slot + 1) % SLOTS) {
        listed_word *item = &list->items[list->slots[slot] - 1];
        if (item->first.value == word->value && item->first.unit == word->unit &&
            item->first.bits == word->bits) {
            item->count++;
            return;
        }
    }
    if (list->count == MOST_LISTED_WORDS) {
        list->unlisted++;
        return;
    }
    *PUSH(list->items, list->count) = (listed_word){*word, 1};
    list->slots[slot] = (uint16_t)list->count;
}

word_listener *word_list_open(word_list *list) {
    *list = (word_list){{.word = list_word}, .slots = allocate(SLOTS, sizeof *list->slots)};
    return &list->listener;
}

void word_list_finish(word_list *list) {
    if (list->count)
        qsort(list->items, list->count, sizeof *list->items, words_by_time);
    free(list->slots);
    list->slots = NULL;
}

void word_list_free(word_list *list) {
    free(list->items);
    free(list->slots);
}

static bool is_one_chain(const board *b) {
    for (unsigned unit = 1; unit < b->unit_count; unit++) {
        const net *data = board_link(&b->units[unit], VFD_ROLE_DATA);
        if (!data || data->unit != unit - 1 || b->units[unit].chip != b->units->chip)
            return false;
    }
    return b->units->chip->stages;
}

/* The bits of another device on the bus seldom come before every word, and in one number. */
long_chain word_list_chain(const word_list *list, const board *b) {
    if (!list->count || !is_one_chain(b))
        return (long_chain){0};
    const uint64_t stages = b->units->chip->stages, bits = list->items[list->count - 1].first.bits;
    const uint64_t chips = (list->longest_span + stages - 1) / stages;
    uint64_t others = 0;
    for (const listed_word *w = list->items; w < list->items + list->count; w++)
        others += w->first.bits != bits ? w->count : 0;
    const bool all_but_the_first = others <= b->unit_count && 2 * others < list->total;
    if (!all_but_the_first || chips <= b->unit_count || chips > BOARD_MAX_UNITS ||
        bits < chips * stages)
        return (long_chain){0};
    return (long_chain){(unsigned)chips, bits - b->unit_count * stages};
}

bool takes_words(const board *b) {
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        if (b->units[unit].chip->stages)
            return true;
    return false;
}

label word_value(const board *b, const latched_word *word) {
    label value = {""};
    append(value.text, sizeof value.text, "0x%0*" PRIX64,
           (int)(b->units[word->unit].chip->drivers + 3) / 4, word->value);
    return value;
}

int words_by_time(const void *one, const void *other) {
    const latched_word *a = one, *b = other;
    if (a->time != b->time)
        return a->time < b->time ? -1 : 1;
    return (int)a->unit - (int)b->unit;
}
