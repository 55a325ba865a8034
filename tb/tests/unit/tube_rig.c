#include "unit/tube_rig.h"
#include "bench/bench.h"
#include "checks/electrical/loads.h"
#include "checks/repairs/consequences.h"
#include "checks/repairs/repairs.h"
#include "reports/report.h"
#include "sources/vector/vector.h"
#include <stdarg.h>
#include <stdlib.h>

void rig_say(rig *r, const char *format, ...) {
    if (!r->script)
        r->script = open_memstream(&r->text, &r->size);
    cr_assert(r->script);
    va_list args;
    va_start(args, format);
    vfprintf(r->script, format, args);
    va_end(args);
    fputc('\n', r->script);
}

unsigned rig_word(unsigned digit, char numeral) {
    static const unsigned shapes[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
    return 0x100U << digit | (numeral == ' ' ? 0 : shapes[numeral - '0']);
}

void rig_show(rig *r, unsigned word, unsigned lit) {
    if (!r->script)
        rig_say(r, "chip max6920");
    rig_say(r, "set blank=1\nshift 12 %u\npulse load\nset blank=0\nwait %uus", word, lit);
}

void rig_turns(rig *r, const char *text, unsigned first, unsigned end, firmware f) {
    if (!r->script)
        rig_say(r, "chip max6920");
    for (unsigned digit = first; digit < end; digit++) {
        const unsigned word =
            f.skips_blank && text[digit] == ' ' ? 0 : rig_word(digit, text[digit]);
        if (f.unblanked)
            rig_say(r, "shift 12 %u\npulse load", word);
        else
            rig_say(r, "set blank=1\nshift 12 %u\npulse load\nset blank=0", word);
        rig_say(r, "wait %uus", f.lit ? f.lit : 1000);
        if (f.dark)
            rig_say(r, "set blank=1\nwait %uus", f.dark);
    }
}

void rig_scan(rig *r, const char *text, unsigned scans, firmware f) {
    while (scans--)
        rig_turns(r, text, 0, 4, f);
}

void rig_run(rig *r, const char *tube_text) {
    error err;
    rig_say(r, "expect warning unknown-input 0");
    fclose(r->script);
    vector *v = vector_open(scratch_text("t.vec", r->text), &r->b, &err);
    cr_assert(v, "%s", err.text);
    r->t = tube_open(scratch_text("t.tube", tube_text), &r->b, &r->shown, &r->found, &err);
    cr_assert(r->t, "%s", err.text);

    result outcome = {0};
    bus *s = bus_open(&r->b, (bus_setup){.running = r->running},
                      r->with_bus ? &r->found : &r->bus_found);
    tube_join(r->t, s);
    repairs *cures =
        repairs_open((trial_setup){&r->b, &r->shown.layout, 0}, r->running, s, &r->found);
    tube_observer(r->t)->next = repairs_observer(cures);
    repairs_observer(cures)->next = bus_observer(s);
    loads *l = loads_open(&r->shown.layout, &r->b, &r->rated);
    bus_observer(s)->next = l ? loads_observer(l) : NULL;
    pin_sink *sink = bench_open(
        &r->b, &(bench_options){.observers = tube_observer(r->t), .running = r->running}, &outcome);
    cr_assert(vector_play(v, sink, &err), "%s", err.text);
    bus_finish(s, outcome.end);
    r->rated.end = outcome.end;
    if (l)
        loads_finish(l);
    loads_close(l);
    findings_merge(&r->found, &r->rated.findings);
    tube_finish(r->t, outcome.end);
    repairs_finish(cures, outcome.end, &r->shown.texts);
    repairs_close(cures);
    result all = {.findings = r->found};
    drop_consequences(&all, 0, NULL, 0);
    r->found = all.findings;
    bus_close(s);
    bench_close(sink);
    result_free(&outcome);
    vector_close(v);

    const size_t count = text_history_listed(&r->shown.texts);
    const display_span *spans = r->shown.texts.spans;
    for (size_t i = 0; i < count; i++)
        append(r->texts, sizeof r->texts, "%s%s", i ? "|" : "", spans[i].text);
    for (size_t i = 0; i < r->found.count; i++)
        append(r->faults, sizeof r->faults, "%s%s", i ? " " : "", r->found.items[i].name);
}

const char *rig_message(const rig *r, const char *name) {
    const finding *f = findings_named(&r->found, name);
    cr_assert(f, "no %s among '%s'", name, r->faults);
    return f->text;
}

char *rig_report(const rig *r, bool colour) {
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    tube_print(&r->shown, out, colour);
    write_power(out, &(report){.result = r->rated});
    fclose(out);
    return text;
}

void rig_free(rig *r) {
    free(r->text);
    tube_close(r->t);
    tube_result_free(&r->shown);
    findings_free(&r->found);
    result_free(&r->rated);
    findings_free(&r->bus_found);
    board_free(&r->b);
    *r = (rig){0};
}
