#include "display/digit_keys.h"
#include "io/memory.h"
#include "io/strings.h"

label tube_key_name(unsigned key) {
    static const char *const others[ROW1 - SEGMENTS] = {
        "a",     "d",        "g",         "grids",       "bank_grids",
        "order", "per_line", "off_delay", "ghost_limit", "width"};
    label name = {""};
    if (key >= ROW1)
        append(name.text, sizeof name.text, "row%u", key - ROW1 + 1);
    else
        append(name.text, sizeof name.text, "%s",
               key < SEGMENTS ? segment_names[key] : others[key - SEGMENTS]);
    return name;
}
#define NAME(key) tube_key_name(key).text

/* The elements that a digit may have. Each bank's anode is so many items further on in a list. */
typedef struct {
    struct part {
        element_kind kind;
        unsigned place;
        unsigned key, item, stride;
    } parts[MAX_ROWS * MAX_COLUMNS + 1];
    unsigned count;
} digit_plan;

/* The bars that a tube has either whole or in halves. */
static const struct bar {
    unsigned whole, left;
    const char *place;
    font_kind font; /* of a tube that has its halves */
} bars[] = {{BAR_A, SEGMENT_A1, "top", FONT_16},
            {BAR_D, SEGMENT_D1, "bottom", FONT_16},
            {BAR_G, SEGMENT_G1, "middle", FONT_14}};

/* The key that wires each segment: its own, or that of its whole bar. */
static bool choose_keys(const digit_keys *k, font_kind *kind, unsigned *keys, error *err) {
    *kind = FONT_7;
    for (unsigned s = 0; s < SEGMENTS; s++) {
        keys[s] = s;
        if (k->lines[s] && s >= SEGMENT_H && s < SEGMENT_DP)
            *kind = FONT_14;
    }
    for (const struct bar *bar = bars; bar < bars + COUNT(bars); bar++) {
        if (!k->lines[bar->left] && !k->lines[bar->left + 1])
            keys[bar->left] = keys[bar->left + 1] = bar->whole;
        else if (k->lines[bar->whole])
            return fail_at(err, k->path, k->lines[bar->whole],
                           "the %s bar is %s, or %s and %s: not both", bar->place, NAME(bar->whole),
                           NAME(bar->left), NAME(bar->left + 1));
        else if (bar->font > *kind)
            *kind = bar->font;
    }
    return true;
}

static bool plan_segments(const digit_keys *k, tube_layout *w, digit_plan *plan, error *err) {
    unsigned keys[SEGMENTS];
    if (!choose_keys(k, &w->font.kind, keys, err))
        return false;
    w->bank_count = k->lists[keys[0]].count;
    for (unsigned s = 0; s < SEGMENTS; s++) {
        const unsigned key = keys[s];
        if ((!k->lines[key] && s >= SEGMENT_H) || (s && key == keys[s - 1]))
            continue;
        if (!k->lines[key])
            return fail_at(err, k->path, k->last_line,
                           "[tube] has no segment '%s': write '%s = -' if it is not wired",
                           NAME(key), NAME(key));
        if (k->lists[key].count != w->bank_count)
            return fail_at(err, k->path, k->lines[key],
                           "'%s' lists %u and '%s' lists %u: give each segment one entry a bank, "
                           "with - for none and + between tied outputs",
                           NAME(key), k->lists[key].count, NAME(keys[0]), w->bank_count);
        const element_kind kind = s == SEGMENT_DP ? ELEMENT_POINT
                                  : key == s      ? ELEMENT_SEGMENT
                                                  : ELEMENT_BAR;
        plan->parts[plan->count++] = (struct part){kind, s, key, 0, 1};
    }
    return true;
}

static bool check_rows(const digit_keys *k, font *f, error *err) {
    for (unsigned key = 0; key < GRIDS; key++)
        if (k->lines[key] && key != SEGMENT_DP)
            return fail_at(err, k->path, k->lines[key],
                           "'%s' is a segment, and [dots] takes the place of those", NAME(key));
    while (f->height < MAX_ROWS && k->lines[ROW1 + f->height])
        f->height++;
    if (!f->height)
        return fail_at(err, k->path, k->dots_line, "[dots] has no 'row1'");
    const unsigned count = k->lists[ROW1].count;
    if (count % f->width)
        return fail_at(err, k->path, k->lines[ROW1],
                       "'row1' lists %u: give %u entries a bank, with - for none, or set 'width'",
                       count, f->width);
    for (unsigned key = ROW1; key < TUBE_KEYS; key++) {
        if (k->lines[key] && key > ROW1 + f->height)
            return fail_at(err, k->path, k->lines[key], "[dots] has '%s', and no '%s'", NAME(key),
                           NAME(ROW1 + f->height));
        if (k->lines[key] && k->lists[key].count != count)
            return fail_at(err, k->path, k->lines[key],
                           "'%s' lists %u and 'row1' lists %u: give each row %u entries a bank, "
                           "with - for none",
                           NAME(key), k->lists[key].count, count, f->width);
    }
    return true;
}

