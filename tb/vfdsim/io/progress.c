#include "io/progress.h"
#include "io/clean.h"
#include "io/quantity.h"
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { QUIET_BLOCKS = 128 }; /* 8 MiB: a shorter file is over before the line could be read */

#define MILLISECOND VFD_PERIOD(1000)

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void progress_show(progress *p, double fraction, vfd_time time) {
    if (!p->out || ++p->calls < QUIET_BLOCKS)
        return;
    const double now = seconds_now();
    if (now < p->due)
        return;
    p->due = now + 0.2;
    p->shown = true;
    /* A line that wraps could not be rubbed out, so leave out the folders. */
    char *name = clean_text(basename(p->path), KEEP_NONE);
    if (fraction < 0)
        fprintf(p->out, "\r%.50s: at %s\033[K", name,
                format_instant(time - time % MILLISECOND).text);
    else
        fprintf(p->out, "\r%.50s: %.0f %%\033[K", name, 100 * fraction);
    fflush(p->out);
    free(name);
}

void progress_clear(progress *p) {
    if (p->shown)
        fputs("\r\033[K", p->out);
    p->shown = false;
}
