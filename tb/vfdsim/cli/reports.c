/* The files of --json and --junit. */
#include "cli/commands.h"
#include "io/memory.h"
#include <stdlib.h>

static const struct format {
    const char *flag;
    size_t option; /* where the options have its path */
    void (*write)(FILE *out, const report *reports, size_t count);
} formats[REPORT_FORMATS] = {
    {"--json", offsetof(options, json), write_json},
    {"--junit", offsetof(options, junit), write_junit},
};

static const char *path_of(const options *o, const struct format *f) {
    return *(const char *const *)((const char *)o + f->option);
}

bool reports_open(report_files *files, const options *o, error *err) {
    reports_withdraw(o, "the run was stopped before its end");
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
        /* If nothing ran, the cause may be that some other file's name stands in the report's
         * place. */
        if (files->of[i].file &&
            (any_ran || !files->of[i].temporary || !holds_anything(path_of(o, f)) ||
             holds_output_of(f->flag, path_of(o, f)))) {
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
        if (path_of(o, f) && holds_output_of(f->flag, path_of(o, f)) &&
            !is_operand(o, path_of(o, f)) && output_open(&out, path_of(o, f), &ignored)) {
            if (out.temporary) { /* or else it is a log, which is only added to */
                f->write(out.file, &failed, 1);
                output_commit(&out, &ignored);
            }
            output_discard(&out);
        }
    }
    free(failed.error);
}
