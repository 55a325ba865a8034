#include "icarus/icarus.h"
#include "io/memory.h"
#include "io/quantity.h"
#include <getopt.h>
#include <inttypes.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char usage[] =
    "usage: run-icarus [OPTION...] VECTOR...\n"
    "Runs vectors in Icarus Verilog, from the project's root. Fails on an output that is x or\n"
    "differs from the C model's, and on a count that differs between the two checkers.\n"
    "  --corner NAME     zero, min, typ or max; may be repeated (default: all four)\n"
    "  --sources FILE    take the chips from this Verilog file, such as a netlist, in place of\n"
    "                    rtl/chips; implies --corner zero --no-checkers\n"
    "  --overrides DIR   look here first for a module or the limits header\n"
    "  --models DIR      has ID.v for each chip file, as vfdsim export --model prints it\n"
    "  --no-checkers     run the models alone\n"
    "  --random EVENTS   play random events on each file's board, in place of its statements\n"
    "  --faulty          with --random and one chip: check outputs that are early, late or wrong\n"
    "  --seed N          (default 1)\n"
    "  --work DIR        for the benches, traces and logs (default build/icarus/work)\n"
    "  --vcd             dump u0 there too\n";

typedef struct {
    const char *file;
    vfd_corner corner;
    case_summary summary;
    char *failure;
} job;

typedef struct {
    settings settings;
    job *jobs;
    size_t count;
    atomic_size_t next;
} queue;

static void *work(void *shared) {
    queue *q = shared;
    for (size_t i; (i = q->next++) < q->count;) {
        job *j = &q->jobs[i];
        error err;
        if (!run_case(&q->settings, j->file, j->corner, &j->summary, &err))
            j->failure = copy_text(err.text);
    }
    return NULL;
}

static void work_on_all_cores(queue *q) {
    pthread_t threads[64];
    size_t count = 0;
    while (count < COUNT(threads) && (long)count + 1 < sysconf(_SC_NPROCESSORS_ONLN) &&
           pthread_create(&threads[count], NULL, work, q) == 0)
        count++;
    work(q);
    while (count)
        pthread_join(threads[--count], NULL);
}

static bool add_corner(const char *name, unsigned *corners) {
    for (unsigned c = 0; c < COUNT(corner_names); c++)
        if (strcmp(name, corner_names[c]) == 0)
            return *corners |= 1U << c;
    return false;
}

static bool read_options(int argc, char **argv, settings *s, unsigned *corners) {
    static const struct option known[] = {{"corner", 1, NULL, 'c'},
                                          {"sources", 1, NULL, 's'},
                                          {"overrides", 1, NULL, 'o'},
                                          {"no-checkers", 0, NULL, 'n'},
                                          {"random", 1, NULL, 'r'},
                                          {"seed", 1, NULL, 'e'},
                                          {"work", 1, NULL, 'w'},
                                          {"vcd", 0, NULL, 'v'},
                                          {"faulty", 0, NULL, 'f'},
                                          {"models", 1, NULL, 'm'},
                                          {0}};
    for (int key; (key = getopt_long(argc, argv, "", known, NULL)) != -1;) {
        error err;
        if (key == '?' || (key == 'c' && !add_corner(optarg, corners)) ||
            (key == 'r' && !parse_integer(optarg, &s->random_events, &err)) ||
            (key == 'e' && !parse_integer(optarg, &s->seed, &err)))
            return false;
        s->sources = key == 's' ? optarg : s->sources;
        s->overrides = key == 'o' ? optarg : s->overrides;
        s->models = key == 'm' ? optarg : s->models;
        s->work = key == 'w' ? optarg : s->work;
        s->checkers &= key != 'n' && key != 's';
        s->faulty |= key == 'f';
        s->vcd |= key == 'v';
    }
    if (!*corners)
        *corners = s->sources ? 1U << VFD_CORNER_ZERO : ~0U;
    return optind < argc && (s->random_events || !s->faulty);
}

int main(int argc, char **argv) {
    queue q = {.settings = {.work = "build/icarus/work", .seed = 1, .checkers = true}};
    unsigned corners = 0;
    if (!read_options(argc, argv, &q.settings, &corners)) {
        fputs(usage, stderr);
        return 2;
    }
    for (int i = optind; i < argc; i++)
        for (vfd_corner c = VFD_CORNER_ZERO; c <= VFD_CORNER_MAX; c++)
            if (corners >> c & 1)
                *PUSH(q.jobs, q.count) = (job){.file = argv[i], .corner = c};
    work_on_all_cores(&q);

    size_t failed = 0, pins_only = 0;
    uint64_t events = 0;
    for (const job *j = q.jobs; j < q.jobs + q.count; j++) {
        events += j->summary.events;
        pins_only += j->summary.pins_only;
        failed += j->failure != NULL;
        if (j->failure)
            printf("FAIL %s  corner %s\n  %s\n", j->file, corner_names[j->corner], j->failure);
        free(j->failure);
    }
    free(q.jobs);
    if (q.settings.random_events)
        printf("icarus, %sseed %" PRIu64, q.settings.faulty ? "faulty outputs, " : "",
               q.settings.seed);
    else
        printf("icarus, vectors%s", q.settings.checkers ? " and checkers" : "");
    printf(" (%" PRIu64 " events): %zu passed, %zu failed\n", events, q.count - failed, failed);
    if (pins_only)
        printf("  %zu of them played only their pins, as the Verilog has no supplies or tube\n",
               pins_only);
    return failed != 0;
}
