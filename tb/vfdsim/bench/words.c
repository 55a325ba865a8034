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
