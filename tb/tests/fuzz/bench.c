/* Runs an input as `vfdsim run` does: through the bench, every check, and the three reports. */
#include "cli/commands.h"
#include "fuzz/fuzz.h"
#include <assert.h>
#include <stdlib.h>

bool suits_the_bench(const strict_sink *s, const board *b) {
    bool oscillates = false;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        oscillates |= unit->chip->oscillator.pin != 0;
    return !oscillates || s->now - s->first < VFD_NS(5000000);
}

static void write_reports(const report *r) {
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        abort();
    if (!r->error)
        write_text(out, r, (text_style){.margins = true});
    write_json(out, r, 1);
    write_junit(out, r, 1);
    fclose(out);
    free(text);
}

void run_on_bench(const char *path, bool is_vector, const char *const *flags) {
    options o;
    error err;
    if (!options_parse(&o, RUN, (char *const *)flags, &err))
        abort();
    report r = {path, .corner = o.first_corner};
    run_job(&o, is_vector ? &vector_source : &capture_source, &r, NULL);
    /* Whatever the pins do, our two models agree. Only a capture's outputs may differ. */
    assert(r.error || !r.result.mismatches || r.board.units[r.result.first_mismatch.unit].probed);
    write_reports(&r);
    report_free(&r);
    options_free(&o);
}
