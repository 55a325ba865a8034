/* What an observer hears must not depend on where the batches end. */
#include "bench/bench.h"
#include "sources/random.h"
#include "unit/support.h"

typedef struct {
    observer observer;
    observer wants; /* for an observer that hears everything: the filter to apply by hand */
    uint64_t hash, calls;
    vfd_time last;
    unit_pins known[4];
    bool heard[4];
} listener;

static void mix(listener *l, vfd_time time, const uint64_t words[4]) {
    cr_assert(!l->calls++ || time >= l->last);
    l->last = time;
    l->hash = l->hash * 1000003 + (uint64_t)time;
    for (int i = 0; i < 4; i++)
        l->hash = l->hash * 1000003 + words[i];
}

static void on_step(observer *self, vfd_time time, unsigned unit, const unit_pins *p) {
    listener *l = (listener *)self;
    const vfd_outputs moved = (p->ref ^ l->known[unit].ref) | (p->unknown ^ l->known[unit].unknown);
    const bool wanted = !l->wants.edges || !l->heard[unit] || (moved & l->wants.outputs) ||
                        (vfd_edges_between(p->before, p->inputs) & l->wants.edges);
    l->known[unit] = *p;
    l->heard[unit] = true;
    if (wanted)
        mix(l, time,
            (uint64_t[]){(uint64_t)p->before << 32 | p->inputs, p->ref ^ p->unknown << 20, p->rtl,
                         unit << 16 | p->fired});
}

static void on_host(observer *self, vfd_time time, host_levels levels) {
    mix((listener *)self, time, (uint64_t[]){levels, 0, 0, 0});
}

typedef struct {
    pin_sink sink;
    pin_sink *bench;
    uint64_t events, every;
} chopper;

static void chop_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    chopper *c = (chopper *)sink;
    c->bench->inputs(c->bench, time, levels);
    if (++c->events % c->every == 0)
        bench_flush(c->bench);
}

static void chop_end(pin_sink *sink, vfd_time time) {
    ((chopper *)sink)->bench->end(((chopper *)sink)->bench, time);
}

static uint64_t hear(const board *b, vfd_corner corner, listener l, uint64_t every) {
    result r = {0};
    l.observer.step = on_step;
    l.observer.host = on_host;
    l.observer.host_pins = VFD_LOAD;
    const bench_options options = {corner, .any_timing = true, .observers = &l.observer,
                                   .running = true};
    chopper c = {{.inputs = chop_inputs, .end = chop_end}, bench_open(b, &options, &r), 0, every};
    random_play(b, 3, 3000, &c.sink);
    bench_close(c.bench);
    cr_assert(!result_failed(&r, NULL) && l.calls > 100);
    result_free(&r);
    return l.hash;
}

Test(batches, every_size_gives_the_same_steps_and_a_filter_drops_only_the_unwanted) {
    static const struct {
        const char *chip;
        unsigned chain;
        const char *input, *source;
    } systems[] = {
        {"max6921", 1, NULL, NULL},       {"max6920", 4, NULL, NULL},
        {"cs1089", 2, "u1.stb", "own"},   {"ds8187", 2, "u1.blank_in", "u0.pwm_out"},
        {"ds8187", 1, "load", "u0.dout"}, {"hv5812", 2, "u0.blank", "u1.dout"},
    };
    const observer filter = {.edges = VFD_RISE(VFD_LOAD), .outputs = 0xF0};
    for (size_t i = 0; i < sizeof systems / sizeof *systems; i++) {
        board b = {0};
        error err;
        cr_assert(board_add(&b, systems[i].chip, systems[i].chain, &err));
        cr_assert(!systems[i].input || board_wire(&b, systems[i].input, systems[i].source, &err));
        cr_assert(board_finish(&b, 0, &err));
        for (vfd_corner corner = VFD_CORNER_ZERO; corner <= VFD_CORNER_MAX; corner += 3) {
            const uint64_t singly = hear(&b, corner, (listener){0}, 1);
            cr_assert_eq(hear(&b, corner, (listener){0}, 7), singly, "system %zu", i);
            cr_assert_eq(hear(&b, corner, (listener){0}, UINT64_MAX), singly, "system %zu", i);
            cr_assert_eq(hear(&b, corner, (listener){.observer = filter}, UINT64_MAX),
                         hear(&b, corner, (listener){.wants = filter}, 1), "system %zu", i);
        }
        board_free(&b);
    }
}
