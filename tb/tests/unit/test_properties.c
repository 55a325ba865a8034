/* Seeded properties, on the random source. */
#include "bench/bench.h"
#include "sources/random.h"
#include "unit/support.h"
#include <vfd/vfd.h>

static const result *run_random(const char *chip, unsigned chain, unsigned vcc_mv,
                                vfd_corner corner, uint64_t seed, uint64_t events) {
    static result r;
    board b = {0};
    error err;
    result_free(&r);
    cr_assert(board_add(&b, chip, chain, &err) && board_finish(&b, vcc_mv, &err));
    pin_sink *sink = bench_open(&b, &(bench_options){corner, .any_timing = true}, &r);
    random_play(&b, seed, events, sink);
    bench_close(sink);
    board_free(&b);
    cr_assert(!result_failed(&r, NULL), "vfdsim random --chip %s --chain %u --corner %s --seed %d",
              chip, chain, corner_names[corner], (int)seed);
    cr_assert_eq(r.events, events);
    return &r;
}

Test(properties, the_rtl_agrees_and_every_input_limit_is_met_and_missed) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++) {
        for (uint64_t seed = 1; seed <= 4; seed++) {
            const result *r = run_random((*chip)->id, 1, 0, VFD_CORNER_ZERO, seed, 100000);
            for (const limit_row *row = r->limits; row < r->limits + r->limit_count; row++)
                if (!row->check.limit->outputs && !(row->check.limit->flags & VFD_CHAINED))
                    cr_assert(row->check.violations && row->check.violations < row->check.checked,
                              "%s %s", (*chip)->id, row->check.limit->name);
        }
    }
}

Test(properties, the_timed_models_keep_every_path_and_reach_its_bound) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++) {
        for (vfd_corner corner = VFD_CORNER_MIN; corner <= VFD_CORNER_MAX; corner++) {
            const result *r =
                run_random((*chip)->id, 1, corner % 2 ? 3300 : 0, corner, corner, 10000);
            for (const limit_row *row = r->limits; row < r->limits + r->limit_count; row++)
                if (row->check.limit->outputs &&
                    corner == (row->check.is_max ? VFD_CORNER_MAX : VFD_CORNER_MIN))
                    cr_assert(row->check.checked && row->check.worst == row->check.bound, "%s %s",
                              (*chip)->id, row->check.limit->name);
        }
    }
}

Test(properties, chains_agree) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++) {
        if (vfd_port_find((*chip)->outputs, "dout")) {
            run_random((*chip)->id, 3, 0, VFD_CORNER_ZERO, 5, 20000);
            run_random((*chip)->id, 2, 0, VFD_CORNER_MAX, 6, 3000);
        }
    }
}

typedef struct {
    pin_sink sink;
    uint64_t events, simultaneous, hash;
    vfd_time last;
    host_levels levels;
} census;

static void count_event(pin_sink *sink, vfd_time time, host_levels levels) {
    census *c = (census *)sink;
    cr_assert(!c->events || (time > c->last && levels != c->levels));
    c->simultaneous += __builtin_popcountll(levels ^ c->levels) > 1;
    if (c->events++ < 500)
        c->hash = c->hash * 31 + (uint64_t)time + levels;
    c->last = time;
    c->levels = levels;
}

static void count_nothing(pin_sink *sink, vfd_time time) {
    cr_assert_eq(time, ((census *)sink)->last);
}

Test(properties, a_seed_repeats_and_a_short_run_starts_a_long_one) {
    board b = {0};
    error err;
    cr_assert(board_add(&b, "ca3208", 1, &err) && board_finish(&b, 0, &err));
    const uint64_t seeds[] = {7, 7, 8}, events[] = {500, 2000, 500};
    census runs[3];
    for (int i = 0; i < 3; i++) {
        runs[i] = (census){.sink = {.inputs = count_event, .end = count_nothing}};
        random_play(&b, seeds[i], events[i], &runs[i].sink);
    }
    board_free(&b);
    cr_assert(runs[0].hash == runs[1].hash && runs[0].hash != runs[2].hash);
    cr_assert_gt(runs[1].simultaneous, 100);
}
