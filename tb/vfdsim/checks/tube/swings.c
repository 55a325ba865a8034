#include "checks/tube/swings.h"
#include <math.h>

static double lag(double stages[2], vfd_time input, double rate) {
    stages[0] += rate * ((double)input - stages[0]);
    return stages[1] += rate * (stages[0] - stages[1]);
}

static bool is_below(double light, double other) {
    return light < SWING_SHARE * other;
}

void swings_see(swings *s, vfd_time time, vfd_time own, vfd_time tube) {
    const double rate = (double)time / (double)(time + EYE_LAG), length = lag(s->time, time, rate);
    const struct duties now = {lag(s->own, own, rate) / length, lag(s->tube, tube, rate) / length};
    s->age += time;
    if (s->age < PERSISTENCE || now.own > s->high.own)
        s->high = now;
    if (s->age < PERSISTENCE || now.own < s->low.own)
        s->low = now;
    if (is_below(s->low.own, s->high.own))
        s->depth = fmax(s->depth, 1 - s->low.own / s->high.own);

    const bool falls = s->trend != FALLING && is_below(now.own, s->high.own);
    if (!falls && (s->trend == RISING || !is_below(s->low.own, now.own)))
        return;
    s->count++;
    s->alone += (falls ? now.tube / s->high.tube : s->low.tube / now.tube) > sqrt(SWING_SHARE);
    s->trend = falls ? FALLING : RISING;
    s->high = s->low = now;
}
