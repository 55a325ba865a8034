/* One file at one corner, in a folder of its own. */
#include "bench/chip_file/chip_file.h"
#include "icarus/icarus.h"
#include "io/memory.h"
#include "io/output.h"
#include "sources/oscillator.h"
#include "sources/random.h"
#include "sources/vector/vector.h"
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    char text[4096];
} path;

typedef struct {
    const settings *settings;
    const char *file;
    bench_plan plan;
    path folder;
    board board;
    vector *vector;
    recorder record;
    bool pins_only;
} test_case;

static path inside(const test_case *t, const char *name) {
    path p = t->folder;
    append(p.text, sizeof p.text, "/%s", name);
    return p;
}

static FILE *open_inside(const test_case *t, const char *name, const char *mode, error *err) {
    const path p = inside(t, name);
    if (!make_parents(p.text, err))
        return NULL;
    FILE *file = fopen(p.text, mode);
    if (!file)
        error_set(err, p.text, 0, "%s", strerror(errno));
    return file;
}

/* Runs a program in `folder`, with its output in the case's log. */
static bool run(const test_case *t, const char *folder, const char *const *argv, error *err) {
    const path log = inside(t, "log");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 1, log.text, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    posix_spawn_file_actions_adddup2(&actions, 1, 2);
    posix_spawn_file_actions_addchdir_np(&actions, folder);
    pid_t child;
    int status = posix_spawnp(&child, argv[0], &actions, NULL, (char *const *)argv, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (status)
        return fail(err, "cannot run %s: %s", argv[0], strerror(status));
    return (waitpid(child, &status, 0) == child && !status) || fail(err, "%s failed", argv[0]);
}

static bool record(test_case *t, error *err) {
    const settings *s = t->settings;
    FILE *stimulus = open_inside(t, "stimulus", "we", err);
    if (!stimulus)
        return false;
    recorder_open(
        &t->record, &t->board,
        (bench_options){.corner = t->plan.corner, .any_timing = !t->vector || t->pins_only},
        stimulus);
    t->record.pins_only = t->pins_only;
    oscillator supply;
    faulty_part part;
    pin_sink *sink = &t->record.sink;
    if (s->faulty)
        sink = faulty_part_insert(&part, t->board.units, s->seed, sink);
    bool ok = true;
    if (t->vector)
        ok = vector_play(t->vector, oscillator_insert(&supply, &t->board, sink), err);
    else
        random_play(&t->board, s->seed, s->random_events, sink);
    fclose(stimulus);
    t->plan.high_at_first = s->sources ? t->record.first : 0;
    return ok && (result_failed(&t->record.result, NULL) == s->faulty ||
                  fail(err, s->faulty ? "the faulty part made no fault"
                                      : "it fails on the C model itself: see what vfdsim says"));
}

/* Each chip file's modules come into the bench once. */
static bool include_models(const test_case *t, FILE *bench, error *err) {
    for (const board_unit *unit = t->board.units; unit < t->board.units + t->board.unit_count;
         unit++) {
        const board_unit *first = t->board.units;
        while (first->chip != unit->chip)
            first++;
        if (first != unit || !is_from_file(unit->chip))
            continue;
        if (!t->settings->models)
            return fail(err, "the %s is a chip file, so it needs --models", unit->chip->id);
        fprintf(bench, "`include \"%s/%s.v\"\n", t->settings->models, unit->chip->id);
    }
    return true;
}

static bool simulate(const test_case *t, error *err) {
    const settings *s = t->settings;
    FILE *bench = open_inside(t, "bench.v", "we", err);
    if (!bench)
        return false;
    write_bench(bench, &t->board, t->plan);
    const bool complete = include_models(t, bench, err);
    fclose(bench);

    const path source = inside(t, "bench.v"), program = inside(t, "bench.vvp");
    const char *first = s->overrides ? s->overrides : "tb/verilog";
    /* clang-format off */
    const char *const compile[] = {
        "iverilog", "-g2005", "-s", "bench", "-o", program.text, "-I", first, "-y", first, "-Irtl",
        "-Itb/tests/icarus", "-ytb/verilog", source.text, s->sources ? s->sources : "-yrtl/chips", NULL};
    /* clang-format on */
    const char *const play[] = {"vvp", "-n", "bench.vvp", s->vcd ? "+vcd" : NULL, NULL};
    return complete && run(t, ".", compile, err) && run(t, t->folder.text, play, err);
}

static bool compare(const test_case *t, error *err) {
    FILE *trace = open_inside(t, "trace", "re", err);
    if (!trace)
        return false;
    const bool ok = trace_agrees(trace, &t->record, t->plan, err);
    fclose(trace);
    return ok;
}

static bool is_electrical(const vector *v, const board *b) {
    return supplies_move(b) || b->host_low.stated || b->host_high.stated || b->host_rise ||
           b->host_fall || vector_tube(v);
}

bool run_case(const settings *s, const char *file, vfd_corner corner, case_summary *summary,
              error *err) {
    test_case t = {s, file, .plan = {corner, s->checkers}};
    append(t.folder.text, sizeof t.folder.text, "%s/", s->work);
    for (const char *c = file; *c; c++)
        append(t.folder.text, sizeof t.folder.text, "%c", *c == '/' ? '_' : *c);
    append(t.folder.text, sizeof t.folder.text, "/%s", corner_names[corner]);

    bool ok = s->random_events ? vector_read_wiring(file, &t.board, err)
                               : (t.vector = vector_open(file, &t.board, err)) != NULL;
    summary->pins_only = t.pins_only = t.vector && is_electrical(t.vector, &t.board);
    ok = ok && record(&t, err);
    if (ok && !(ok = simulate(&t, err) && compare(&t, err)))
        append(err->text, sizeof err->text, "\n  bench, trace and log: %s", t.folder.text);
    if (t.record.bench) {
        summary->events = t.record.result.events;
        recorder_free(&t.record);
    }
    vector_close(t.vector);
    board_free(&t.board);
    return ok;
}
