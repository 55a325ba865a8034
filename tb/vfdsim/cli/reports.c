/* The files of --json and --junit. */
#include "cli/commands.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const struct format {
    size_t option; /* where the options have its path */
    void (*write)(FILE *out, const report *reports, size_t count);
    const char *mark;     /* what each such report has near its start */
    bool reports_no_runs; /* it is written even if no file could be run */
} formats[REPORT_FORMATS] = {
    {offsetof(options, json), write_json, "{\"results\": [", false},
    {offsetof(options, junit), write_junit, "<testsuite name=\"vfdsim\"", true},
};

static const char *path_of(const options *o, const struct format *f) {
    return *(const char *const *)((const char *)o + f->option);
}

/* An earlier report must not outlive a run that failed to start. Any other file is left alone: the
 * cause may be that its name stands in the wrong place. */
static bool holds_a_report(const char *path, const struct format *f) {
    struct stat status;
    char start[256] = "";
    FILE *in = path && !is_stream(path) && stat(path, &status) == 0 && S_ISREG(status.st_mode)
                   ? fopen(path, "r")
                   : NULL;
    if (!in)
        return false;
    start[fread(start, 1, sizeof start - 1, in)] = '\0';
    fclose(in);
    return strstr(start, f->mark);
}

bool reports_open(report_files *files, const options *o, error *err) {
    for (size_t i = 0; i < REPORT_FORMATS; i++)
        if (path_of(o, &formats[i]) && !output_open(&files->of[i], path_of(o, &formats[i]), err))
            return false;
    return true;
}

bool reports_write(report_files *files, const options *o, const report *reports, size_t count,
                   error *err) {
    const bool any_ran = !count || count_verdicts(reports, count).of[VERDICT_ERROR] < count;
    bool ok = true;
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        const struct format *f = &formats[i];
        if (files->of[i].file &&
            (any_ran || f->reports_no_runs || holds_a_report(path_of(o, f), f))) {
            f->write(files->of[i].file, reports, count);
            ok &= output_commit(&files->of[i], err);
        }
    }
    return ok;
}

void reports_close(report_files *files) {
    for (size_t i = 0; i < REPORT_FORMATS; i++)
        output_discard(&files->of[i]);
}

void reports_withdraw(const options *o, const char *cause) {
    const report failed = {"vfdsim", .error = copy_text(cause)};
    for (const struct format *f = formats; f < formats + REPORT_FORMATS; f++) {
        output out;
        error ignored; /* the cause is the one to tell */
        if (holds_a_report(path_of(o, f), f) && !is_operand(o, path_of(o, f)) &&
            output_open(&out, path_of(o, f), &ignored)) {
            f->write(out.file, &failed, 1);
            output_commit(&out, &ignored);
        }
    }
    free(failed.error);
}
