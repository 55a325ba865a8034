#include "checks/repairs/repairs.h"
#include "checks/bus/thresholds.h"
#include "checks/repairs/repair_table.h"
#include "io/memory.h"
#include <stdlib.h>

struct repairs {
    pin_record pins; /* first, as its observer is ours */
    word_record words;
    trial_setup setup;
    const bus *bus;
    findings *found;
};

typedef struct {
    const repair *repair; /* null if there is none */
    unsigned variant, evidence;
    tube_text text;
} cure;

static bool works(const repair *r, const trial *before, const trial *after) {
    return !has_any(&after->symptoms, r->mends) && !SET_HAS(after->symptoms, ILLEGIBLE) &&
           set_within(&after->symptoms, &before->symptoms);
}

/* Keeps the cure with the most evidence, and the best that gives another text. */
static void rank(cure best[2], const cure *c) {
    const bool differs = best->repair && strcmp(c->text.text, best->text.text) != 0;
    if (!best->repair || c->evidence > best->evidence) {
        best[1] = differs ? best[0] : best[1];
        best[0] = *c;
    } else if (differs && (!best[1].repair || c->evidence > best[1].evidence)) {
        best[1] = *c;
    }
}

static bool is_rival(const cure best[2]) {
    return best[1].repair && best[1].evidence + RIVAL_EVIDENCE >= best->evidence;
}

/* Tries the repairs that give the warning `id`, or all of them. `seen` is the run as it went, and
 * may be null. A repair costs nothing unless that has one of its symptoms. Returns whether an
 * exchange of pins mends the bus, whatever the tube then shows. */
static bool find_cures(const run_record *run, const trial *seen, finding_id id, cure best[2]) {
    const repair_method *tried = NULL;
    trial before, after;
    bool mends_bus = false;
    for (const repair *r = repair_table; r->method; r++) {
        const repair_method *m = r->method;
        if ((id != EVERY_FINDING && id != m->warning) ||
            (seen && !has_any(&seen->symptoms, r->mends)))
            continue;
        const unsigned variants = m->variants(run, r);
        if (!variants)
            continue;
        if (tried != m)
            before = (tried = m)->unrepaired(run);
        for (unsigned v = 0; v < variants && has_any(&before.symptoms, r->mends); v++) {
            if (!m->attempt(run, r, v, &before, &after))
                continue;
            mends_bus |= m->warning == FINDING_PINS_SWAPPED;
            if (works(r, &before, &after))
                rank(best, &(cure){r, v, after.evidence, after.longest});
        }
    }
    return mends_bus;
}

static void warn(const run_record *run, const cure best[2], findings *found) {
    const repair_method *m = best->repair->method;
    error sentence = {""}, advice = {""}, unused = {""};
    for (const cure *c = best; c <= best + is_rival(best); c++) {
        if (!run->setup.w)
            append(sentence.text, sizeof sentence.text, "%s would make sense if ", m->subject);
        else if (c == best)
            append(sentence.text, sizeof sentence.text, "%s would show \"%s\" if ", m->subject,
                   c->text.text);
        else
            append(sentence.text, sizeof sentence.text, ", or \"%s\" if ", c->text.text);
        c->repair->method->describe(run, c->repair, c->variant, &sentence,
                                    c == best ? &advice : &unused);
    }
    findings_add(found, m->warning, run->pins->changes->time, "%s\n%s\n%s", sentence.text,
                 advice.text, m->otherwise);
}

/* These warnings give their causes on the assumption that each signal is on its own pin. Where that
 * is in doubt, they keep only their first line, which is what was seen. */
static void withdraw_causes(findings *found) {
    static const finding_id presuming[] = {
        FINDING_SHORT_SHIFT, FINDING_OPEN_LATCH, FINDING_EARLY_LATCH,   FINDING_ODD_WORD,
        FINDING_GLITCH,      FINDING_SPI_MODE,   FINDING_BLANK_INVERTED};
    for (finding *f = found->items; f < found->items + found->count; f++) {
        for (size_t i = 0; i < COUNT(presuming); i++) {
            if (strcmp(f->name, finding_types[presuming[i]].name) != 0)
                continue;
            f->text[strcspn(f->text, "\n")] = '\0';
            append(f->text, sizeof f->text,
                   "\nNo cause was found. Check first that each signal is on its own pin.");
        }
    }
}

static void judge(repairs *r, const run_record *run, const trial *seen, finding_id id) {
    cure best[2] = {0};
    const bool mends_bus = find_cures(run, seen, id, best);
    if (best->repair && !findings_get(r->found, best->repair->method->warning))
        warn(run, best, r->found);
    if (seen && !findings_get(r->found, FINDING_PINS_SWAPPED) &&
        (mends_bus || (SET_HAS(seen->symptoms, NO_WORDS) && seen->traffic.words >= FEWEST_REPEATS)))
        withdraw_causes(r->found);
}

/* The tube has not finished, so the words stand in for its texts. */
static void on_review(observer *self, vfd_time time, finding_id id) {
    repairs *r = (repairs *)self;
    run_record run = {r->setup, &r->pins, &r->words, NULL, time};
    tube_result *shown = allocate(1, sizeof *shown);
    word_record_sort(&r->words);
    if (id == FINDING_SEGMENTS_SWAPPED && r->setup.w) {
        trial_of_words(&r->setup, &r->words, time, NULL, 0, shown);
        run.texts = &shown->texts;
    }
    judge(r, &run, NULL, id);
    tube_result_free(shown);
    free(shown);
}

repairs *repairs_open(trial_setup setup, bool running, bus *s, findings *found) {
    repairs *r = allocate(1, sizeof *r);
    pin_record_open(&r->pins, running);
    r->pins.observer.review = on_review;
    r->setup = setup;
    r->bus = s;
    r->found = found;
    if (setup.w) {
        word_record_open(&r->words, setup.b);
        bus_listen(s, &r->words.listener);
    }
    return r;
}

observer *repairs_observer(repairs *r) {
    return &r->pins.observer;
}

void repairs_finish(repairs *r, vfd_time time, const text_history *texts) {
    const trial seen = trial_of_run(r->found, r->bus, texts);
    word_record_sort(&r->words);
    judge(r, &(run_record){r->setup, &r->pins, &r->words, texts, time}, &seen, EVERY_FINDING);
}

void repairs_close(repairs *r) {
    if (!r)
        return;
    pin_record_close(&r->pins);
    word_record_close(&r->words);
    free(r);
}
