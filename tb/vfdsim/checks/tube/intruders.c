#include "checks/tube/intruders.h"

static bool has_beyond(const tube_layout *w, const uint64_t *words, const uint64_t *others) {
    for (unsigned i = 0; i < element_words(w); i++)
        if (words[i] & ~others[i])
            return true;
    return false;
}

static bool overlap(const tube_layout *w, const uint64_t *a, const uint64_t *b) {
    for (unsigned i = 0; i < element_words(w); i++)
        if (a[i] & b[i])
            return true;
    return false;
}

/* In these three, `p` and `q` are shapes for one digit. */
static bool is_glitch(const pattern_tally *p, const pattern_tally *q) {
    return p->count * INTRUDER_RATIO < q->count && p->span < q->span;
}

static bool takes_time_from(const pattern_tally *p, const pattern_tally *q) {
    return grows(p) && shrinks(q);
}

/* A fade may also hold both shapes at one strength. `p` then adds to the last text, all of which
 * still shows. */
static bool blends_with(const tube_layout *w, const pattern_tally *p, const pattern_tally *q,
                        const uint64_t *old, const uint64_t *lit) {
    const uint64_t *coming = p->of->words, *going = q->of->words;
    return p->count > 1 && has_beyond(w, coming, old) && !has_beyond(w, going, old) &&
           has_beyond(w, going, coming) && !has_beyond(w, coming, lit) && !has_beyond(w, old, lit);
}

bool mark_intruders(const tube_layout *w, tally *a, const element_set *old,
                    const element_set *lit) {
    const bool may_blend = old && a->to - a->from <= LONGEST_FADE;
    bool fade = false;
    for (const pattern_tally *q = a->patterns; q < a->patterns + a->count; q++)
        for (pattern_tally *p = a->patterns; q->count > 1 && p < a->patterns + a->count; p++) {
            if (!overlap(w, p->of->words, q->of->words))
                continue;
            const bool fades = takes_time_from(p, q) ||
                               (may_blend && blends_with(w, p, q, old->words, lit->words));
            p->intrudes |= fades || is_glitch(p, q);
            fade |= fades;
        }
    return fade;
}
