#include "sources/capture/first_pass/smoother.h"
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

/* A dip that is far shorter than this is a clock's bounce on the probe's ground lead, which the
 * chip's bypass capacitor would not let through. */
#define LEAST_BLOCK VFD_NS(1000)
enum { LEAST_SAMPLES = 4 }; /* in a block, so that one bad sample makes no step of its own size */

static int32_t take_block(smoother *s) {
    const vfd_time end = s->block + s->width;
    double sum = 0;
    for (; s->more && s->ahead.time < end; s->more = read_point(&s->reader, &s->ahead)) {
        sum += (double)s->last.value * (double)(s->ahead.time - s->block);
        s->block = s->ahead.time;
        s->last = s->ahead;
    }
    sum += (double)s->last.value * (double)(end - s->block);
    s->block = end;
    return (int32_t)lround(sum / (double)s->width);
}

bool smoother_start(smoother *s, record_reader trace, vfd_time sample_period, int32_t band,
                    point *first) {
    *s = (smoother){trace, .width = MAX(LEAST_BLOCK, LEAST_SAMPLES * sample_period), .band = band};
    if (!read_point(&s->reader, &s->last))
        return false;
    s->more = read_point(&s->reader, &s->ahead);
    s->step.time = s->block = s->last.time;
    s->step.value = take_block(s);
    *first = s->step;
    return true;
}

static bool is_near(const smoother *s, int32_t value) {
    return llabs((int64_t)value - s->step.value) <= s->band;
}

/* A rise is dated as early as it can have come, and a fall as late. So the averaging never takes a
 * supply away from a chip that had it. */
bool smoother_next(smoother *s, point *step) {
    while (s->more) {
        if (is_near(s, s->last.value) && s->ahead.time - s->block > s->width)
            s->block = s->ahead.time - s->width;
        const int32_t mean = take_block(s);
        if (is_near(s, mean))
            continue;
        const vfd_time time = mean > s->step.value ? s->block - 2 * s->width : s->block;
        *step = s->step =
            (point){MAX(s->step.time + 1, s->more ? time : MIN(time, s->last.time)), mean};
        return true;
    }
    return false;
}

void smoother_free(smoother *s) {
    record_reader_free(&s->reader);
}
