/* `signals`: what a capture holds. */
#include "tools/signals/signals.h"
#include "cli/commands.h"
#include <unistd.h>

static bool list(const options *o, board *b, error *err) {
    if (input_count(o) != 1)
        return fail(err, "signals needs one capture");
    const bool has_board = o->chip || o->wiring;
    if (has_board && !options_board(o, b, err))
        return false;
    capture_options setup = o->capture;
    setup.progress = isatty(STDERR_FILENO) ? stderr : NULL;
    capture *c = capture_open(o->operands[0], &setup, err);
    if (!c)
        return false;
    const bool ok = signals_write(c, has_board ? b : NULL, stdout, err);
    capture_close(c);
    return ok;
}

verdict command_signals(const options *o, error *err) {
    board b = {0};
    const bool ok = list(o, &b, err);
    board_free(&b);
    return ok ? VERDICT_PASS : VERDICT_ERROR;
}
