/* A row of a datasheet's timing table. */
#ifndef VFD_LIMIT_H
#define VFD_LIMIT_H

#include "pins.h"
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { VFD_CORNER_ZERO, VFD_CORNER_MIN, VFD_CORNER_TYP, VFD_CORNER_MAX } vfd_corner;

enum { VFD_VCC_DEFAULT_MV = 5000, VFD_VCC_SPLIT_MV = 4500 };

enum {
    VFD_LOW_VCC = 1 << 0,     /* the row holds below VFD_VCC_SPLIT_MV only */
    VFD_HIGH_VCC = 1 << 1,    /* the row holds from VFD_VCC_SPLIT_MV up only */
    VFD_NEXT = 1 << 2,        /* a `to` edge at the very time of `from` does not end the interval */
    VFD_WHEN_FROM = 1 << 3,   /* `when` is tested at the `from` edge only, not throughout */
    VFD_WHEN_TO = 1 << 4,     /* `when` is tested at the `to` edge only */
    VFD_CHAINED = 1 << 5,     /* applies only where another chip drives din */
    VFD_ADVISORY = 1 << 6,    /* not guaranteed: missing it is a warning */
    VFD_ONLY_RISING = 1 << 7, /* a path to outputs that rise */
    VFD_ONLY_FALLING = 1 << 8, /* a path to outputs that fall */
    VFD_BETWEEN = 1 << 9, /* worked out for the supplies between two of a datasheet's columns */
};

/* An interval runs from the last `from` edge to the first `to` edge after it. A path runs from a
 * `from` edge to the change of `outputs` that it causes. */
typedef struct {
    const char *name; /* the datasheet's symbol */
    const char *text; /* reads on into a time: "clock high for" */
    vfd_edges from, to;
    vfd_outputs outputs; /* 0 for an interval */
    vfd_condition when;
    unsigned flags;
    vfd_time min, typ, max; /* 0 where the datasheet has no figure */
    const char *source;     /* the figure's place in the datasheet */

    unsigned from_mv, to_mv; /* the supplies at which the row holds; a `to_mv` of 0 has no end */
    /* VFD_BETWEEN only: `min` and `max` are the stricter column's. A time that misses one of them
     * by no more than this meets the other column, and is no violation. */
    vfd_time min_leeway, max_leeway;
    vfd_time faster_by; /* likewise: a path's `max` is the slower column's, by this much */
} vfd_limit;

bool vfd_limit_applies(const vfd_limit *limit, unsigned vcc_mv);

/* A path's delay at a corner: that corner's figure or else the nearest, the slower on a tie. */
vfd_time vfd_path_delay(const vfd_limit *path, vfd_corner corner);

#ifdef __cplusplus
}
#endif
#endif
