/* The two joints of the pipeline: sources feed a pin_sink, and the bench feeds its observers. */
#ifndef TB_BENCH_EVENTS_H
#define TB_BENCH_EVENTS_H

#include "bench/board.h"
#include "bench/finding_table.h"
#include "bench/supplies.h"
#include <vfd/timing.h>

/* What a vector says must be so. */
typedef struct {
    enum { EXPECT_OUTPUT, EXPECT_PASS, EXPECT_VIOLATION, EXPECT_WARNING, EXPECT_DISPLAY } kind;
    uint64_t line;
    output_ref output; /* EXPECT_OUTPUT */
    uint64_t value;
    const char *name; /* the others: a limit, a warning, or the text of the display */
    unsigned unit;    /* or EVERY_UNIT */
    enum { BOUND_EITHER, BOUND_MIN, BOUND_MAX } bound;
    uint64_t count;              /* or ANY_COUNT, which is one or more */
    const finding_type *finding; /* null unless `name` is a row of that table */
} expectation;

/* Whether only a run with a tube can judge it. */
static inline bool is_of_tube(const expectation *e) {
    return e->kind == EXPECT_DISPLAY || (e->finding && e->finding->about == ABOUT_TUBE);
}

#define EVERY_UNIT ((unsigned)BOARD_MAX_UNITS)
#define ANY_COUNT UINT64_MAX

/* Times never decrease, and may be negative. An implementation has this as its first member. */
typedef struct pin_sink pin_sink;
struct pin_sink {
    /* At most one call for a time, unless a `gap` parts them. The first call of all but
     * `supplies` is this one, with the first levels. */
    void (*inputs)(pin_sink *sink, vfd_time time, host_levels levels);
    /* These pins went to x or z, and keep their last level. */
    void (*unknown)(pin_sink *sink, vfd_time time, host_levels pins);
    /* All the probed outputs of a unit; `unknown` marks x and z. An unknown bit whose level is 1
     * has never been driven, and is not judged. Follows `inputs` of the same time. */
    void (*outputs)(pin_sink *sink, vfd_time time, unsigned unit, vfd_outputs levels,
                    vfd_outputs unknown);
    void (*expect)(pin_sink *sink, vfd_time time, const expectation *e);
    /* The source's last time, which may be well after its last change. */
    void (*end)(pin_sink *sink, vfd_time time);
    /* Captures only: the recording stops here. If an `inputs` call follows, its levels were reached
     * unseen. */
    void (*gap)(pin_sink *sink, vfd_time time);
    /* Captures only: from the `inputs` call that follows, these are the pins that have never had a
     * level. There are none until this is called. */
    void (*absent)(pin_sink *sink, vfd_time time, host_levels pins);
    /* Designs only: in the `inputs` call that follows, the changes of these pins are not timed. */
    void (*untimed)(pin_sink *sink, vfd_time time, host_levels pins);
    /* Designs only: a unit's outputs at `time`, delays included. No `inputs` of that time may
     * follow. `*due` gets the time when some unit's next move if no pin does, or INT64_MAX. */
    vfd_outputs (*read)(pin_sink *sink, vfd_time time, unsigned unit, vfd_time *due);
    /* Only if the board names a supply: the first levels, and each change. An `inputs` call of the
     * same time always follows. */
    void (*supplies)(pin_sink *sink, vfd_time time, const supply_levels *levels);
};

/* The inputs that have any of these edges. */
static inline vfd_inputs pins_of(vfd_edges edges) {
    return (edges | edges >> VFD_LOGIC_BITS) & VFD_LOGIC;
}

/* One step of one unit. Links can make a unit step more than once at one time. */
typedef struct {
    vfd_inputs before, inputs; /* equal at the first step, and when only an output moved */
    vfd_outputs ref;           /* the C model's outputs, which have no delay */
    vfd_outputs rtl;
    vfd_outputs probed;  /* the outputs that the source holds */
    vfd_outputs unknown; /* the outputs that depend on what the chip held before the recording */
    vfd_check_set fired; /* the checks that this step violated */
    bool mismatch;
    vfd_outputs unpowered; /* the outputs that are low for lack of a supply */
} unit_pins;

typedef struct {
    vfd_check_set fired;
    bool mismatch;
} step_mark;

/* Several steps of one unit in a row, with an item in each array for each step. */
typedef struct {
    size_t count;
    vfd_inputs before; /* the inputs before the first of them */
    const vfd_event *events;
    const vfd_outputs *ref, *rtl;
    const vfd_outputs *unknown; /* null if nothing is */
    const step_mark *marks;     /* null if no step has one */
    vfd_outputs probed;         /* the same throughout */
    const vfd_checker *checker; /* as it stands after the last of them */
    const vfd_state *state;     /* the C model's, likewise */
} unit_steps;

/* Hears what the bench does. An implementation has this as its first member, and leaves null the
 * calls that it does not need. */
typedef struct observer observer;
struct observer {
    /* The steps of all units, in order of time. The first levels always come, and so does a step in
     * which a supply comes or goes. */
    void (*step)(observer *self, vfd_time time, unsigned unit, const unit_pins *pins);
    /* Unless both are 0, `step` hears only of these input edges, and of changes of these outputs
     * in `ref` or `unknown`. */
    vfd_edges edges;
    vfd_outputs outputs;

    /* The first levels of the host's pins, and each change of `host_pins`. It comes in order of
     * time with `step`, and before the steps that it causes. */
    void (*host)(observer *self, vfd_time time, host_levels levels);
    host_levels host_pins;

    /* Every step, far faster. Each unit's batches come in order, but one unit may be ahead of
     * another. They all come before the calls of `step` for the same stretch of time. */
    void (*batch)(observer *self, unsigned unit, const unit_steps *steps);

    /* Nothing was recorded from `from` to `to`. The steps at `to` reach the new levels, and are not
     * real edges; the chips' contents are unknown from there on, as in a running start. */
    void (*gap)(observer *self, vfd_time from, vfd_time to);

    /* As in a pin_sink. Every step so far has come. */
    void (*supplies)(observer *self, vfd_time time, const supply_levels *levels);
    void (*unknown)(observer *self, vfd_time time, host_levels pins);

    /* A vector is about to ask for this finding. If that is one about a whole run, now is the
     * time to give it. Every step so far has come. */
    void (*review)(observer *self, vfd_time time, finding_id id);

    /* Whether the display reads as `text` at `time`. Every step so far has come. */
    bool (*shows)(observer *self, vfd_time time, const char *text, error *why);
    observer *next;
};

#endif
