#include "checks/tube/dimming.h"
#include "io/memory.h"
#include <stdlib.h>

void dimming_open(dimming *d, const drivers *real) {
    const board *b = real->b;
    *d = (dimming){b,
                   allocate(b->unit_count, sizeof *d->units),
                   .watched = b->unit_count,
                   .returned = LONG_AGO,
                   .on_time = LONG_AGO,
                   .last_hidden = LONG_AGO};
    drivers_open(&d->drivers, real->w, b);
    for (unsigned unit = b->unit_count; unit--;) {
        const vfd_chip *chip = b->units[unit].chip;
        d->units[unit].enable = vfd_role_active(chip, VFD_ROLE_ENABLE);
        if (is_multiplexed(real->w) && drivers_wired(real, unit) &&
            vfd_role_port(chip, VFD_ROLE_ENABLE))
            d->watched = unit;
    }
}

void dimming_close(dimming *d) {
    drivers_close(&d->drivers);
    free(d->units);
}

void dimming_batch(dimming *d, unsigned unit, const unit_steps *steps) {
    struct undimmed_unit *u = &d->units[unit];
    *u = (struct undimmed_unit){u->enable, u->after, *steps->state, steps->events, steps->count};
}

/* A PWM that shares the scan's crystal may never drift. It then shows by being slower than the
 * words, which come evenly, and by bringing the light back in the middle of a turn. */
static bool cuts_across_turns(const dimming *d, vfd_time period, vfd_time wait) {
    const vfd_time settling = d->pace / SETTLING_PARTS;
    return llabs(d->pace - d->pace_before) <= d->pace / PWM_JITTER_PARTS &&
           period > d->pace + settling && wait > later(settling, DELIBERATE);
}

/* The dimming is free if the light keeps its own time, while words wait for it ever differently. */
static void see_light_return(dimming *d, vfd_time time) {
    const vfd_time period = time - d->returned, pause = time - d->disabled;
    /* The firmware may blank for each word too. */
    if (pause < d->pause / 2 && period < FLICKER_PERIOD)
        return;
    const vfd_time jitter = period / PWM_JITTER_PARTS;
    const vfd_time wait = d->writes ? time - d->written : -1;
    d->free &= time - d->on_time < BLINK_PERIOD;
    if (period < FLICKER_PERIOD && llabs(period - d->period) <= jitter) {
        d->on_time = time;
        d->free |= cuts_across_turns(d, period, wait);
    } else {
        d->wait = wait;
    }
    d->wait = d->wait < 0 ? wait : d->wait;
    d->free |= wait >= 0 && llabs(wait - d->wait) > later(2 * jitter, DELIBERATE);
    if (d->writes > 1 && time - d->last_hidden > PERSISTENCE)
        d->first_hidden =
            d->disabled - FLICKER_PERIOD; /* those before may have hidden most of one */
    d->last_hidden = d->writes > 1 ? time : d->last_hidden;
    d->returned = time;
    d->period = period;
    d->pause = period < FLICKER_PERIOD ? pause : 0;
}

static vfd_outputs undimmed_outputs(struct undimmed_unit *u, const vfd_chip *chip, vfd_time time) {
    for (; u->count && u->events->time <= time; u->count--)
        vfd_step(chip, &u->state, u->events++->inputs);
    vfd_state enabled = u->state;
    return vfd_step(chip, &enabled, (enabled.inputs | u->enable.high) & ~u->enable.low);
}

bool dimming_step(dimming *d, vfd_time time, unsigned unit, const unit_pins *pins, bool written) {
    const bool was_free = d->free;
    if (unit == d->watched) {
        const bool enabled = vfd_holds(d->units[unit].enable, pins->inputs);
        if (d->enabled && !enabled) {
            d->disabled = time;
            d->writes = 0;
        }
        if (written) {
            d->writes++;
            d->pace_before = d->pace;
            d->pace = time - d->written;
            d->written = time;
        }
        if (enabled && !d->enabled)
            see_light_return(d, time);
        d->enabled = enabled;
    }
    if (d->free)
        drivers_show(&d->drivers, time, unit,
                     undimmed_outputs(&d->units[unit], d->b->units[unit].chip, time));
    return d->free && !was_free && time - d->last_hidden <= PERSISTENCE;
}

const electrode_levels *dimming_uncover(dimming *d, electrode_levels *s) {
    s->dimmed_freely = d->free && s->to - d->on_time < BLINK_PERIOD;
    if (!s->dimmed_freely || d->enabled || s->glows || s->to - d->disabled >= FLICKER_PERIOD)
        return s;
    electrode_levels *hidden = &d->levels;
    hidden->from = s->from;
    hidden->to = s->to;
    hidden->rewritten = s->rewritten;
    hidden->dimmed_freely = hidden->hidden = true;
    drivers_look(&d->drivers, hidden, NULL);
    return hidden;
}
