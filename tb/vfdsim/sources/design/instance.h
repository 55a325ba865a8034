/* One running copy of the user's module: what a controller and a replica share. */
#ifndef TB_SOURCES_DESIGN_INSTANCE_H
#define TB_SOURCES_DESIGN_INSTANCE_H

#include "bench/finding.h"
#include "sources/design/compile/search.h"
#include "sources/design/glue/glue.h"
#include <setjmp.h>

struct rtl {
    const glue_design *design;
    search_path search;
};

typedef enum {
    RUNNING,
    FINISHED,
    STOPPED,
    UNSETTLED,
    HUNG,   /* the watchdog ended it */
    REFUSED /* our model of a vendor's part does not cover its settings */
} instance_state;

typedef struct {
    glue_host host;
    const rtl *rtl;
    void *model;
    glue_pads pads;
    instance_state state;
    char why[800];       /* once it is not running: "called $finish at top.v:12" */
    char said[400];      /* what it printed last */
    char wrong_pll[400]; /* the first pll-input warning, if there has been one */
    vfd_time wrong_pll_at;
    jmp_buf escape;
} instance;

instance *instance_create(const rtl *r);
void instance_destroy(instance *in);

/* Calls `work`, which may evaluate the design, and is cut short if the design ends. Returns whether
 * it is still running. */
bool instance_run(instance *in, void (*work)(void *), void *argument);

/* Runs the `final` blocks, and reports how the design ended if it did. `who` is "the design". */
void instance_finish(instance *in, const char *who, severity if_finished, vfd_time time,
                     findings *list);

#endif
