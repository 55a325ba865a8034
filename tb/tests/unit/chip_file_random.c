/* Chip files on random pins: the format can say all that two built-in chips do, and its two models
 * agree on every kind of chip. */
#include "bench/any_driver.h"
#include "bench/bench.h"
#include "io/memory.h"
#include "sources/random.h"
#include "unit/support.h"
#include <stdlib.h>
#include <vfd/vfd.h>

static const char hv5812[] = "[chip]\nid = hv5812\noutputs = out1..out20\nclock = clk rising\n"
                             "data = din\nlatch = strobe high\nenable = blank low\ndout = rising\n"
                             "vcc = 4.5V..5.5V\nvih = 3.5V\nvil = 0.8V\n"
                             "[limits]\n"
                             "tsu = din change -> clk rise >= 75ns\n"
                             "th = clk rise -> din change >= 75ns\n"
                             "tpwd = din change -> din change >= 150ns\n"
                             "tpwclk = clk rise -> clk fall >= 150ns\n"
                             "tcks = clk rise -> strobe rise >= 300ns\n"
                             "tpws = strobe rise -> strobe fall >= 100ns\n"
                             "tPHL = blank rise -> out fall typ 2us\n"
                             "tPLH = blank fall -> out rise typ 1us\n"
                             "tsto = strobe rise -> out typ 500ns\n";

static const char max6920[] = "[chip]\nid = max6920\noutputs = out0..out11\nclock = clk rising\n"
                              "data = din\nlatch = load high\nenable = blank low\ndout = rising\n"
                              "vcc = 3V..5.5V\nvih = 0.8 vcc\nvil = 0.3 vcc\n"
                              "[limits]\n"
                              "tCP = clk rise -> clk rise >= 200ns\n"
                              "tCH = clk rise -> clk fall >= 90ns\n"
                              "tCL = clk fall -> clk rise >= 90ns\n"
                              "tDS = din change -> clk rise >= 5ns\n"
                              "tCSH = clk rise -> load rise >= 100ns\n"
                              "tCSW = load rise -> load fall >= 55ns\n"
                              "tBLANK_F = blank rise -> out fall typ 900ns <= 1800ns\n"
                              "tBLANK_R = blank fall -> out rise typ 1300ns <= 2500ns\n"
                              "tLOAD_F = load rise -> out fall typ 900ns <= 1800ns\n"
                              "tLOAD_R = load rise -> out rise typ 1200ns <= 2400ns\n"
                              "[limits 3V..4.5V]\n"
                              "tDH = clk rise -> din change >= 20ns\n"
                              "tDO = clk rise -> dout >= 25ns typ 120ns <= 240ns\n"
                              "[limits 4.5V..5.5V]\n"
                              "tDH = clk rise -> din change >= 15ns\n"
                              "tDO = clk rise -> dout >= 20ns typ 75ns <= 150ns\n";

typedef struct {
    observer observer;
    board board;
    result result;
    unit_pins last[2];
    uint64_t digest; /* of each change of the outputs, with its time */
    vfd_outputs lit; /* those that were ever on */
} trial;

static void on_step(observer *self, vfd_time time, unsigned unit, const unit_pins *pins) {
    trial *t = (trial *)self;
    /* A chip that promises no reset takes more steps, as its unwritten bits pass down the chain. */
    if (pins->ref == t->last[unit].ref && pins->rtl == t->last[unit].rtl)
        return;
    t->last[unit] = *pins;
    const uint64_t items[] = {(uint64_t)time, unit, pins->ref, pins->rtl};
    for (size_t i = 0; i < COUNT(items); i++)
        t->digest = (t->digest ^ items[i] ^ t->digest >> 32) * UINT64_C(0x9E3779B97F4A7C15);
    t->lit |= pins->ref;
}

static void open_trial(trial *t, const char *chip, unsigned chain, unsigned vcc_mv) {
    error err = {""};
    *t = (trial){.observer = {.step = on_step}};
    cr_assert(board_add(&t->board, chip, chain, &err) && board_finish(&t->board, vcc_mv, &err),
              "%s", err.text);
}

