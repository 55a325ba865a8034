#include "link.h"

#define ROW(text, from, to, next)                                                                  \
    {"tCHAIN",                                                                                     \
     text,                                                                                         \
     from(VFD_CLK),                                                                                \
     to(VFD_CLK),                                                                                  \
     .flags = (next) | VFD_CHAINED,                                                                \
     .source = "derived: the sender's longest dout delay + the receiver's setup time"}

/* By whether the sender's dout moves as the clock falls, and then whether the receiver shifts so.
 */
static const vfd_limit rows[2][2] = {
    {ROW("chained clock period of", VFD_RISE, VFD_RISE, VFD_NEXT),
     ROW("chained clock high for", VFD_RISE, VFD_FALL, 0)},
    {ROW("chained clock low for", VFD_FALL, VFD_RISE, 0),
     ROW("chained clock period of", VFD_FALL, VFD_FALL, VFD_NEXT)},
};

/* Between two of a datasheet's columns these differ. They are 0 with no figure. */
typedef struct {
    vfd_time slow, fast;
} span;

typedef struct {
    span delay, setup;
    span cascade; /* the datasheet's own limit on a chain, if it asks for more than those two */
} figures;

static vfd_time longer(vfd_time a, vfd_time b) {
    return a > b ? a : b;
}

static span longer_span(span a, span b) {
    return (span){longer(a.slow, b.slow), longer(a.fast, b.fast)};
}

static figures figures_of(const vfd_chip *chip, unsigned vcc_mv) {
    figures f = {0};
    for (const vfd_limit *row = chip->limits; row->name; row++) {
        if (!vfd_limit_applies(row, vcc_mv) || (row->flags & VFD_ADVISORY))
            continue;
        const span least = {row->min, row->min - row->min_leeway};
        if ((row->outputs & VFD_DOUT) && (row->from & vfd_dout_edge(chip)))
            f.delay = longer_span(f.delay, (span){row->max, row->max - row->faster_by});
        else if (row->flags & VFD_CHAINED)
            f.cascade = least;
        else if ((row->from & VFD_CHANGE(VFD_DIN)) &&
                 row->to == vfd_role_edges(chip, VFD_ROLE_CLOCK))
            f.setup = longer_span(f.setup, least);
    }
    if (f.cascade.slow <= f.delay.slow + f.setup.slow)
        f.cascade = (span){0};
    return f;
}

static vfd_link link_between(const vfd_chip *sender, unsigned sender_mv, const vfd_chip *receiver,
                             unsigned receiver_mv) {
    const figures from = figures_of(sender, sender_mv), to = figures_of(receiver, receiver_mv);
    span need = {0};
    if (from.delay.slow && to.setup.slow)
        need = (span){from.delay.slow + to.setup.slow, from.delay.fast + to.setup.fast};
    const vfd_limit *row = &rows[vfd_dout_edge(sender) == VFD_FALL(VFD_CLK)]
                                [vfd_role_edges(receiver, VFD_ROLE_CLOCK) == VFD_FALL(VFD_CLK)];
    if (row->from == row->to)
        need = longer_span(need, longer_span(from.cascade, to.cascade));
    return (vfd_link){true, row, need.slow, need.slow - need.fast};
}

vfd_link vfd_link_for(const vfd_chip *receiver, const vfd_setup *setup) {
    const unsigned sender_mv = setup->sender_vcc_mv ? setup->sender_vcc_mv : setup->vcc_mv;
    if (!setup->sender || (setup->sender == receiver && sender_mv == setup->vcc_mv))
        return (vfd_link){0};
    return link_between(setup->sender, sender_mv, receiver, setup->vcc_mv);
}

vfd_limit vfd_chain_limit(const vfd_chip *chip, unsigned vcc_mv) {
    const vfd_link link = link_between(chip, vcc_mv, chip, vcc_mv);
    vfd_limit row = *link.limit;
    row.min = link.bound;
    row.min_leeway = link.leeway;
    return row;
}
