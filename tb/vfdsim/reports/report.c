#include "reports/report.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include <inttypes.h>
#include <stdlib.h>

verdict report_verdict(const report *r) {
    if (r->error)
        return VERDICT_ERROR;
    return result_failed(&r->result, NULL) ? VERDICT_FAIL : VERDICT_PASS;
}

verdict_counts count_verdicts(const report *reports, size_t count) {
    verdict_counts counts = {{0}};
    for (size_t i = 0; i < count; i++)
        counts.of[report_verdict(&reports[i])]++;
    return counts;
}

void add_caveats(caveats *sum, const report *r) {
    const result *res = &r->result;
    for (size_t i = 0; !r->error && i < res->findings.count; i++) {
        const finding *f = &res->findings.items[i];
        sum->warnings += !f->fails && f->count > f->expected;
    }
    for (size_t i = 0; !r->error && i < res->limit_count; i++)
        sum->undecided += res->limits[i].check.undecided > 0;
}

label describe_caveats(caveats d) {
    label words = {""};
    if (d.warnings)
        append(words.text, sizeof words.text, "%zu warning%s%s", d.warnings, plural(d.warnings),
               d.undecided ? " and " : "");
    if (d.undecided)
        append(words.text, sizeof words.text, "%zu undecided limit%s", d.undecided,
               plural(d.undecided));
    return words;
}

char *describe_mismatch(const report *r) {
    const mismatch *m = &r->result.first_mismatch;
    const vfd_chip *chip = r->board.units[m->unit].chip;
    const vfd_port *port = vfd_port_at(chip->outputs, m->bit);
    const int digits = (int)(port->width + 3) / 4;
    const char got = m->got >> m->bit & 1 ? '1' : '0', wanted = m->wanted >> m->bit & 1 ? '1' : '0';
    char bus[96] = "";
    if (port->width > 1 && !m->unknown)
        append(bus, sizeof bus, " (%s is 0x%0*" PRIX64 ", not 0x%0*" PRIX64 ")", port->name, digits,
               vfd_port_value(port, m->got), digits, vfd_port_value(port, m->wanted));
    return format_text("at %s, u%u %s is %c in the %s and %c in the C model%s",
                       format_instant(m->time).text, m->unit, output_label(chip, m->bit).text,
                       m->unknown ? 'x' : got, m->culprit, wanted, bus);
}

void report_free(report *r) {
    tube_result_free(r->tube);
    free(r->tube);
    word_list_free(&r->words);
    pin_map_free(&r->map);
    result_free(&r->result);
    board_free(&r->board);
    recorder_close(r->recorder);
    free(r->plot);
    free(r->error);
    free(r->save_file);
    free(r->reproduce);
}