/* The random source aims at the limits of `aim`. */
static void play(trial *t, const board *aim, vfd_corner corner, uint64_t events) {
    const bench_options options = {corner, .any_timing = true, .observers = &t->observer};
    pin_sink *sink = bench_open(&t->board, &options, &t->result);
    random_play(aim, 1 + corner, events, sink);
    bench_close(sink);
    cr_assert(!result_failed(&t->result, NULL), "%s at corner %s", t->board.units->chip->id,
              corner_names[corner]);
}

static void close_trial(trial *t) {
    result_free(&t->result);
    board_free(&t->board);
}

static void assert_same_tally(const vfd_check *wanted, const result *r) {
    const limit_row *row = r->limits;
    while (strcmp(row->check.limit->name, wanted->limit->name) != 0 ||
           row->check.is_max != wanted->is_max)
        cr_assert(++row < r->limits + r->limit_count, "the file has no %s", wanted->limit->name);
    const vfd_check *got = &row->check;
    cr_assert(got->bound == wanted->bound && got->checked == wanted->checked &&
                  got->worst == wanted->worst && got->violations == wanted->violations &&
                  got->first_violation == wanted->first_violation,
              "%s differs", wanted->limit->name);
    cr_assert(wanted->violations || wanted->limit->outputs, "%s was never broken",
              wanted->limit->name);
}

static void assert_same_chip(const char *id, const char *path, unsigned vcc_mv) {
    for (vfd_corner corner = VFD_CORNER_ZERO; corner <= VFD_CORNER_MAX; corner++) {
        trial built_in, file;
        open_trial(&built_in, id, 2, vcc_mv);
        open_trial(&file, path, 2, vcc_mv);
        cr_assert_neq(built_in.board.units->chip, file.board.units->chip);
        play(&built_in, &built_in.board, corner, corner ? 5000 : 40000);
        play(&file, &built_in.board, corner, corner ? 5000 : 40000);
        cr_assert_eq(file.lit, VFD_BITS(built_in.board.units->chip->drivers) | VFD_DOUT);
        cr_assert_eq(file.digest, built_in.digest, "%s at corner %s", id, corner_names[corner]);
        cr_assert_eq(file.result.limit_count, built_in.result.limit_count);
        for (size_t i = 0; i < built_in.result.limit_count; i++)
            assert_same_tally(&built_in.result.limits[i].check, &file.result);
        close_trial(&built_in);
        close_trial(&file);
    }
}

Test(chip_file, the_hv5812_as_a_file_is_the_built_in_one) {
    assert_same_chip("hv5812", scratch_text("hv5812.chip", hv5812), 0);
}

Test(chip_file, the_max6920_as_a_file_is_the_built_in_one) {
    const char *path = scratch_text("max6920.chip", max6920);
    assert_same_chip("max6920", path, 4499);
    assert_same_chip("max6920", path, 4500);
}

static const char *take_choice(unsigned *kind, const char *const *choices, size_t count) {
    const char *choice = choices[*kind % count];
    *kind /= (unsigned)count;
    return choice;
}

#define CHOOSE(...)                                                                                \
    take_choice(&rest, (const char *const[]){__VA_ARGS__}, COUNT(((const char *[]){__VA_ARGS__})))

Test(chip_file, the_rtl_agrees_on_every_kind_of_chip) {
    enum { KINDS = 2 * 5 * 3 * 3 * 3 };
    static const char *const outputs[] = {"q0..q1",  "q1..q32", "q7..q0", "q32..q1",
                                          "q3..q15", "q0..q7",  "q1..q5"};
    for (unsigned kind = 0; kind < KINDS; kind++) {
        unsigned rest = kind;
        char text[512] = "", name[32] = "";
        append(text, sizeof text,
               "[chip]\nid = kind%u\nvcc = 5V\nvih = 3V\nvil = 1V\ndata = d\noutputs = %s\n", kind,
               outputs[kind % COUNT(outputs)]);
        append(text, sizeof text, "clock = c %s\n", CHOOSE("rising", "falling"));
        append(
            text, sizeof text, "%s\n",
            CHOOSE("", "latch = l high", "latch = l low", "latch = l rising", "latch = l falling"));
        append(text, sizeof text, "%s\n", CHOOSE("", "enable = e high", "enable = e low"));
        append(text, sizeof text, "%s\n", CHOOSE("", "clear = r high", "clear = r low"));
        const char *dout = CHOOSE("", "dout = rising", "dout = falling");
        append(text, sizeof text, "%s\n", dout);
        append(name, sizeof name, "%u.chip", kind);

        trial t;
        open_trial(&t, scratch_text(name, text), *dout ? 2 : 1, 0);
        play(&t, &t.board, VFD_CORNER_ZERO, 2000);
        cr_assert_eq(t.lit, VFD_BITS(t.board.units->chip->drivers) | (*dout ? VFD_DOUT : 0), "%s",
                     text);
        close_trial(&t);
    }
}

