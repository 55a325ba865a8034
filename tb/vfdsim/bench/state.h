/* The inside of the bench, shared by the files of this folder alone. */
#ifndef TB_BENCH_STATE_H
#define TB_BENCH_STATE_H

#include "bench/bench.h"
#include "bench/dut.h"
#include <vfd/watch.h>

enum { HISTORY = 8, BATCH = 256 };

/* One instant has several rounds, like a simulator's delta cycles. Delayed outputs move first, and
 * then the host's pins. What a unit does in one round reaches the others in the next, so a clock
 * edge shifts the old dout of the chip before it. */
enum { DELAY_ROUND, HOST_ROUND, LAST_ROUND = UINT16_MAX };

typedef struct {
    vfd_time time;
    unsigned round;
} moment;

#define NEVER ((moment){INT64_MAX, LAST_ROUND})

static inline bool precedes(moment a, moment b) {
    return a.time < b.time || (a.time == b.time && a.round < b.round);
}

typedef struct {
    uint16_t round;
    uint16_t unwritten_inputs; /* the inputs that carry a bit which was never written */
} step_tag;

/* A change on its way along a link. */
typedef struct {
    vfd_time time;
    step_tag tag;     /* its `doubt` has the inputs whose doubt begins or ends */
    vfd_inputs flips; /* with none, the unit still takes a step */
} message;

/* A unit's steps in the present batch, with an item in each array for each step. */
typedef struct {
    size_t count, room;
    vfd_event *events;
    step_tag *tags;
    vfd_outputs *ref, *rtl, *unwritten, *unknown;
    step_mark *marks;
    bool has_unwritten; /* `unwritten` and `unknown` are filled in */
    bool marked;        /* `marks` is */
} step_list;

/* How the host's levels become a unit's inputs. */
typedef struct {
    vfd_inputs in_place; /* the pins that sit at the same bit in both */
    unsigned move_count;
    struct pin_move {
        unsigned from, to;
        vfd_inputs mask;
    } moves[UNIT_MAX_INPUTS];
    vfd_inputs all;
} host_route;

typedef struct unit unit;
struct unit {
    const vfd_chip *chip;
    const dut_model *model;
    void *dut;
    vfd_time origin; /* of the model's own time */
    bool running;    /* what the chip holds came from outside the recording */
    power power;
    bool power_moved;      /* at the first of its steps */
    vfd_outputs held_low;  /* for lack of a supply */
    unsigned timed_for_mv; /* the vcc for which its limits were last chosen; 0 at first */
    vfd_state state;
    unit_pins pins; /* as the last batch left them */
    step_list steps;
    size_t cursor; /* among the steps, while an observer hears them */

    host_route route;
    size_t host_taken; /* of the batch's events */
    message *inbox;
    size_t inbox_count, inbox_room;
    struct outlet {
        unit *to;
        unsigned bit;
        vfd_inputs pin;
        bool carries_data;
    } *outlets;
    size_t outlet_count;

    vfd_watch *timed, *probe; /* null where there is nothing to watch */
    vfd_outputs probe_known, probe_unknown, probe_open;
    vfd_checker *timed_checker; /* takes the timed model's delays: `checker`, or one of its own */

    vfd_state opposite; /* see unwritten_bits.c */
    bool opposite_differs;
    vfd_outputs unwritten;
    uint16_t unwritten_inputs;
    vfd_outputs enable_unknown; /* unknown, because an enable has no level yet */

    /* For each check: the violations that a vector has claimed, and `checked` when it last asked.
     */
    uint64_t claimed[VFD_MAX_CHECKS], asked[VFD_MAX_CHECKS];
    vfd_checker checker;
};

/* What the host's next levels mean. */
typedef enum {
    HOST_STARTS,  /* they are the first */
    HOST_MOVES,   /* they are plain changes, and join the batch */
    HOST_ARRIVES, /* some pin has had no level, or has just had its first, which is no edge */
    HOST_SETTLES, /* the changes of some pins are not to be timed */
    HOST_RESUMES, /* they end a gap in the recording */
} host_mode;

