/* Carries levels over the board's nets: from the host's pins, and from one unit to another. */
#include "bench/state.h"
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
                if ((port->role == VFD_ROLE_ENABLE || port->role == VFD_ROLE_CLEAR) &&
                    port->active_low)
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

/* The end of the host's events that come up to and at `limit`. */
static size_t host_end(const bench *b, const unit *u, moment limit) {
    const vfd_time until = limit.time - (limit.round < HOST_ROUND);
    const struct input_change *const batch = b->log + HISTORY;
    if (!b->batched || batch[b->batched - 1].time <= until)
        return b->batched;
    size_t end = u->host_taken;
    while (batch[end].time <= until)
        end++;
    return end;
}

/* Here and below, an item is written first and then counted or not, since data bits are too random
 * for a branch. */
static inline vfd_event *put_change(vfd_event *event, vfd_time time, vfd_inputs now,
                                    vfd_inputs *inputs) {
    const bool changed = now != *inputs;
    *event = (vfd_event){time, *inputs = now};
    return event + changed;
}

/* Writes an event for each of the host's that changes the unit's inputs, and returns their number.
 */
static size_t take_host(const bench *b, unit *u, vfd_event *events, moment limit) {
    const struct input_change *c = b->log + HISTORY + u->host_taken;
    const struct input_change *const end = b->log + HISTORY + host_end(b, u, limit);
    const vfd_inputs others = u->pins.inputs & ~u->route.all;
    vfd_inputs inputs = u->pins.inputs;
    vfd_event *next = events;
    u->host_taken += (size_t)(end - c);
    for (; c < end; c++)
        next = put_change(next, c->time, others | routed(&u->route, c->levels), &inputs);
    return (size_t)(next - events);
}

/* Makes steps of the first `taken` messages, and of the host's events among them. */
static void merge(unit *u, step_list *steps, const vfd_event *host, size_t hosts, size_t taken) {
    const vfd_event *const end = host + hosts;
    vfd_event *events = steps->events;
    step_tag *tags = steps->tags;
    vfd_inputs hosts_part = u->pins.inputs, flips = 0;
    uint16_t unwritten_inputs = u->unwritten_inputs, any_unwritten = unwritten_inputs;
    size_t count = 0;
    for (const message *m = u->inbox; m < u->inbox + taken; m++) {
        for (const vfd_time until = m->time - (m->tag.round < HOST_ROUND);
             host < end && host->time <= until; host++) {
            events[count] = (vfd_event){host->time, (hosts_part = host->inputs) ^ flips};
            tags[count++] = (step_tag){HOST_ROUND, unwritten_inputs};
        }
        flips ^= m->flips;
        any_unwritten |= unwritten_inputs ^= m->tag.unwritten_inputs;
        count += !count || precedes(step_moment(steps, count - 1), moment_of(m));
        events[count - 1] = (vfd_event){m->time, hosts_part ^ flips};
        tags[count - 1] = (step_tag){m->tag.round, unwritten_inputs};
    }
    for (; host < end; host++) {
        events[count] = (vfd_event){host->time, host->inputs ^ flips};
        tags[count++] = (step_tag){HOST_ROUND, unwritten_inputs};
    }
    u->unwritten_inputs = unwritten_inputs;
    steps->count = count;
    steps->has_unwritten = any_unwritten;
}

void nets_gather(const bench *b, unit *u, step_list *steps, moment limit) {
    size_t taken = u->inbox_count;
    while (taken && precedes(limit, moment_of(&u->inbox[taken - 1])))
        taken--;
    steps_reserve(steps, b->batched + taken);
    vfd_event host[BATCH + 1];
    merge(u, steps, host, take_host(b, u, host, limit), taken);
    if (taken)
        memmove(u->inbox, u->inbox + taken, (u->inbox_count -= taken) * sizeof *u->inbox);
}

static message *flips_of(const unit *u, struct outlet o, message *next) {
    const bool has_unwritten = o.carries_data && u->steps.has_unwritten;
    const step_list s = u->steps;
    vfd_outputs levels = u->pins.rtl, unwritten = u->unwritten;
    for (size_t i = 0; i < s.count; i++) {
        const vfd_inputs flip = (s.rtl[i] ^ levels) >> o.bit & 1;
        const vfd_inputs unwritten_inputs =
            has_unwritten && ((s.unwritten[i] ^ unwritten) >> o.bit & 1);
        levels = s.rtl[i];
        unwritten = has_unwritten ? s.unwritten[i] : 0;
        *next = (message){s.events[i].time,
                          {(uint16_t)(s.tags[i].round + 1), (uint16_t)(unwritten_inputs * o.pin)},
                          has_unwritten ? flip * o.pin : o.pin};
        next += flip | unwritten_inputs;
    }
    return next;
}

static void spread_over(const unit *u, const struct outlet *o) {
    reserve_inbox(o->to, u->steps.count);
    const size_t first = o->to->inbox_count;
    const message *next = flips_of(u, *o, o->to->inbox + first);
    o->to->inbox_count = (size_t)(next - o->to->inbox);
    sort_inbox(o->to, first);
}

void nets_spread(const unit *u) {
    for (size_t i = 0; i < u->outlet_count; i++)
        spread_over(u, &u->outlets[i]);
}
