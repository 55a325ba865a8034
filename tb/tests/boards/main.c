/* Plants each fault and its twin on so many random boards, and counts what vfdsim says of them.
 * The files of a board that is not marked right stay in the folder. */
#include "boards/judge.h"
#include "io/memory.h"
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *const mark_names[MARKS] = {"right", "noisy", "missed",
                                              "wrong", "quiet", "false alarm"};

typedef struct {
    const char *vfdsim, *folder;
    unsigned boards;  /* for each fault */
    const char *only; /* one fault's name; null for all */
} trial;

/* It comes from the fault's name, so that a new row leaves the other rows' boards as they are. */
static uint64_t first_seed(const fault *f) {
    uint64_t seed = 0;
    for (const char *c = f->name; *c; c++)
        seed = seed * 31 + (uint8_t)*c;
    return seed << 20;
}

static mark try_board(const trial *t, const fault *f, unsigned number, display_board *b,
                      variant v) {
    char *stem = format_text("%s/%s-%u%s", t->folder, f->name, number, v == TWIN ? "-twin" : "");
    const marked_run r = judge(t->vfdsim, stem, b, f, v);
    if (r.mark == RIGHT || r.mark == QUIET)
        remove_run(stem);
    else
        fprintf(stderr, "%s: %s.vcd, which sends \"%s\" \"%s\" \"%s\", gives%s\n",
                mark_names[r.mark], stem, b->texts[0], b->texts[1], b->texts[2], r.seen);
    free(stem);
    return r.mark;
}

static void try_fault(const trial *t, const fault *f, unsigned counts[MARKS]) {
    uint64_t seed = first_seed(f);
    for (unsigned number = 0; number < t->boards;) {
        display_board twin = board_invent(seed++), faulty = twin;
        if (!f->plant(&twin, TWIN) || (f->cause && !f->plant(&faulty, FAULTY)))
            continue;
        counts[try_board(t, f, number, &twin, TWIN)]++;
        if (f->cause)
            counts[try_board(t, f, number, &faulty, FAULTY)]++;
        number++;
    }
}

static void print_row(const char *name, const unsigned counts[MARKS], const char *verdict) {
    printf("%-24s", name);
    for (mark m = 0; m < MARKS; m++)
        printf("%*u", (int)strlen(mark_names[m]) + 2, counts[m]);
    puts(verdict);
}

static bool try_table(const trial *t, const fault *table, unsigned totals[MARKS]) {
    bool passed = true;
    for (const fault *f = table; f->name; f++) {
        if (t->only && strcmp(t->only, f->name) != 0)
            continue;
        unsigned counts[MARKS] = {0};
        try_fault(t, f, counts);
        const bool good = !counts[WRONG] && !counts[FALSE_ALARM] &&
                          100 * counts[MISSED] <= f->may_miss_percent * t->boards;
        print_row(f->name, counts, good ? "" : "  FAIL");
        passed &= good;
        for (mark m = 0; m < MARKS; m++)
            totals[m] += counts[m];
    }
    return passed;
}

int main(int argc, char **argv) {
    if (argc < 4 || argc > 5)
        errx(2, "usage: boards VFDSIM FOLDER COUNT [FAULT]");
    const trial t = {argv[1], argv[2], (unsigned)strtoul(argv[3], NULL, 10), argv[4]};
    if (mkdir(t.folder, 0777) && errno != EEXIST)
        err(2, "%s", t.folder);

    printf("%-24s", "fault");
    for (mark m = 0; m < MARKS; m++)
        printf("  %s", mark_names[m]);
    putchar('\n');

    unsigned totals[MARKS] = {0};
    bool passed = try_table(&t, bus_faults, totals);
    passed &= try_table(&t, word_faults, totals);
    passed &= try_table(&t, light_faults, totals);
    if (!totals[QUIET] && !totals[FALSE_ALARM])
        errx(2, "no board was tried");
    print_row("all", totals, "");
    return !passed;
}
