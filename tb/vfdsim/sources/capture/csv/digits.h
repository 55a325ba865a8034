/* How finely a column of times is written, which shows whether a spreadsheet has rounded it. */
#ifndef TB_SOURCES_CAPTURE_CSV_DIGITS_H
#define TB_SOURCES_CAPTURE_CSV_DIGITS_H

#include "sources/capture/csv/numeral.h"
#include "sources/mapping/timebase.h"

enum { ENOUGH = 4 }; /* numbers to go by */

/* A place is a power of ten picoseconds. Start from a zeroed one. */
typedef struct {
    uint64_t numbers;
    int64_t factor; /* of their unit */
    int finest;     /* the place of any last digit */
    int most;       /* significant digits */
    int top;        /* the highest place with which several numbers in a row begin */
    bool has_top;
    int lead;
    uint64_t run; /* of numbers that begin at `lead` */
    bool padded;  /* some decimals end in a zero */
    bool small_e, capital_e;
} digits;

static inline void digits_add(digits *d, const numeral *n, time_unit unit) {
    if (!n->significant)
        return;
    const int place = n->place + unit.power, lead = place + n->significant - 1;
    d->padded |= n->padded;
    d->small_e |= n->exponent == 'e';
    d->capital_e |= n->exponent == 'E';
    d->run = d->numbers && lead == d->lead ? d->run + 1 : 1;
    d->lead = lead;
    if (d->run == ENOUGH && (!d->has_top || lead > d->top)) {
        d->top = lead;
        d->has_top = true;
    }
    if (!d->numbers++ || place < d->finest)
        d->finest = place;
    if (n->significant > d->most)
        d->most = n->significant;
    d->factor = unit.factor;
}

/* The step between the largest times that can be written so; 0 with too few to tell. */
vfd_time digits_step(const digits *d);

/* printf's %g leaves out zeros, so its times can look coarser than they are. */
bool digits_may_be_exact(const digits *d);

#endif
