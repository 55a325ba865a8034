/* Measures a chip's inputs against its limit table, and keeps the tally for every limit. */
#ifndef VFD_TIMING_H
#define VFD_TIMING_H

#include "chip.h"

#ifdef __cplusplus
extern "C" {
#endif

/* One bound of one limit. */
typedef struct {
    const vfd_limit *limit;
    bool is_max;
    vfd_time bound;
    uint64_t checked, violations, undecided;
    vfd_time worst;           /* valid if checked */
    vfd_time first_violation; /* valid if violations */
    vfd_time closest;         /* if undecided: the least distance from the bound */

    /* Between two of a datasheet's columns, `bound` is the more lenient one's, and may be 0. The
     * other is stricter by `leeway`, and `between` counts the times that meet only the first. */
    vfd_time leeway;
    uint64_t between;
    vfd_time first_between, worst_between; /* valid if between */
} vfd_check;

typedef uint16_t vfd_check_set; /* bit i stands for checks[i] */
enum { VFD_MAX_CHECKS = 16 };

typedef struct {
    unsigned vcc_mv;        /* 0 for VFD_VCC_DEFAULT_MV */
    vfd_time sample_period; /* times nearer than this to a bound are undecided; 0 if exact */
    vfd_inputs linked;      /* inputs that a chip's output drives: their limits do not apply */
    /* The chip whose dout drives din, and its supply. tCHAIN is then worked out for that link. If
     * this is null, a linked din is taken to come from a chip just like this one. */
    const vfd_chip *sender;
    unsigned sender_vcc_mv;
} vfd_setup;

typedef struct {
    vfd_check checks[VFD_MAX_CHECKS];
    unsigned count;
    vfd_check_set fired; /* violated since the caller last cleared this */

    /* Private. */
    const vfd_chip *chip;
    vfd_setup setup;
    vfd_check_set measured, open;
    vfd_time stamps[VFD_MAX_CHECKS + 1]; /* when intervals began; the last is a spare */
    struct vfd_interval {
        size_t stamp;        /* shared by the checks that start alike */
        vfd_time quiet_from; /* the times that pass and are no new worst */
        uint64_t quiet_span, quiet_count;
    } intervals[VFD_MAX_CHECKS];
    struct vfd_plan { /* what one input change does */
        vfd_check_set ends, starts, keeps;
        vfd_check_set instant; /* start and end at once */
        uint16_t more_stamps;  /* a bit for each stamp to set, past the two below */
        uint8_t stamps[2];
        uint32_t unusual; /* it has `instant` or `more_stamps` */
    } plans[VFD_LOGIC + 1][VFD_LOGIC + 1];
} vfd_checker;

/* `setup` may be null. Returns false if the chip has more than VFD_MAX_CHECKS bounds at that
 * supply: the checker then measures nothing, and its one check, "too-many-bounds", is violated. */
bool vfd_checker_init(vfd_checker *checker, const vfd_chip *chip, const vfd_setup *setup);

/* Stops measuring the intervals in `checks`, say because another checker sees the same pins. */
void vfd_checker_skip(vfd_checker *checker, vfd_check_set checks);

/* Whether any interval is left to measure. */
bool vfd_checker_is_busy(const vfd_checker *checker);

/* Drops the intervals that are open, say because a recording has missed some edges. */
void vfd_checker_forget(vfd_checker *checker);

/* The inputs change from `before` to `after` at `time`, which never decreases. */
void vfd_checker_step(vfd_checker *checker, vfd_time time, vfd_inputs before, vfd_inputs after);

/* The same for several events in a row, and faster. */
void vfd_checker_run(vfd_checker *checker, vfd_inputs before, const vfd_event *events,
                     size_t count);

/* Likewise, but it may stop early, and does after an event that leaves `fired` set. Returns how
 * many it took. */
size_t vfd_checker_scan(vfd_checker *checker, vfd_inputs before, const vfd_event *events,
                        size_t count);

/* Counts one measurement, taken at `time` and uncertain by less than `sample_period`. */
void vfd_checker_tally(vfd_checker *checker, unsigned index, vfd_time time, vfd_time measured,
                       vfd_time sample_period);

#ifdef __cplusplus
}
#endif
#endif
