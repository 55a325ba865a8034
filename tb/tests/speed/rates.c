/* Prints the events a second of the bare loop and of the lockstep with all its checks and
 * warnings, in CPU time. They take short turns, so that both meet the same load on the machine. */
#include "bench/bench.h"
#include "bench/words.h"
#include "checks/bus/bus.h"
#include "io/memory.h"
#include "speed/stimulus.h"
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { EVENTS = 2000000, TURNS = 100 };

vfd_outputs bare_loop(const uint8_t *events, size_t count);

static double seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static bool lockstep(const board *b, const uint8_t *events) {
    result r = {0};
    word_list words = {0};
    bus *watcher = bus_open(b, (bus_setup){0}, &r.findings);
    bus_listen(watcher, word_list_open(&words));
    pin_sink *sink = bench_open(b, &(bench_options){.observers = bus_observer(watcher)}, &r);
    for (vfd_time i = 0; i < EVENTS; i++)
        sink->inputs(sink, i * VFD_NS(STEP_NS), events[i]);
    sink->end(sink, EVENTS * VFD_NS(STEP_NS));
    bench_close(sink);
    bus_finish(watcher, r.end);
    bus_close(watcher);
    word_list_free(&words);
    const bool sound = !result_failed(&r, NULL) && r.events == EVENTS && r.limits[0].check.checked;
    result_free(&r);
    return sound;
}

int main(void) {
    uint8_t *events = allocate(EVENTS, 1);
    for (uint64_t i = 0; i < EVENTS; i++)
        events[i] = (uint8_t)stimulus_at(i);
    board b = {0};
    error err;
    bool sound = board_add(&b, "max6921", 1, &err) && board_finish(&b, 0, &err);

    double bare = 0, checked = 0;
    for (int turn = 0; sound && turn < TURNS; turn++) {
        const double start = seconds();
        bare_loop(events, EVENTS);
        const double middle = seconds();
        sound = lockstep(&b, events);
        checked += seconds() - middle;
        bare += middle - start;
    }
    board_free(&b);
    free(events);
    if (!sound) {
        fputs("the benchmark's stimulus did not pass\n", stderr);
        return 1;
    }
    printf("%.0f %.0f\n", EVENTS * TURNS / bare, EVENTS * TURNS / checked);
    return 0;
}
