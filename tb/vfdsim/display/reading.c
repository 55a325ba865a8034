#include "display/reading.h"
#include <glib.h>

bool elements_within(const tube_layout *w, const element_set *part, const element_set *whole) {
    for (unsigned i = 0; i < element_words(w); i++)
        if (part->words[i] & ~whole->words[i])
            return false;
    return true;
}

/* The tube file may declare a shape of segments that has the point in it, as for a "!". */
static void absorb_point(const font *f, shape *s, bool *point) {
    shape with = *s;
    SET_ADD(with, SEGMENT_DP);
    if (*point && f->kind != FONT_DOTS && font_declared(f, &with)) {
        *s = with;
        *point = false;
    }
}

static unsigned line_end(const tube_layout *w, unsigned first) {
    return MIN(first + line_length(w), digit_count(w));
}

void reading_of(const tube_layout *w, const element_set *lit, reading *r) {
    *r = (reading){0};
    EACH_MEMBER(n, *lit, 0, w->element_count) {
        const element *e = &w->elements[n];
        element_cover(e, &r->shapes[e->digit]);
        r->points[e->digit] |= e->kind == ELEMENT_POINT;
        if (e->kind == ELEMENT_SYMBOL && w->symbols[e->place].colon)
            r->colons[w->symbols[e->place].colon - 1] = true;
    }
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        absorb_point(&w->font, &r->shapes[digit], &r->points[digit]);
    for (unsigned first = 0; first < digit_count(w); first += line_length(w))
        font_read(&w->font, r->shapes + first, line_end(w, first) - first, r->characters + first);
}

static uint32_t printed(const reading *r, unsigned digit) {
    return r->characters[digit] ? r->characters[digit] : '?';
}

tube_text reading_text(const tube_layout *w, const element_set *lit) {
    reading r;
    reading_of(w, lit, &r);
    tube_text t = {""};
    char *end = t.text;
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        if (digit && digit % line_length(w) == 0)
            *end++ = '\n';
        end += g_unichar_to_utf8(printed(&r, digit), end);
        if (r.points[digit])
            *end++ = '.';
        if (r.colons[digit])
            *end++ = ':';
    }
    return t;
}

static bool is_blank(const reading *r, unsigned digit) {
    return r->characters[digit] == ' ' && !r->points[digit] && !r->colons[digit];
}

/* Takes `mark` from the text if it is `lit`. False if it should be there and is not. */
static bool take_mark(const char **text, char mark, bool lit) {
    const bool there = lit && **text == mark;
    *text += there;
    return there || !lit;
}

/* Takes what the digits from `first` to before `end` spell, less the blank ones at either end and
 * any spaces that stand for those. Returns false if the text does not start so. */
static bool take_line(const font *f, const reading *r, unsigned first, unsigned end,
                      const char **text) {
    unsigned blanks = 0, last = end;
    for (; first < end && is_blank(r, first); first++)
        blanks++;
    const size_t spaces = strspn(*text, " ");
    const bool lone_mark = first < end && r->characters[first] == ' ';
    *text += MIN(blanks, spaces - (spaces && lone_mark));
    while (last > first && is_blank(r, last - 1))
        last--;
    for (unsigned digit = first; digit < last; digit++) {
        if (!**text)
            return false;
        const uint32_t wanted = font_next_character(text);
        if ((wanted != printed(r, digit) && !font_draws(f, wanted, &r->shapes[digit])) ||
            !take_mark(text, '.', r->points[digit]) || !take_mark(text, ':', r->colons[digit]))
            return false;
    }
    for (; last < end; last++)
        *text += **text == ' ';
    return true;
}

static bool spells_from(const tube_layout *w, const reading *r, unsigned start, const char *text) {
    for (unsigned first = 0; first < digit_count(w); first += line_length(w)) {
        const char *nothing = "";
        if (first > start && *text) {
            const size_t newline = *text == '\n' ? 1 : g_str_has_prefix(text, "\\n") ? 2 : 0;
            if (!newline)
                return false;
            text += newline;
        }
        if (!take_line(&w->font, r, first, line_end(w, first), first < start ? &nothing : &text))
            return false;
    }
    return !*text;
}

bool reading_spells(const tube_layout *w, const element_set *lit, const char *text) {
    reading r;
    reading_of(w, lit, &r);
    for (unsigned start = 0; start < digit_count(w); start += line_length(w))
        if (spells_from(w, &r, start, text))
            return true;
    return false;
}

tube_text text_on_one_line(const char *text) {
    tube_text t = {""};
    for (char *end = t.text; *text && end + 2 < t.text + sizeof t.text; text++)
        if (*text == '\n')
            end = stpcpy(end, "\\n");
        else
            *end++ = *text;
    return t;
}
