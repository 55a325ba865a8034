/* The two joints of the pipeline: sources feed a pin_sink, and the bench feeds its observers. */
#ifndef TB_HARNESS_EVENTS_H
#define TB_HARNESS_EVENTS_H

#include "harness/board.h"
#include <vfd/timing.h>

/* What a vector says must be so. */
typedef struct {
    enum { EXPECT_OUTPUT, EXPECT_PASS, EXPECT_VIOLATION, EXPECT_WARNING } kind;
    uint64_t line;
    output_ref output; /* EXPECT_OUTPUT */
    uint64_t value;
    const char *name; /* the others: a limit or a warning */
    unsigned unit;    /* or EVERY_UNIT */
    enum { BOUND_EITHER, BOUND_MIN, BOUND_MAX } bound;
    uint64_t count; /* or ANY_COUNT, which is one or more */
} expectation;

#define EVERY_UNIT ((unsigned)BOARD_MAX_UNITS)
#define ANY_COUNT UINT64_MAX

/* Times never decrease, and may be negative. An implementation has this as its first member. */
typedef struct pin_sink pin_sink;
struct pin_sink {
    /* At most one call for a time. The first call of all is this one, with the first levels. */
    void (*inputs)(pin_sink *sink, vfd_time time, host_levels levels);
    /* These pins went to x or z, and keep their last level. */
    void (*unknown)(pin_sink *sink, vfd_time time, host_levels pins);
    /* All the probed outputs of a unit; `unknown` marks x and z. Follows `inputs` of the same time.
     */
    void (*outputs)(pin_sink *sink, vfd_time time, unsigned unit, vfd_outputs levels,
                    vfd_outputs unknown);
    void (*expect)(pin_sink *sink, vfd_time time, const expectation *e);
    /* The source's last time, which may be well after its last change. */
    void (*end)(pin_sink *sink, vfd_time time);
    /* Captures only: the levels of the `inputs` call that follows were reached unseen, at some
     * earlier time. */
    void (*gap)(pin_sink *sink, vfd_time time);
};

typedef struct {
    vfd_inputs before, inputs; /* equal at the first step, and when only an output moved */
    vfd_outputs ref;           /* the C model's outputs, which have no delay */
    vfd_outputs rtl;
    vfd_outputs probed; /* the outputs that the source holds */
    bool mismatch;
    const vfd_checker *checker; /* its `fired` has the checks that this step violated */
} unit_pins;

/* Hears of every step of every unit, the first levels included. Links can make a unit step more
 * than once at one time. An implementation has this as its first member. */
typedef struct observer observer;
struct observer {
    void (*step)(observer *self, vfd_time time, unsigned unit, const unit_pins *pins);
    observer *next;
};

#endif
