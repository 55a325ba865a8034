/* The warning for times that a datasheet's columns leave open at the board's supply. */
#include "bench/state.h"
#include "io/quantity.h"
#include <string.h>

/* Keeps one finding for the whole board up to date, with a line for each limit. */
void between_supplies_review(bench *b) {
    char lines[sizeof((finding *)0)->text - 300] = "";
    const unit *earliest = NULL;
    uint64_t count = 0;
    vfd_time first = INT64_MAX;
    for (const unit *u = b->units; u < units_end(b) && !b->options.any_timing; u++) {
        for (const vfd_check *c = u->checker.checks; c < u->checker.checks + u->checker.count;
             c++) {
            if (!c->between)
                continue;
            count += c->between;
            if (c->first_between < first) {
                first = c->first_between;
                earliest = u;
            }
            char line[200] = "";
            append(line, sizeof line, "%s: %s %s, where they ask for %s and %s\n", c->limit->name,
                   c->limit->text, format_duration(c->worst_between).text,
                   format_duration(c->bound).text,
                   format_duration(c->bound + (c->is_max ? -c->leeway : c->leeway)).text);
            if (!strstr(lines, line) && strlen(lines) + strlen(line) < sizeof lines)
                append(lines, sizeof lines, "%s", line);
        }
    }
    if (!earliest)
        return;
    const unsigned vcc_mv = earliest->checker.setup.vcc_mv;
    finding *f = findings_add(&b->result->findings, FINDING_BETWEEN_SUPPLIES, first,
                              "the %s's datasheet has no column for %g V, and some times meet only "
                              "one of the two nearest",
                              earliest->chip->id, vcc_mv / 1e3);
    f->count = count;
    f->text[strcspn(f->text, "\n")] = '\0';
    append(f->text, sizeof f->text,
           "\n%sThe board may well work, but nothing guarantees it. Meet both columns to be sure.",
           lines);
}

void warn_below_columns(const vfd_chip *chip, int32_t vcc_mv, int32_t error_mv, vfd_time time,
                        findings *found) {
    const vfd_electrical *e = chip->electrical;
    if (e->columns && vcc_mv + error_mv < (int32_t)e->columns->from_mv && vcc_mv >= e->vcc_mv.min)
        findings_add_about(
            found, FINDING_BETWEEN_SUPPLIES, chip->id, time,
            "the %s's datasheet has no column below %g V, so nothing is guaranteed at %g V\n"
            "The times were held to that column, and the chip is slower than it says.\n"
            "Leave a wide margin, or raise the supply.",
            chip->id, e->columns->from_mv / 1e3, vcc_mv / 1e3)
            ->count = 1;
}

void between_supplies_start(bench *b, vfd_time time) {
    for (const board_unit *u = b->board->units; u < b->board->units + b->board->unit_count; u++)
        warn_below_columns(u->chip, (int32_t)u->vcc_mv, 0, time, &b->result->findings);
}
