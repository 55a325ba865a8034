#include "unit/bus_rig.h"
#include "bench/bench.h"
#include "bench/words.h"
#include "io/memory.h"
#include "sources/oscillator.h"
#include "sources/vector/vector.h"
#include <inttypes.h>
#include <stdlib.h>

static void play(const bus_case *c, board *b, result *r, word_list *words) {
    error err;
    /* A vector must expect something. */
    char *text = format_text("%s\nexpect warning unknown-input 0\n", c->script);
    vector *v = vector_open(scratch_text("bus.vec", text), b, &err);
    cr_assert(v, "%s", err.text);
    bus *s = bus_open(b, c->setup, &r->findings);
    bus_listen(s, word_list_open(words));
    if (c->wired[0] || c->wired[1])
        bus_need(s, c->wired);
    oscillator supply;
    pin_sink *bench = bench_open(b, &(bench_options){.observers = bus_observer(s)}, r);
    cr_assert(vector_play(v, oscillator_insert(&supply, b, bench), &err), "%s", err.text);
    bench_close(bench);
    bus_finish(s, r->end);
    word_list_finish(words);
    bus_close(s);
    vector_close(v);
    free(text);
}

static void check_warnings(const bus_case *c, const findings *found) {
    char names[256] = "", texts[4096] = "";
    for (const finding *f = found->items; f && f < found->items + found->count; f++) {
        if (strcmp(f->name, "power-up") == 0) /* the bench's own */
            continue;
        append(names, sizeof names, "%s%s", names[0] ? " " : "", f->name);
        append(texts, sizeof texts, "%s\n", f->text);
    }
    cr_expect_str_eq(names, c->warns ? c->warns : "", "%s\ngives:\n%s", c->script, texts);
    cr_expect(!c->says || strstr(texts, c->says), "%s\ngives:\n%s", c->script, texts);
}

static void check_words(const bus_case *c, const board *b, const word_list *words) {
    char text[512] = "";
    for (size_t i = 0; i < words->count; i++) {
        const listed_word *w = &words->items[i];
        append(text, sizeof text, "%su%u:%s/%" PRIu64, i ? " " : "", w->first.unit,
               word_value(b, &w->first).text, w->first.bits);
        if (w->count > 1)
            append(text, sizeof text, "*%" PRIu64, w->count);
    }
    cr_expect(!c->words || strcmp(text, c->words) == 0, "%s\nlists: %s", c->script, text);
}

void check_bus_cases(const bus_case *cases, size_t count) {
    for (const bus_case *c = cases; c < cases + count; c++) {
        board b = {0};
        result r = {0};
        word_list words;
        play(c, &b, &r, &words);
        cr_expect(!r.unmet_count, "%s\n%s", c->script, r.unmet_count ? r.unmet->text : "");
        check_warnings(c, &r.findings);
        check_words(c, &b, &words);
        word_list_free(&words);
        result_free(&r);
        board_free(&b);
    }
}
