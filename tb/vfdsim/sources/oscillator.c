#include "sources/oscillator.h"

enum { EDGES_PER_BLOCK = 1 << 14 }; /* of the progress line */

static vfd_time phase_length(const oscillator *o) {
    return o->high ? o->period / 2 : o->period - o->period / 2;
}

static host_levels with_oscillator(const oscillator *o) {
    return o->levels | (o->high ? o->pins : 0);
}

static void toggle(oscillator *o) {
    o->high = !o->high;
    o->due += phase_length(o);
}

/* Sends the edges before `time`. */
static void catch_up(oscillator *o, vfd_time time) {
    o->gave_up |= o->running && time - o->due > OSCILLATOR_MOST_SECONDS * VFD_PERIOD(1);
    while (o->running && !o->gave_up && o->due < time) {
        const vfd_time edge = o->due;
        toggle(o);
        o->next->inputs(o->next, edge, with_oscillator(o));
        if (++o->edges % EDGES_PER_BLOCK == 0)
            progress_show(&o->progress, -1, edge);
    }
}

static void on_inputs(pin_sink *sink, vfd_time time, host_levels levels) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    if (o->running && o->due == time)
        toggle(o);
    const bool needed = o->always || (levels & o->needed_by);
    if (needed && !o->running)
        o->due = time + phase_length(o);
    o->running = needed;
    o->levels = levels;
    o->next->inputs(o->next, time, with_oscillator(o));
}

static void on_unknown(pin_sink *sink, vfd_time time, host_levels pins) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    o->next->unknown(o->next, time, pins);
}

static void on_outputs(pin_sink *sink, vfd_time time, unsigned unit, vfd_outputs levels,
                       vfd_outputs unknown) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time + 1); /* no input can follow at this time */
    o->next->outputs(o->next, time, unit, levels, unknown);
}

static void on_expect(pin_sink *sink, vfd_time time, const expectation *e) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    o->next->expect(o->next, time, e);
}

static void on_end(pin_sink *sink, vfd_time time) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    o->next->end(o->next, time);
}

static void on_gap(pin_sink *sink, vfd_time time) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    o->running = false;
    o->next->gap(o->next, time);
}

static void on_absent(pin_sink *sink, vfd_time time, host_levels pins) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    o->next->absent(o->next, time, pins);
}

static void on_untimed(pin_sink *sink, vfd_time time, host_levels pins) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    o->next->untimed(o->next, time, pins);
}

static vfd_outputs on_read(pin_sink *sink, vfd_time time, unsigned unit, vfd_time *due) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time + 1);
    return o->next->read(o->next, time, unit, due);
}

static void on_supplies(pin_sink *sink, vfd_time time, const supply_levels *levels) {
    oscillator *o = (oscillator *)sink;
    catch_up(o, time);
    o->next->supplies(o->next, time, levels);
}

static const net *net_of(const board_unit *unit, vfd_inputs pin) {
    return &unit->inputs[__builtin_ctz(pin)];
}

pin_sink *oscillator_insert(oscillator *o, const board *b, pin_sink *next) {
    *o = (oscillator){.sink = {on_inputs, on_unknown, on_outputs, on_expect, on_end, on_gap,
                               on_absent, on_untimed, on_read, on_supplies},
                      .next = next};
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        if (!unit->chip->oscillator.pin)
            continue;
        const net *pin = net_of(unit, unit->chip->oscillator.pin);
        const net *user = net_of(unit, unit->chip->oscillator.needed_by);
        if (pin->kind != NET_HOST || (b->driven >> pin->shift & 1))
            continue;
        o->pins |= UINT64_C(1) << pin->shift;
        o->period = unit->chip->oscillator.period;
        if (user->kind == NET_HOST)
            o->needed_by |= UINT64_C(1) << user->shift;
        else
            o->always |= user->kind == NET_LINK || user->level;
    }
    return o->pins ? &o->sink : next;
}
