#include "checks/repairs/repair_table.h"
#include "io/memory.h"
#include "io/strings.h"
#include <stdlib.h>

/* Two pins exchanged. Each unit is a variant. */

static const host_pin *pin_of(const board *b, unsigned unit, vfd_role role) {
    const board_unit *u = &b->units[unit];
    const vfd_port *port = vfd_role_port(u->chip, role);
    const net *n = port ? &u->inputs[port - u->chip->inputs] : NULL;
    return n && n->kind == NET_HOST ? board_pin(b, n->name) : NULL;
}

static host_levels pair_of(const board *b, unsigned unit, const repair *r) {
    const host_pin *one = pin_of(b, unit, r->roles[0]), *other = pin_of(b, unit, r->roles[1]);
    return one && other && one != other ? host_mask(one) | host_mask(other) : 0;
}

static unsigned count_units(const run_record *run, const repair *r) {
    (void)r;
    return run->pins->count ? run->setup.b->unit_count : 0;
}

static trial pins_as_they_were(const run_record *run) {
    return trial_of_pins(&run->setup, run->pins, run->end, 0);
}

/* A latch and an enable that both pulse once for each word can do each other's jobs after a
 * fashion, and so hide a fault of either. The exchange must give a proper blanking, or words where
 * there were none, or else close an open latch and keep the words. */
static bool suits_enable(const trial *before, const trial *after) {
    return after->traffic.hides_latches || SET_HAS(before->symptoms, NO_WORDS) ||
           (SET_HAS(before->symptoms, FINDING_OPEN_LATCH) &&
            !SET_HAS(before->symptoms, FINDING_BLANK_INVERTED) &&
            2 * after->traffic.words >= before->traffic.words);
}

/* A dead pin's job can often be done by its neighbour, so both must pulse. */
static bool exchange_pins(const run_record *run, const repair *r, unsigned unit,
                          const trial *before, trial *after) {
    const host_levels pair = pair_of(run->setup.b, unit, r);
    for (unsigned other = 0; other < unit; other++)
        if (pair_of(run->setup.b, other, r) == pair)
            return false;
    const host_levels pulsing = pin_record_pulsing(run->pins);
    if (!pair || (pair & ~pulsing))
        return false;
    *after = trial_of_pins(&run->setup, run->pins, run->end, pair);
    /* How well a text is lit can be judged only once there is one, so the repair did not bring
     * that. */
    const bool had_no_text =
        before->evidence < LEAST_EVIDENCE && before->evidence < after->evidence;
    for (unsigned id = 0; had_no_text && id < FINDING_TYPES; id++)
        if (finding_types[id].about == ABOUT_TUBE && finding_types[id].kind == WARNS)
            SET_REMOVE(after->symptoms, id);
    SET_REMOVE(after->symptoms, FEW_DIGITS); /* the bus is the evidence here, and not the text */
    /* A latch that is tied open stays so, wherever the other pins are. */
    const host_pin *latch = pin_of(run->setup.b, unit, VFD_ROLE_LATCH);
    if (!(latch && (host_mask(latch) & pulsing)) && SET_HAS(before->symptoms, FINDING_OPEN_LATCH))
        SET_REMOVE(after->symptoms, FINDING_OPEN_LATCH);
    return !has_any(&after->symptoms, bus_faults) &&
           (r->roles[1] != VFD_ROLE_ENABLE || suits_enable(before, after));
}

static void describe_pins(const run_record *run, const repair *r, unsigned unit, error *change,
                          error *advice) {
    append(change->text, sizeof change->text, "%s and %s were exchanged",
           pin_of(run->setup.b, unit, r->roles[0])->name,
           pin_of(run->setup.b, unit, r->roles[1])->name);
    append(advice->text, sizeof advice->text,
           "Two wires are crossed, or the firmware has the numbers of those pins mixed up.");
}

static const repair_method on_pins = {
    FINDING_PINS_SWAPPED,
    "If the board is right, then exchange the two signals with --pin.",
    count_units,
    pins_as_they_were,
    exchange_pins,
    describe_pins,
    "the bus"};

/* The bits of each word in another order. */

static int64_t reversed(bit_place p) {
    return p.bits - 1 - p.place;
}

static int64_t reversed_after_padding(bit_place p) {
    return p.length - 1 - p.place;
}