static bool plan_dots(const digit_keys *k, tube_layout *w, digit_plan *plan, error *err) {
    font *f = &w->font;
    f->kind = FONT_DOTS;
    if (!check_rows(k, f, err))
        return false;
    w->bank_count = k->lists[ROW1].count / f->width;
    for (unsigned dot = 0; dot < f->width * f->height; dot++)
        plan->parts[plan->count++] =
            (struct part){ELEMENT_DOT, dot, ROW1 + dot / f->width, dot % f->width, f->width};
    if (!k->lines[SEGMENT_DP])
        return true;
    plan->parts[plan->count++] =
        (struct part){ELEMENT_POINT, f->width * f->height, SEGMENT_DP, 0, 1};
    return k->lists[SEGMENT_DP].count == w->bank_count ||
           fail_at(err, k->path, k->lines[SEGMENT_DP],
                   "'dp' lists %u and the rows have %u: give one entry a bank, with - for none",
                   k->lists[SEGMENT_DP].count, w->bank_count);
}

static bool place_grids(const digit_keys *k, tube_layout *w, unsigned first_key, error *err) {
    const electrode_list *list = &k->lists[GRIDS], *own = &k->lists[BANK_GRIDS];
    w->grid_count = list->count ? list->count : 1;
    if (digit_count(w) > MAX_DIGITS)
        return fail_at(err, k->path, k->lines[list->count ? GRIDS : first_key],
                       "a tube has at most %d digits", MAX_DIGITS);
    for (unsigned g = 0; g < list->count; g++)
        if (!(w->grids[g] = list->items[g]))
            return fail_at(err, k->path, k->lines[GRIDS],
                           "each grid needs an output; a static display has no 'grids' line");
    if (own->count && list->count)
        return fail_at(err, k->path, k->lines[BANK_GRIDS],
                       "a digit has one grid: give 'grids' or 'bank_grids', not both");
    if (own->count && own->count != w->bank_count)
        return fail_at(err, k->path, k->lines[BANK_GRIDS],
                       "'bank_grids' lists %u and each %s %u: give one entry a bank, "
                       "with - for a grid that is always on",
                       own->count, k->dots_line ? "row has" : "segment lists", w->bank_count);
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        const unsigned grid = own->count ? own->items[digit] : w->grids[grid_number(w, digit)];
        w->digits[digit].grid = grid;
        w->electrodes[grid].is_grid = grid != 0;
    }
    return true;
}

static void place_elements(const digit_keys *k, tube_layout *w, const digit_plan *plan) {
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        element_group *group = &w->digits[digit];
        group->first = w->element_count;
        for (const struct part *p = plan->parts; p < plan->parts + plan->count; p++) {
            const unsigned anode = k->lists[p->key].items[p->item + bank_of(w, digit) * p->stride];
            if (anode)
                *PUSH(w->elements, w->element_count) =
                    (element){group->grid, anode, p->kind, digit, p->place};
        }
        group->end = w->element_count;
    }
}

bool digit_keys_place(const digit_keys *k, tube_layout *w, error *err) {
    digit_plan plan = {0};
    if (!(k->dots_line ? plan_dots : plan_segments)(k, w, &plan, err) ||
        !place_grids(k, w, plan.parts->key, err))
        return false;
    place_elements(k, w, &plan);
    if (w->element_count > MAX_ELEMENTS - MAX_SYMBOLS)
        return fail_at(err, k->path, k->dots_line, "a tube has at most %d dots, and this has %u",
                       MAX_ELEMENTS - MAX_SYMBOLS, w->element_count);
    return w->per_line <= digit_count(w) ||
           fail_at(err, k->path, k->lines[PER_LINE],
                   "per_line is %u, and the tube has only %u digit%s", w->per_line, digit_count(w),
                   plural(digit_count(w)));
}
