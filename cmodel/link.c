#include "link.h"

#define SOURCE "derived: the sender's longest dout delay + the receiver's setup time"

/* By the clock edge on which the sender's dout moves. */
static const vfd_limit after_rise = {
    "tCHAIN",          "chained clock period of",       VFD_RISE(VFD_CLK),
    VFD_RISE(VFD_CLK), .flags = VFD_NEXT | VFD_CHAINED, .source = SOURCE};
static const vfd_limit after_fall = {"tCHAIN",          "chained clock low for", VFD_FALL(VFD_CLK),
                                     VFD_RISE(VFD_CLK), .flags = VFD_CHAINED,    .source = SOURCE};

typedef struct {
    vfd_time delay, setup; /* 0 with no figure */
    bool on_fall;
    vfd_time cascade; /* the datasheet's own limit on a chain, if it asks for more than those two */
} figures;

static figures figures_of(const vfd_chip *chip, unsigned vcc_mv) {
    figures f = {0};
    for (const vfd_limit *row = chip->limits; row->name; row++) {
        if (!vfd_limit_applies(row, vcc_mv) || (row->flags & VFD_ADVISORY))
            continue;
        if (row->outputs & VFD_DOUT) {
            f.delay = row->max;
            f.on_fall = row->from == VFD_FALL(VFD_CLK);
        } else if (row->flags & VFD_CHAINED) {
            f.cascade = row->min;
        } else if (row->from == VFD_CHANGE(VFD_DIN) && row->to == VFD_RISE(VFD_CLK)) {
            f.setup = row->min;
        }
    }
    if (f.cascade <= f.delay + f.setup)
        f.cascade = 0;
    return f;
}

static vfd_time longer(vfd_time a, vfd_time b) {
    return a > b ? a : b;
}

vfd_link vfd_link_for(const vfd_chip *receiver, const vfd_setup *setup) {
    const unsigned sender_mv = setup->sender_vcc_mv ? setup->sender_vcc_mv : setup->vcc_mv;
    if (!setup->sender || (setup->sender == receiver && sender_mv == setup->vcc_mv))
        return (vfd_link){0};
    const figures from = figures_of(setup->sender, sender_mv);
    const figures to = figures_of(receiver, setup->vcc_mv);
    const vfd_time sum = from.delay && to.setup ? from.delay + to.setup : 0;
    if (from.on_fall)
        return (vfd_link){true, &after_fall, sum};
    return (vfd_link){true, &after_rise, longer(sum, longer(from.cascade, to.cascade))};
}
