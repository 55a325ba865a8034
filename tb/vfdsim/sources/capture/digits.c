#include "sources/capture/digits.h"
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

enum { ENOUGH = 4, FARTHEST_PLACE = 1000 };

void digits_add(digits *d, const char *number, time_unit unit) {
    const char *at = number + (*number == '-' || *number == '+');
    int significant = 0, place = unit.power;
    bool decimals = false;
    for (; (*at >= '0' && *at <= '9') || *at == '.' || *at == ','; at++) {
        const bool mark = *at < '0';
        significant += !mark && (significant || *at != '0');
        place -= decimals;
        decimals |= mark;
    }
    if (!significant)
        return;
    d->padded |= decimals && at[-1] == '0';
    d->small_e |= *at == 'e';
    d->capital_e |= *at == 'E';
    if (*at == 'e' || *at == 'E') {
        const long exponent = strtol(at + 1, NULL, 10);
        place += (int)MAX(MIN(exponent, FARTHEST_PLACE), -FARTHEST_PLACE);
    }
    const int lead = place + significant - 1;
    d->run = d->numbers && lead == d->lead ? d->run + 1 : 1;
    d->lead = lead;
    if (d->run == ENOUGH) {
        d->top = d->has_top ? MAX(d->top, lead) : lead;
        d->has_top = true;
    }
    d->finest = d->numbers++ ? MIN(d->finest, place) : place;
    d->most = MAX(d->most, significant);
    d->factor = unit.factor;
}

/* With a fixed number of digits, the last one's place rises with the time. */
static int last_place(const digits *d) {
    return d->has_top ? MAX(d->finest, d->top - d->most + 1) : d->finest;
}

vfd_time digits_step(const digits *d) {
    if (d->numbers < ENOUGH)
        return 0;
    return llround(fmin((double)d->factor * pow(10, last_place(d)), (double)TIME_LIMIT));
}

bool digits_may_be_exact(const digits *d) {
    return d->small_e && !d->padded && !d->capital_e && last_place(d) == d->finest;
}
