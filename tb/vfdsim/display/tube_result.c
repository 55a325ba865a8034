#include "display/tube_result.h"

const char *const ghost_cause_names[GHOST_CAUSES] = {"output-delay", "open-latch",
                                                     "separate-changes"};

void tube_result_free(tube_result *r) {
    if (!r)
        return;
    snapshot_close(r->snapshot);
    text_history_free(&r->texts);
    tube_layout_free(&r->layout);
}
