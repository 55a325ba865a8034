/* A limit on nets that several units share is measured once. */
#include "bench/state.h"

/* Whether the same nets drive those inputs of two units. */
static bool share_nets(const board_unit *a, const board_unit *b, vfd_inputs pins) {
    for (unsigned i = 0; a->chip->inputs[i].name; i++)
        if ((pins & vfd_port_mask(&a->chip->inputs[i])) && !same_net(&a->inputs[i], &b->inputs[i]))
            return false;
    return true;
}

static bool makes_check(const unit *u, const vfd_check *wanted) {
    for (const vfd_check *c = u->checker.checks; c < u->checker.checks + u->checker.count; c++)
        if (c->limit == wanted->limit && c->bound == wanted->bound)
            return true;
    return false;
}

vfd_check_set repeated_checks(const bench *b, const unit *u) {
    const board_unit *places = b->board->units, *self = &places[unit_index(b, u)];
    vfd_check_set repeated = 0;
    for (unsigned c = 0; c < u->checker.count; c++) {
        const vfd_limit *limit = u->checker.checks[c].limit;
        const vfd_inputs pins =
            pins_of(limit->from | limit->to) | limit->when.high | limit->when.low;
        for (const board_unit *other = places; other < self; other++)
            if (other->chip == self->chip && share_nets(other, self, pins) &&
                makes_check(&b->units[other - places], &u->checker.checks[c]) &&
                (!(limit->flags & VFD_CHAINED) || (board_linked(other) & VFD_DIN)))
                repeated |= (vfd_check_set)(1U << c);
    }
    return repeated;
}
