/* The report that a CI server reads: a test case for each run. */
#include "io/clean.h"
#include "io/memory.h"
#include "reports/report.h"
#include <stdlib.h>
#include <string.h>

static void put_escaped(FILE *out, const char *text, controls keep) {
    char *clean = clean_text(text, keep);
    for (const char *c = clean; *c; c++) {
        if (strchr("<>&\"'", *c))
            fprintf(out, "&#%d;", *c);
        else
            fputc(*c, out);
    }
    free(clean);
}

static char *text_of(const report *r) {
    char *text = NULL;
    size_t size;
    FILE *memory = or_exit(open_memstream(&text, &size));
    write_text(memory, r, (text_style){0});
    fclose(memory);
    return or_exit(text);
}

static void put_case(FILE *out, const report *r) {
    static const char *const tags[] = {"system-out", "failure", "error"};
    const verdict v = report_verdict(r);
    fprintf(out, "    <testcase classname=\"%s\" name=\"",
            r->error ? "vfdsim" : board_label(&r->board).text);
    put_escaped(out, r->file, KEEP_NONE);
    if (r->corner != VFD_CORNER_ZERO)
        fprintf(out, " (%s)", corner_names[r->corner]);
    if (r->variant)
        put_escaped(out, r->variant, KEEP_NONE);
    fprintf(out, "\" time=\"%.3f\">\n      <%s", r->seconds, tags[v]);

    char *text = r->error ? copy_text(r->error) : text_of(r);
    if (v != VERDICT_PASS) {
        /* The first cause is on the line after the heading. */
        const char *cause = r->error ? text : strchr(text, '\n') + 1;
        char *line = copy_text(cause + strspn(cause, " "));
        line[strcspn(line, "\n")] = '\0';
        fputs(" message=\"", out);
        put_escaped(out, line, KEEP_NONE);
        fputc('"', out);
        free(line);
    }
    fputc('>', out);
    put_escaped(out, text, KEEP_NEWLINES);
    fprintf(out, "</%s>\n    </testcase>\n", tags[v]);
    free(text);
}

void write_junit(FILE *out, const report *reports, size_t count) {
    const verdict_counts verdicts = count_verdicts(reports, count);
    double seconds = 0;
    for (size_t i = 0; i < count; i++)
        seconds += reports[i].seconds;
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
            "  <testsuite name=\"vfdsim\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" "
            "time=\"%.3f\">\n",
            count, verdicts.of[VERDICT_FAIL], verdicts.of[VERDICT_ERROR], seconds);
    for (size_t i = 0; i < count; i++)
        put_case(out, &reports[i]);
    fputs("  </testsuite>\n</testsuites>\n", out);
}