/* Nothing is timed or compared with a capture in steps that the recording does not show. */
typedef enum { STEPS_RECORDED, STEPS_UNSEEN } step_mode;

typedef struct {
    pin_sink sink;
    host_mode host;
    step_mode steps;
    const board *board;
    bench_options options;
    result *result;
    unit *units;
    bool feedback; /* some link runs back to the same unit, or to an earlier one */

    /* The host's last few changes, and from log[HISTORY] on the batch. */
    struct input_change log[HISTORY + BATCH];
    size_t batched;
    size_t host_told; /* how many of those the observers have heard */
    step_list scratch;
    bool started; /* the observers have heard the first levels */

    supply_levels supplies;
    host_levels absent;  /* the pins that have had no level yet */
    host_levels arrived; /* those whose change in this batch is no real edge */
    host_levels resting; /* the levels that stand in for absent ones */
    vfd_time gap_from;
} bench;

static inline unsigned unit_index(const bench *b, const unit *u) {
    return (unsigned)(u - b->units);
}

static inline unit *units_end(const bench *b) {
    return b->units + b->board->unit_count;
}

static inline moment step_moment(const step_list *steps, size_t i) {
    return (moment){steps->events[i].time, steps->tags[i].round};
}

/* The inputs of a unit that the host's pins in `levels` drive. */
static inline vfd_inputs routed(const host_route *route, host_levels levels) {
    vfd_inputs inputs = (vfd_inputs)levels & route->in_place;
    for (const struct pin_move *m = route->moves; m < route->moves + route->move_count; m++)
        inputs |= ((vfd_inputs)(levels >> m->from) & m->mask) << m->to;
    return inputs;
}

/* batch.c. Whatever reads a unit flushes first. */
void batch_flush(bench *b);               /* up to the host's last change */
void batch_run(bench *b, vfd_time until); /* the same, and on to `until` */
vfd_time batch_next_due(const bench *b);  /* of any timed model, or DUT_IDLE */

static inline void batch_add(bench *b, vfd_time time, host_levels levels) {
    b->log[HISTORY + b->batched++] = (struct input_change){time, levels};
    if (b->batched == BATCH)
        batch_run(b, time);
}

/* bench.c */
void bench_open_model(const bench *b, unit *u, unsigned vcc_mv);
void bench_report_checks(bench *b, unit *u);
void bench_warn_of_unknown(bench *b, vfd_time time, host_levels pins);

/* power.c */
void power_take_supplies(pin_sink *sink, vfd_time time, const supply_levels *levels);
void power_apply(bench *b, unit *u);
void power_hold_low(unit *u);      /* in the unit's present steps */
bool power_is_off(const bench *b); /* to every unit */

/* nets.c */
void nets_connect(bench *b);
void nets_post(unit *u, message m);
void nets_gather(const bench *b, unit *u, step_list *steps, moment limit);
void nets_spread(const unit *u);

/* steps.c */
void steps_reserve(step_list *steps, size_t count);
step_mark *steps_mark(step_list *steps, size_t i);
void steps_free(step_list *steps);

/* observers.c */
void observers_tell(bench *b, moment limit);

/* shared_nets.c: the checks of a unit that an earlier unit makes on the very same nets. */
vfd_check_set repeated_checks(const bench *b, const unit *u);

/* compare.c */
void compare_start(bench *b, unit *u, vfd_time time);
void compare_steps(bench *b, unit *u);
void compare_probe(bench *b, unit *u, vfd_time time, vfd_outputs levels, vfd_outputs unknown);
void compare_end_probe(bench *b, unit *u, vfd_time time);
void compare_end_timed(bench *b, unit *u, vfd_time time);
void compare_free(unit *u);

/* unwritten_bits.c */
void unwritten_power_up(unit *u);
void unwritten_forget(unit *u);
void unwritten_run(bench *b, unit *u, const vfd_state *before);

/* between_supplies.c */
void between_supplies_start(bench *b, vfd_time time);
void between_supplies_review(bench *b); /* as often as wanted */

/* expect.c */
void expect_check(pin_sink *sink, vfd_time time, const expectation *e);

#endif
