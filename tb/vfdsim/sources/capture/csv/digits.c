#include "sources/capture/csv/digits.h"
#include <math.h>
#include <sys/param.h>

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