static int64_t bytes_swapped(bit_place p) {
    return (p.bits / 8 - 1 - p.place / 8) * 8 + p.place % 8;
}

static int64_t bytes_reversed(bit_place p) {
    return p.place ^ 7;
}

static int64_t moved_down(bit_place p) {
    return p.place + p.by;
}

static int64_t moved_up(bit_place p) {
    return p.place - p.by;
}

/* The words do not say what the host's own pins did. */
static unsigned count_moves(const run_record *run, const repair *r) {
    if (!run->setup.w || !run->words->count || wired_host_pins(run->setup.w))
        return 0;
    const uint64_t bits = run->words->words[run->words->count - 1].bits;
    return !r->most_by ? 1 : bits < r->most_by ? (unsigned)bits : r->most_by;
}

static trial play_words(const run_record *run, word_order *order, int by) {
    /* With no blanking, the words say nothing of the light's quality. */
    static const unsigned told_by_words[] = {
        FINDING_NEVER_LIT,    FINDING_TWO_GRIDS, FINDING_UNUSED_GRID, FINDING_UNWIRED_OUTPUT,
        FINDING_TIED_OUTPUTS, ILLEGIBLE,         FEW_DIGITS,          END_OF_SYMPTOMS};
    tube_result *shown = allocate(1, sizeof *shown);
    trial t = trial_of_words(&run->setup, run->words, run->end, order, by, shown);
    const bit_set told = symptom_set(told_by_words);
    for (unsigned i = 0; i < COUNT(told.words); i++)
        t.symptoms.words[i] &= told.words[i];
    tube_result_free(shown);
    free(shown);
    return t;
}

static trial words_as_they_were(const run_record *run) {
    return play_words(run, NULL, 0);
}

/* A short text will do if it is all numerals, and the grids only now take their turns. The text
 * must get better, or else the scan must. */
static bool reads_better(const run_record *run, const trial *before, trial *after) {
    static const unsigned wrong_scan[] = {FINDING_NEVER_LIT,   FINDING_TWO_GRIDS,
                                          FINDING_UNUSED_GRID, FINDING_UNWIRED_OUTPUT,
                                          FEW_DIGITS,          END_OF_SYMPTOMS};
    const bool numerals = after->text.of[SHAPE_NUMERAL] && !after->text.of[SHAPE_LETTER];
    if (numerals && run->setup.w->grid_count > 1 && set_is_empty(&after->symptoms) &&
        has_any(&before->symptoms, wrong_scan))
        return after->evidence >= before->evidence;
    /* With no scan to vouch for it, a move could win by pushing the odd digits off the tube. */
    if (run->setup.w->grid_count == 1 && after->lit_digits < before->lit_digits &&
        2 * after->lit_digits <= digit_count(run->setup.w))
        return false;
    /* Firmware may skip its blank digits, which garbled words would not show. */
    if (numerals)
        SET_REMOVE(after->symptoms, FINDING_UNUSED_GRID);
    return after->evidence >= LEAST_EVIDENCE && after->evidence > before->evidence;
}

static bool reorder_words(const run_record *run, const repair *r, unsigned variant,
                          const trial *before, trial *after) {
    *after = play_words(run, r->order, (int)variant + 1);
    return reads_better(run, before, after);
}

static void describe_order(const run_record *run, const repair *r, unsigned variant, error *change,
                           error *advice) {
    const board *b = run->setup.b;
    const unsigned by = variant + 1, stages = run->words->bus_units[b->unit_count - 1].chip->stages;
    append(change->text, sizeof change->text, "%s", r->change);
    append(advice->text, sizeof advice->text, "%s", r->advice);
    if (r->most_by)
        append(change->text, sizeof change->text, " by %u bit%s", by, plural(by));
    if (r->order == moved_down && stages && by >= stages)
        append(advice->text, sizeof advice->text,
               " Or the host counts a chain of %u, and --chain must agree with it.",
               b->unit_count + by / stages);
}

static const repair_method on_words = {
    FINDING_WORD_ORDER, "If the firmware is right, then the tube file does not match the board.",
    count_moves,        words_as_they_were,
    reorder_words,      describe_order,
    "the word"};

/* The electrodes on at the other level, as behind a buffer that inverts. */

static const struct {
    bool grids, anodes;
    const char *name;
} inversions[] = {
    {false, true, "segments"}, {true, false, "grids"}, {true, true, "grids and segments"}};

