/* The closing table: a row for each chip. A system counts under each kind of chip that it has. */
#include "io/memory.h"
#include "reports/report.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    unsigned files, runs, failures;
    uint64_t events;
    const char *last_file;
    struct {
        const vfd_check *check;
        bool exercised;
    } *limits;
    unsigned limit_count;
} tally;

/* By name, since a limit has a row for each supply range. */
static void add_limit(tally *t, const vfd_check *check) {
    unsigned i = 0;
    while (i < t->limit_count && (t->limits[i].check->is_max != check->is_max ||
                                  strcmp(t->limits[i].check->limit->name, check->limit->name) != 0))
        i++;
    if (i == t->limit_count)
        PUSH(t->limits, t->limit_count)->check = check;
    t->limits[i].exercised |= check->checked > 0;
}

static void add_report(tally *t, const report *r, const vfd_chip *chip) {
    bool present = false;
    for (unsigned i = 0; !r->error && i < r->board.unit_count; i++)
        present |= r->board.units[i].chip == chip;
    for (size_t i = 0; !r->error && i < r->result.limit_count; i++)
        if (r->result.limits[i].chip == chip)
            add_limit(t, &r->result.limits[i].check);
    if (!present)
        return;
    t->files += r->file != t->last_file;
    t->last_file = r->file;
    t->runs++;
    t->events += r->result.events;
    t->failures += report_verdict(r) != VERDICT_PASS;
}

typedef struct {
    struct chip_row {
        const vfd_chip *chip;
    } *items;
    size_t count;
    int width; /* of the column of their ids */
} chip_list;

static void add_chip(chip_list *list, const vfd_chip *chip) {
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].chip == chip)
            return;
    PUSH(list->items, list->count)->chip = chip;
    if ((int)strlen(chip->id) > list->width)
        list->width = (int)strlen(chip->id);
}

/* The built-in chips, and then the chip files in the order of their use. */
static chip_list list_chips(const report *reports, size_t count) {
    chip_list list = {.width = (int)strlen("(unread)")};
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++)
        add_chip(&list, *chip);
    for (const report *r = reports; r < reports + count; r++)
        for (unsigned i = 0; !r->error && i < r->board.unit_count; i++)
            add_chip(&list, r->board.units[i].chip);
    return list;
}

void write_summary(FILE *out, const report *reports, size_t count) {
    const verdict_counts verdicts = count_verdicts(reports, count);
    fprintf(out, "\n%zu passed, %zu failed", verdicts.of[VERDICT_PASS],
            verdicts.of[VERDICT_FAIL] + verdicts.of[VERDICT_ERROR]);
    caveats all = {0};
    for (size_t i = 0; i < count; i++)
        add_caveats(&all, &reports[i]);
    fprintf(out, "%s%s\n", all.warnings || all.undecided ? ", with " : "",
            describe_caveats(all).text);

    const chip_list chips = list_chips(reports, count);
    fprintf(out, "\n%-*s vectors  runs  events compared  limits exercised  verdict\n", chips.width,
            "chip");
    for (size_t row = 0; row < chips.count; row++) {
        const vfd_chip *chip = chips.items[row].chip;
        tally t = {0};
        unsigned exercised = 0;
        for (size_t i = 0; i < count; i++)
            add_report(&t, &reports[i], chip);
        for (unsigned i = 0; i < t.limit_count; i++)
            exercised += t.limits[i].exercised;
        if (t.runs)
            fprintf(out, "%-*s %7u %5u %16" PRIu64 " %14u/%-2u  %s\n", chips.width, chip->id,
                    t.files, t.runs, t.events, exercised, t.limit_count,
                    t.failures ? "FAIL" : "PASS");
        free(t.limits);
    }
    free(chips.items);
    if (verdicts.of[VERDICT_ERROR])
        fprintf(out, "%-*s %13zu %43s\n", chips.width, "(unread)", verdicts.of[VERDICT_ERROR],
                "ERROR");
}
