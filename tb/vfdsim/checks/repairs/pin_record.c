#include "checks/repairs/pin_record.h"
#include "checks/repairs/thresholds.h"
#include "io/memory.h"
#include <stdlib.h>

static void stop(pin_record *r, vfd_time time) {
    r->end = time;
    r->observer.host_pins = 0;
    r->observer.host = NULL;
}

/* As when dimming or an oscillator runs for long before the first word. */
static bool is_one_pin_alone(const pin_record *r) {
    size_t others = 0;
    for (const struct input_change *c = r->changes + 2; c < r->changes + r->count; c++)
        others += c->levels != c[-2].levels;
    return others < FEWEST_USEFUL_CHANGES;
}

static void on_host(observer *self, vfd_time time, host_levels levels) {
    pin_record *r = (pin_record *)self;
    if (r->count == KEPT_CHANGES && is_one_pin_alone(r)) {
        r->changes[0] = r->changes[r->count - 1];
        r->count = 1;
    }
    r->count -= r->count && r->changes[r->count - 1].time == time;
    if (r->count == KEPT_CHANGES)
        stop(r, time);
    else
        *PUSH(r->changes, r->count) = (struct input_change){time, levels};
}

static void on_gap(observer *self, vfd_time from, vfd_time to) {
    pin_record *r = (pin_record *)self;
    if (r->end != INT64_MAX || !r->count)
        return;
    if (r->count >= FEWEST_USEFUL_CHANGES) {
        stop(r, from);
        return;
    }
    r->changes[0] = (struct input_change){to, r->changes[r->count - 1].levels};
    r->count = 1;
    r->running = true;
}

void pin_record_open(pin_record *r, bool running) {
    *r = (pin_record){{.host = on_host, .host_pins = UINT64_MAX, .gap = on_gap},
                      .end = INT64_MAX,
                      .running = running};
}

void pin_record_close(pin_record *r) {
    free(r->changes);
}

host_levels pin_record_pulsing(const pin_record *r) {
    host_levels once = 0, twice = 0;
    for (size_t i = 1; i < r->count; i++) {
        const host_levels edges = r->changes[i].levels ^ r->changes[i - 1].levels;
        twice |= once & edges;
        once |= edges;
    }
    return twice;
}
