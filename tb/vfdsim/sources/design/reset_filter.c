#include "sources/design/reset_filter.h"
#include "sources/mapping/naming.h"

/* Sends what was held back, and returns the next sink. */
static pin_sink *opened(pin_sink *sink) {
    reset_filter *f = (reset_filter *)sink;
    if (f->state != FILTER_HOLDS_START)
        return f->next;
    f->state = FILTER_OPEN;
    f->next->inputs(f->next, f->start, f->first);
    if (f->levels != f->first) {
        f->next->untimed(f->next, f->edge, f->levels ^ f->first);
        f->next->inputs(f->next, f->edge, f->levels);
    }
    return f->next;
}

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    reset_filter *f = (reset_filter *)sink;
    if (f->state == FILTER_EMPTY) {
        f->state = FILTER_HOLDS_START;
        f->start = time;
        f->first = f->levels = levels;
        if (time >= f->release)
            opened(sink);
        return;
    }
    const host_levels changed = levels ^ f->levels;
    const host_levels settling = time <= f->release ? changed & ~f->moved : 0;
    const bool follows_edge = (f->levels ^ f->first) && changed & f->shifted;
    f->moved |= changed;
    f->judged |= changed & ~settling;
    if (f->state == FILTER_HOLDS_START && changed == settling && !follows_edge) {
        f->first ^= changed & ~f->clocks;
        f->edge = changed & f->clocks ? time : f->edge;
    } else {
        pin_sink *next = opened(sink);
        if (settling)
            next->untimed(next, time, settling);
        next->inputs(next, time, levels);
    }
    f->levels = levels;
}

static void on_unknown(pin_sink *sink, vfd_time time, host_levels pins) {
    pin_sink *next = opened(sink);
    next->unknown(next, time, pins);
}

static void on_outputs(pin_sink *sink, vfd_time time, unsigned unit, vfd_outputs levels,
                       vfd_outputs unknown) {
    pin_sink *next = opened(sink);
    next->outputs(next, time, unit, levels, unknown);
}

static void on_absent(pin_sink *sink, vfd_time time, host_levels pins) {
    pin_sink *next = opened(sink);
    next->absent(next, time, pins);
}

static void on_supplies(pin_sink *sink, vfd_time time, const supply_levels *levels) {
    pin_sink *next = opened(sink);
    next->supplies(next, time, levels);
}

static void on_expect(pin_sink *sink, vfd_time time, const expectation *e) {
    pin_sink *next = opened(sink);
    next->expect(next, time, e);
}

static void on_end(pin_sink *sink, vfd_time time) {
    pin_sink *next = opened(sink);
    next->end(next, time);
}

/* Until the start is known, the chip's outputs count as low. */
static vfd_outputs on_read(pin_sink *sink, vfd_time time, unsigned unit, vfd_time *due) {
    reset_filter *f = (reset_filter *)sink;
    if (time >= f->release)
        opened(sink);
    *due = f->state == FILTER_HOLDS_START ? f->release : INT64_MAX;
    return f->state == FILTER_OPEN ? f->next->read(f->next, time, unit, due) : 0;
}

pin_sink *reset_filter_insert(reset_filter *f, const board *b, vfd_time release, pin_sink *next) {
    *f = (reset_filter){.sink = {.inputs = on_inputs,
                                 .unknown = on_unknown,
                                 .outputs = on_outputs,
                                 .expect = on_expect,
                                 .end = on_end,
                                 .absent = on_absent,
                                 .read = on_read,
                                 .supplies = on_supplies},
                        next,
                        release};
    for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++) {
        const vfd_port *port = port_of(b, pin);
        const vfd_role role = port ? port->role : VFD_ROLE_NONE;
        if (role == VFD_ROLE_CLOCK)
            f->clocks |= host_mask(pin);
        if (role == VFD_ROLE_CLOCK || role == VFD_ROLE_DATA || role == VFD_ROLE_SYNC ||
            role == VFD_ROLE_SELECT)
            f->shifted |= host_mask(pin);
        if (role == VFD_ROLE_LATCH)
            f->latches |= host_mask(pin);
    }
    return &f->sink;
}
