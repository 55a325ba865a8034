/* Carries levels over the board's nets: from the host's pins, and from one unit to another. */
#include "harness/state.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

static void route_pin(host_route *route, const net *n, const vfd_port *port) {
    route->all |= (vfd_inputs)vfd_port_mask(port);
    if (n->shift == port->shift)
        route->in_place |= (vfd_inputs)vfd_port_mask(port);
    else
        route->moves[route->move_count++] =
            (struct pin_move){n->shift, port->shift, (vfd_inputs)VFD_BITS(port->width)};
}

void nets_connect(bench *b) {
    for (unit *u = b->units; u < units_end(b); u++) {
        const net *n = b->board->units[unit_index(b, u)].inputs;
        for (const vfd_port *port = u->chip->inputs; port->name; port++, n++) {
            if (n->kind == NET_HOST) {
                route_pin(&u->route, n, port);
                if (port->role == VFD_ROLE_ENABLE && port->active_low)
                    b->resting |= UINT64_C(1) << n->shift;
            } else if (n->kind == NET_LINK) {
                unit *from = &b->units[n->unit];
                *PUSH(from->outlets, from->outlet_count) =
                    (struct outlet){u, n->shift, 1U << port->shift, port->role == VFD_ROLE_DATA};
                b->feedback |= from >= u;
            }
        }
    }
}

static void reserve_inbox(unit *u, size_t more) {
    if (u->inbox_count + more <= u->inbox_room)
        return;
    u->inbox_room = 2 * (u->inbox_count + more);
    u->inbox = or_exit(reallocarray(u->inbox, u->inbox_room, sizeof *u->inbox));
}

static moment moment_of(const message *m) {
    return (moment){m->time, m->tag.round};
}

/* Puts the messages from `first` on in their places among the earlier ones. */
static void sort_inbox(unit *u, size_t first) {
    for (size_t i = first; first && i < u->inbox_count; i++) {
        const message m = u->inbox[i];
        size_t place = i;
        for (; place && precedes(moment_of(&m), moment_of(&u->inbox[place - 1])); place--)
            u->inbox[place] = u->inbox[place - 1];
        u->inbox[place] = m;
    }
}

void nets_post(unit *u, message m) {
    reserve_inbox(u, 1);
    u->inbox[u->inbox_count++] = m;
    sort_inbox(u, u->inbox_count - 1);
}

/* Adds a step for each host event up to `limit` that changes the unit's inputs. Here and below, the
 * item is written first and then counted or not, since data bits are too random for a branch. */
static vfd_inputs take_host(const bench *b, unit *u, step_list *steps, vfd_inputs inputs,
                            moment limit) {
    const vfd_time until = limit.time - (limit.round < HOST_ROUND);
    const struct input_change *const batch = b->log + HISTORY;
    const vfd_inputs others = inputs & ~u->route.all;
    const step_tag tag = {HOST_ROUND, u->doubt};
    size_t count = steps->count, i = u->host_taken;
    for (const size_t end = b->batched; i < end && batch[i].time <= until; i++) {
        const vfd_inputs now = others | routed(&u->route, batch[i].levels);
        steps->events[count] = (vfd_event){batch[i].time, now};
        steps->tags[count] = tag;
        count += now != inputs;
        inputs = now;
    }
    steps->count = count;
    u->host_taken = i;
    return inputs;
}

void nets_gather(const bench *b, unit *u, step_list *steps, moment limit) {
    steps->count = 0;
    steps_reserve(steps, b->batched + u->inbox_count + 1);
    vfd_inputs inputs = u->pins.inputs;
    uint16_t doubts = u->doubt;
    size_t taken = 0;
    for (; taken < u->inbox_count && !precedes(limit, moment_of(&u->inbox[taken])); taken++) {
        const message *m = &u->inbox[taken];
        inputs = take_host(b, u, steps, inputs, moment_of(m)) ^ m->flips;
        doubts |= u->doubt ^= m->tag.doubt;
        if (!steps->count || precedes(step_moment(steps, steps->count - 1), moment_of(m)))
            steps->count++;
        steps->events[steps->count - 1] = (vfd_event){m->time, inputs};
        steps->tags[steps->count - 1] = (step_tag){m->tag.round, u->doubt};
    }
    take_host(b, u, steps, inputs, limit);
    if (taken)
        memmove(u->inbox, u->inbox + taken, (u->inbox_count -= taken) * sizeof *u->inbox);
    steps->doubted = doubts;
}

static void spread_over(const unit *u, const struct outlet *o) {
    const step_list *s = &u->steps;
    const bool doubted = o->carries_data && s->doubted;
    reserve_inbox(o->to, s->count);
    const size_t first = o->to->inbox_count;
    message *next = o->to->inbox + first;
    vfd_outputs levels = u->pins.rtl, unwritten = u->unwritten;
    for (size_t i = 0; i < s->count; i++) {
        const vfd_inputs flip = (s->rtl[i] ^ levels) >> o->bit & 1;
        const vfd_inputs doubt = doubted && ((s->unwritten[i] ^ unwritten) >> o->bit & 1);
        *next = (message){s->events[i].time,
                          {(uint16_t)(s->tags[i].round + 1), (uint16_t)(doubt * o->pin)},
                          flip * o->pin};
        next += flip | doubt;
        levels = s->rtl[i];
        unwritten = doubted ? s->unwritten[i] : 0;
    }
    o->to->inbox_count = (size_t)(next - o->to->inbox);
    sort_inbox(o->to, first);
}

void nets_spread(const unit *u) {
    for (size_t i = 0; i < u->outlet_count; i++)
        spread_over(u, &u->outlets[i]);
}