static unsigned count_inversions(const run_record *run, const repair *r) {
    return count_moves(run, r) ? COUNT(inversions) : 0;
}

static bool invert_outputs(const run_record *run, const repair *r, unsigned variant,
                           const trial *before, trial *after) {
    (void)r;
    tube_layout *w = allocate(1, sizeof *w);
    *w = *run->setup.w;
    w->electrodes = allocate(w->electrode_count, sizeof *w->electrodes);
    for (unsigned n = 1; n < w->electrode_count; n++) {
        electrode *e = &w->electrodes[n];
        *e = run->setup.w->electrodes[n];
        e->inverted ^= e->is_grid ? inversions[variant].grids : inversions[variant].anodes;
    }
    run_record inverted = *run;
    inverted.setup.w = w;
    *after = play_words(&inverted, NULL, 0);
    free(w->electrodes);
    free(w);
    /* No short text will do, since a blank turns into an 8, and a dash into a 0. */
    return after->evidence >= LEAST_EVIDENCE && reads_better(run, before, after);
}

static void describe_inversion(const run_record *run, const repair *r, unsigned variant,
                               error *change, error *advice) {
    (void)run, (void)r;
    append(change->text, sizeof change->text, "its %s were inverted", inversions[variant].name);
    append(advice->text, sizeof advice->text,
           "The firmware and the tube file disagree on whether a 1 or a 0 turns them on.");
}

static const repair_method on_levels = {
    FINDING_INVERTED_OUTPUTS,
    "If the firmware is right, then add or remove the ! before those outputs in the tube file.",
    count_inversions,
    words_as_they_were,
    invert_outputs,
    describe_inversion,
    "the tube"};

/* Two segments exchanged. A variant is a pair of a digit's elements, in every bank or in one. */

typedef struct {
    const element *one, *other;
    unsigned bank;
} segment_pair;

static unsigned digit_size(const tube_layout *w) {
    return w->digits->end - w->digits->first;
}

/* Dots are read as the nearest character, which two of them hardly change. */
static unsigned count_pairs(const run_record *run, const repair *r) {
    (void)r;
    const tube_layout *w = run->setup.w;
    if (!run->texts || !run->texts->count || !digit_count(w) || w->font.kind == FONT_DOTS)
        return 0;
    return digit_size(w) * digit_size(w) * (w->bank_count > 1 ? w->bank_count + 1 : 1);
}

static segment_pair pair_at(const tube_layout *w, unsigned variant) {
    const unsigned size = digit_size(w), bank = variant / size / size;
    const element *first = &w->elements[w->digits->first];
    return (segment_pair){first + variant / size % size, first + variant % size,
                          bank ? bank - 1 : EVERY_BANK};
}

static void exchange_in(const tube_layout *w, element_set *lit, const void *how) {
    const segment_pair *p = how;
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        unsigned at[2], found = 0;
        for (unsigned n = w->digits[digit].first; n < w->digits[digit].end && found < 2; n++)
            if (w->elements[n].place == p->one->place || w->elements[n].place == p->other->place)
                at[found++] = n;
        if (found < 2 || (p->bank != EVERY_BANK && p->bank != bank_of(w, digit)) ||
            SET_HAS(*lit, at[0]) == SET_HAS(*lit, at[1]))
            continue;
        const bool first_is_lit = SET_HAS(*lit, at[0]);
        SET_REMOVE(*lit, at[!first_is_lit]);
        SET_ADD(*lit, at[first_is_lit]);
    }
}

static trial texts_as_they_were(const run_record *run) {
    return trial_of_texts(run->texts, EVERY_BANK, NULL, NULL);
}

/* Only the digits that it changes speak for it. */
static bool exchange_segments(const run_record *run, const repair *r, unsigned variant,
                              const trial *before, trial *after) {
    (void)r;
    const segment_pair p = pair_at(run->setup.w, variant);
    if (p.one >= p.other)
        return false;
    *after = trial_of_texts(run->texts, EVERY_BANK, exchange_in, &p);
    if (SET_HAS(after->symptoms, ILLEGIBLE))
        return false;
    const legibility changed = trial_of_texts(run->texts, p.bank, exchange_in, &p).text;
    const unsigned *odd = before->text.of;
    const unsigned letters = changed.of[SHAPE_LETTER];
    const bool mixed = letters > 1 && changed.of[SHAPE_NUMERAL] > changed.letter_like;
    return !mixed && legibility_evidence(&changed) >= LEAST_EVIDENCE &&
           after->evidence > before->evidence &&
           (odd[SHAPE_UNKNOWN] + odd[SHAPE_RARE] > 1 ||
            (odd[SHAPE_UNKNOWN] && changed.of[SHAPE_NUMERAL] >= NUMERALS_FOR_ONE_SHAPE));
}