Test(chip_file, the_timed_model_passes_whichever_delays_a_file_gives) {
    static const char *const paths[] = {
        "c rise -> out", "l rise -> out",       "e rise -> out",      "e fall -> out",
        "r rise -> out", "c rise -> dout rise", "c rise -> dout fall"};
    static const char *const figures[] = {NULL, "<= 40ns", "typ 300ns", ">= 25ns <= 100ns",
                                          ">= 500ns typ 1us <= 2us"};
    unsigned seed = 1;
    for (unsigned kind = 0; kind < 20; kind++) {
        char name[32] = "",
             text[1024] =
                 "[chip]\nid = mixed\nvcc = 5V\nvih = 3V\nvil = 1V\ndata = d\noutputs = q0..q3\n"
                 "clock = c rising\nlatch = l high\nenable = e low\nclear = r high\ndout = rising\n"
                 "[limits]\ntsu = d change -> c rise >= 20ns\n";
        for (unsigned i = 0; i < COUNT(paths); i++) {
            const char *figure = figures[(unsigned)rand_r(&seed) % COUNT(figures)];
            if (figure)
                append(text, sizeof text, "t%u = %s %s\n", i, paths[i], figure);
        }
        append(name, sizeof name, "mixed%u.chip", kind);
        for (vfd_corner corner = VFD_CORNER_MIN; corner <= VFD_CORNER_MAX; corner++) {
            trial t;
            open_trial(&t, scratch_text(name, text), 1, 0);
            play(&t, &t.board, corner, 10000);
            close_trial(&t);
        }
    }
}

Test(chip_file, the_shipped_chips_keep_their_delays_between_columns_too) {
    static const char *const ids[] = {"74hc595", "tpic6b595", "cd4094"};
    for (size_t i = 0; i < COUNT(ids); i++) {
        trial t;
        open_trial(&t, ids[i], 2, 5500);
        play(&t, &t.board, VFD_CORNER_MAX, 40000);
        for (const limit_row *row = t.result.limits; row < t.result.limits + t.result.limit_count;
             row++)
            cr_assert(row->check.limit->outputs ? row->check.worst == row->check.bound
                                                : row->check.violations > 0,
                      "%s %s", ids[i], row->check.limit->name);
        close_trial(&t);
    }
}

Test(chip_file, the_model_with_a_595s_constants_is_the_general_one) {
    extern const dut_model dut_vfd_any_driver, dut_vfd_shift_driver;
    const dut_model *general = &dut_vfd_any_driver, *folded = &dut_vfd_shift_driver;
    void *one = general->create(general, NULL), *other = folded->create(folded, NULL);
    vfd_outputs lit = 0;
    unsigned seed = 1;
    for (vfd_time time = 0; time < 100000; time++) {
        const vfd_inputs idle_clear = rand_r(&seed) % 64 ? 1 << 4 : 0;
        const vfd_inputs inputs = (vfd_inputs)rand_r(&seed) % 16 | idle_clear;
        const vfd_outputs outputs = general->eval(one, time, inputs | ANY_595) & (0xFF | VFD_DOUT);
        if (folded->eval(other, time, inputs) != outputs)
            cr_assert_fail("they differ at step %d", (int)time);
        lit |= outputs;
    }
    cr_assert_eq(lit, 0xFF | VFD_DOUT);
    general->destroy(one);
    folded->destroy(other);
}
