/* `learn`: a tube file for a capture and its text. The job's last writer prints it. */
#include "cli/commands.h"

verdict command_learn(const options *o, error *err) {
    if (input_count(o) != 1 || !o->text) {
        error_set(err, NULL, 0,
                  "learn needs one capture, and the text that it shows, as in "
                  "vfdsim learn board.vcd --chip max6921 --text 12-34-56");
        return VERDICT_ERROR;
    }
    report r = {.file = o->operands[0]};
    run_job(o, &capture_source, &r, NULL);
    if (r.error)
        error_set(err, NULL, 0, "%s", r.error);
    const verdict v = r.error ? VERDICT_ERROR : VERDICT_PASS;
    report_free(&r);
    return v;
}
