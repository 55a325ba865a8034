/* How finely a column of times is written, which shows whether a spreadsheet has rounded it. */
#ifndef TB_SOURCES_CAPTURE_DIGITS_H
#define TB_SOURCES_CAPTURE_DIGITS_H

#include "sources/capture/timebase.h"

/* A place is a power of ten picoseconds. Start from a zeroed one. */
typedef struct {
    uint64_t numbers;
    int64_t factor; /* of their unit */
    int finest;     /* the place of any last digit */
    int most;       /* significant digits */
    int top;        /* the highest place with which several numbers in a row begin */
    bool has_top;
    int lead;
    unsigned run; /* of numbers that begin at `lead` */
    bool padded;  /* some decimals end in a zero */
    bool small_e, capital_e;
} digits;

void digits_add(digits *d, const char *number, time_unit unit);

/* The step between the largest times that can be written so; 0 with too few to tell. */
vfd_time digits_step(const digits *d);

/* printf's %g leaves out zeros, so its times can look coarser than they are. */
bool digits_may_be_exact(const digits *d);

#endif
