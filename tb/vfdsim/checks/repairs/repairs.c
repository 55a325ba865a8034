#include "checks/repairs/repairs.h"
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

/* Keeps the cure with the most evidence, and one with as much that gives another text. */
static void rank(cure best[2], const cure *c) {
    if (!best->repair || c->evidence > best->evidence) {
        best[0] = *c;
        best[1].repair = NULL;
    } else if (c->evidence == best->evidence && !best[1].repair &&
               strcmp(c->text.text, best->text.text) != 0) {
        best[1] = *c;
    }
}

/* `seen` is the run as it went, and may be null. A method costs nothing unless that has a symptom.
 */
static void find_cures(const run_record *run, const repair_method *m, const trial *seen,
                       cure best[2]) {
    trial before, after;
    bool tried = false;
    for (const repair *r = repair_table; r->method; r++) {
        const bool suspect = r->method == m && (!seen || has_any(&seen->symptoms, r->mends));
        const unsigned variants = suspect ? m->variants(run, r) : 0;
        if (variants && !tried)
            before = m->unrepaired(run);
        tried |= variants > 0;
        for (unsigned v = 0; v < variants && has_any(&before.symptoms, r->mends); v++)
            if (m->attempt(run, r, v, &before, &after) && works(r, &before, &after))
                rank(best, &(cure){r, v, after.evidence, after.longest});
    }
}

static void warn(const run_record *run, const cure best[2], findings *found) {
    const repair_method *m = best->repair->method;
    error sentence = {""}, advice = {""}, unused = {""};
    for (const cure *c = best; c < best + 2 && c->repair; c++) {
        if (!run->setup.w)
            append(sentence.text, sizeof sentence.text, "%s would make sense if ", m->subject);
        else if (c == best)
            append(sentence.text, sizeof sentence.text, "%s would show \"%s\" if ", m->subject,
                   c->text.text);
        else
            append(sentence.text, sizeof sentence.text, ", or \"%s\" if ", c->text.text);
        m->describe(run, c->repair, c->variant, &sentence, c == best ? &advice : &unused);
    }
    findings_add(found, m->warning, run->pins->changes->time, "%s\n%s\n%s", sentence.text,
                 advice.text, m->otherwise);
}

/* Gives that warning, or the first of all, that has a cure. */
static void judge(repairs *self, const run_record *run, const trial *seen, finding_id id) {
    for (const repair *r = repair_table; r->method; r++) {
        const repair_method *m = r->method;
        if (m == r[1].method || (id != EVERY_FINDING && id != m->warning))
            continue;
        if (findings_get(self->found, m->warning))
            return;
        cure best[2] = {0};
        find_cures(run, m, seen, best);
        if (best->repair) {
            warn(run, best, self->found);
            return;
        }
    }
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
