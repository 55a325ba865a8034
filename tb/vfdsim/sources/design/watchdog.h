/* Ends a design whose loop never does. A timer of the thread's CPU time looks in on it, and jumps
 * out once the design's own time has stood still for too long. */
#ifndef TB_SOURCES_DESIGN_WATCHDOG_H
#define TB_SOURCES_DESIGN_WATCHDOG_H

#include "sources/design/glue/glue.h"
#include <setjmp.h>

/* Far more than any one step of a real design takes, even one that fills a large memory. */
enum { WATCHDOG_SECONDS = 2 };
enum { WATCHDOG_JUMP = 2 }; /* what setjmp then returns */

/* Each thread has one timer, from its first start to its last stop. */
void watchdog_start(void);
void watchdog_stop(void);

/* The design that this thread runs from now on; `host` is null if there is none. */
void watchdog_watch(const glue_design *design, const glue_host *host, jmp_buf *escape);

#endif
