#include "checks/repairs/consequences.h"
#include "checks/repairs/trial.h"
#include "io/memory.h"

/* Stands for every other warning about the tube. */
enum { THE_TUBE = END_OF_SYMPTOMS + 1 };

typedef enum { WHOLE_RUN, COUNTED } extent;

#define LIST(...) ((const unsigned[]){__VA_ARGS__, END_OF_SYMPTOMS})

/* A cause comes before what it explains. */
static const struct {
    finding_id id;
    extent extent; /* a COUNTED one may spoil only a few words */
    const unsigned *explains;
} causes[] = {
    /* clang-format off */
    {FINDING_NO_TUBE_SUPPLY, WHOLE_RUN, LIST(THE_TUBE)},
    {FINDING_PINS_SWAPPED, WHOLE_RUN, LIST(FINDING_NO_LATCH, FINDING_NO_DATA, FINDING_NO_WORD,
         FINDING_ALWAYS_BLANKED, FINDING_BLANK_INVERTED, FINDING_SPI_MODE, FINDING_OPEN_LATCH,
         FINDING_SHORT_SHIFT, FINDING_EARLY_LATCH, FINDING_ODD_WORD, FINDING_GLITCH,
         FINDING_POWER_UP, THE_TUBE)},
    {FINDING_GLITCH, COUNTED, LIST(FINDING_EARLY_LATCH, FINDING_ODD_WORD, FINDING_SHORT_SHIFT,
         FINDING_SPI_MODE, THE_TUBE)},
    {FINDING_EARLY_LATCH, COUNTED, LIST(FINDING_OPEN_LATCH, FINDING_SHORT_SHIFT, FINDING_ODD_WORD,
         FINDING_NO_DATA, FINDING_POWER_UP, THE_TUBE)},
    {FINDING_ODD_WORD, COUNTED, LIST(FINDING_SHORT_SHIFT, THE_TUBE)},
    {FINDING_SHORT_SHIFT, COUNTED, LIST(THE_TUBE)},
    {FINDING_SPI_MODE, WHOLE_RUN, LIST(THE_TUBE)},
    {FINDING_NO_LATCH, WHOLE_RUN, LIST(FINDING_POWER_UP, THE_TUBE)},
    {FINDING_NO_CLOCK, WHOLE_RUN, LIST(FINDING_POWER_UP, THE_TUBE)},
    {FINDING_ALWAYS_BLANKED, WHOLE_RUN, LIST(FINDING_POWER_UP, THE_TUBE)},
    {FINDING_BLANK_INVERTED, WHOLE_RUN, LIST(FINDING_POWER_UP, FINDING_OPEN_LATCH, THE_TUBE)},
    {FINDING_OPEN_LATCH, COUNTED, LIST(FINDING_GHOSTING)},
    {FINDING_WORD_ORDER, WHOLE_RUN, LIST(FINDING_NO_DATA, THE_TUBE)},
    {FINDING_INVERTED_OUTPUTS, WHOLE_RUN, LIST(THE_TUBE)},
    {FINDING_NO_DATA, WHOLE_RUN, LIST(THE_TUBE)},
    {FINDING_SEGMENTS_SWAPPED, WHOLE_RUN, LIST(FINDING_UNREADABLE)},
    {FINDING_UNWIRED_OUTPUT, WHOLE_RUN, LIST(FINDING_UNUSED_GRID)},
    {FINDING_TWO_GRIDS, COUNTED, LIST(FINDING_GHOSTING, FINDING_UNEVEN_BRIGHTNESS, FINDING_SHIMMER,
         FINDING_UNREADABLE)},
    {FINDING_FLICKER, WHOLE_RUN, LIST(FINDING_SHIMMER, FINDING_UNREADABLE)},
    /* clang-format on */
};

static bool is_allowed(const finding *f, const char *const *allowed, size_t count) {
    while (count && strcmp(allowed[count - 1], f->name) != 0)
        count--;
    return count;
}

static bit_set explained_by(size_t row) {
    bit_set set = symptom_set(causes[row].explains);
    for (unsigned id = 0; SET_HAS(set, THE_TUBE) && id < FINDING_TYPES; id++)
        if (finding_types[id].about == ABOUT_TUBE && id != causes[row].id)
            SET_ADD(set, id);
    return set;
}

/* A vector that breaks limits on purpose has pulses of every length, at any time. */
static void drop_deliberate(result *r) {
    static const finding_id rhythm[] = {FINDING_GLITCH, FINDING_EARLY_LATCH, FINDING_ODD_WORD};
    for (size_t i = 0; i < r->limit_count; i++)
        for (size_t k = 0; r->limits[i].expected && k < COUNT(rhythm); k++)
            findings_drop(&r->findings, rhythm[k], INT64_MIN, INT64_MAX, UINT64_MAX);
}

void drop_consequences(result *r, uint64_t words, const char *const *allowed,
                       size_t allowed_count) {
    findings *found = &r->findings;
    drop_deliberate(r);
    const bit_set about_every_scan = symptom_set(
        LIST(FINDING_NEVER_LIT, FINDING_UNUSED_GRID, FINDING_UNWIRED_OUTPUT, FINDING_WORD_ORDER,
             FINDING_INVERTED_OUTPUTS, FINDING_SEGMENTS_SWAPPED, FINDING_UNREADABLE));
    for (size_t row = 0; row < COUNT(causes); row++) {
        const finding *entry = findings_get(found, causes[row].id);
        if (!entry || entry->expected || is_allowed(entry, allowed, allowed_count))
            continue;
        const uint64_t count = entry->count;
        const vfd_time first = entry->first;
        const bool rare = causes[row].extent == COUNTED &&
                          (count * HABIT_WORDS < words || (count == 1 && words > 2));
        const bit_set explained = explained_by(row);
        for (unsigned id = 0; id < FINDING_TYPES; id++) {
            if (SET_HAS(explained, id) && !rare)
                findings_drop(found, id, INT64_MIN, INT64_MAX, UINT64_MAX);
            else if (SET_HAS(explained, id) && !SET_HAS(about_every_scan, id))
                findings_drop(found, id, first - SYMPTOM_DISTANCE,
                              count > 1 ? INT64_MAX : first + SYMPTOM_DISTANCE,
                              SYMPTOMS_PER_FAULT * count);
        }
    }
}