static void describe_segments(const run_record *run, const repair *r, unsigned variant,
                              error *change, error *advice) {
    (void)r;
    const tube_layout *w = run->setup.w;
    const segment_pair p = pair_at(w, variant);
    append(change->text, sizeof change->text, "%s and %s were exchanged",
           element_key(w, p.one).text, element_key(w, p.other).text);
    if (p.bank != EVERY_BANK)
        append(change->text, sizeof change->text, " in the bank of digit %u",
               digit_at(w, 0, p.bank) + 1);
    append(advice->text, sizeof advice->text,
           "The firmware's font, the wires or the tube file have them the other way round.");
}

static const repair_method on_texts = {
    FINDING_SEGMENTS_SWAPPED,
    "If those shapes are meant, list them under [glyphs] in the tube file.",
    count_pairs,
    texts_as_they_were,
    exchange_segments,
    describe_segments,
    "the tube"};

/* clang-format off */
static const unsigned wrong_clock[] = {NO_WORDS, FINDING_NO_LATCH, END_OF_SYMPTOMS};
static const unsigned latch_on_data[] = {NO_WORDS, FINDING_SHORT_SHIFT, END_OF_SYMPTOMS};
static const unsigned wrong_data[] = {DATA_IN_VAIN, END_OF_SYMPTOMS};
static const unsigned wrong_latch[] = {
    FINDING_OPEN_LATCH, FINDING_BLANK_INVERTED, FINDING_ALWAYS_BLANKED, BLANKS_IN_VAIN, NO_WORDS,
    END_OF_SYMPTOMS};
static const unsigned wrong_words[] = {
    FINDING_NEVER_LIT, FINDING_TWO_GRIDS, FINDING_UNUSED_GRID, FINDING_UNWIRED_OUTPUT, ILLEGIBLE,
    FEW_DIGITS, END_OF_SYMPTOMS};
static const unsigned wrong_shapes[] = {ILLEGIBLE, END_OF_SYMPTOMS};

const repair repair_table[] = {
    {&on_pins, wrong_clock, .roles = {VFD_ROLE_CLOCK, VFD_ROLE_LATCH}},
    {&on_pins, wrong_clock, .roles = {VFD_ROLE_CLOCK, VFD_ROLE_DATA}},
    {&on_pins, wrong_clock, .roles = {VFD_ROLE_CLOCK, VFD_ROLE_ENABLE}},
    {&on_pins, latch_on_data, .roles = {VFD_ROLE_DATA, VFD_ROLE_LATCH}},
    {&on_pins, wrong_data, .roles = {VFD_ROLE_DATA, VFD_ROLE_ENABLE}},
    {&on_pins, wrong_latch, .roles = {VFD_ROLE_LATCH, VFD_ROLE_ENABLE}},

    {&on_levels, wrong_words, .order = NULL},

    {&on_words, wrong_words, .order = reversed, .change = "its bits were reversed",
     .advice = "Send the highest output's bit first (MSB first)."},
    {&on_words, wrong_words, .order = reversed_after_padding, .change = "its bits were reversed",
     .advice = "Send any padding, and then the highest output's bit (MSB first)."},
    {&on_words, wrong_words, .order = bytes_swapped, .change = "its bytes were swapped",
     .advice = "Send the highest byte first."},
    {&on_words, wrong_words, .order = bytes_reversed, .change = "the bits of each byte were reversed",
     .advice = "Send each byte with its highest bit first (MSB first)."},
    {&on_words, wrong_words, .order = moved_down, MOST_MOVED_DOWN, "it were moved down",
     "Padding or a spare clock follows the word. Send it first."},
    {&on_words, wrong_words, .order = moved_up, MOST_MOVED_UP, "it were moved up",
     "The last bits are not clocked in before the latch."},

    {&on_texts, wrong_shapes, .order = NULL},
    {0},
};
/* clang-format on */
