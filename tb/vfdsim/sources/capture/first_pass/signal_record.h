/* The values of one signal over time. Of a run of equal values, only the first and last are kept.
 */
#ifndef TB_SOURCES_CAPTURE_FIRST_PASS_SIGNAL_RECORD_H
#define TB_SOURCES_CAPTURE_FIRST_PASS_SIGNAL_RECORD_H

#include "io/record_file.h"
#include <vfd/pins.h>

typedef struct {
    vfd_time time;
    int32_t value;
} point;

enum { POINT_BYTES = sizeof(vfd_time) + sizeof(int32_t) }; /* with no padding */

/* Start from a zeroed one. */
typedef struct {
    record_list points;
    point last;
    bool repeats; /* `last` ends a run, and is not stored yet */
} signal_record;

/* Comes after the last point. */
static inline void signal_record_finish(signal_record *s, record_file *f) {
    if (s->repeats)
        record_put(&s->points, f, &s->last, POINT_BYTES);
    s->repeats = false;
}

static inline void signal_record_add(signal_record *s, record_file *f, point p) {
    if (s->points.tail && p.value == s->last.value) {
        s->repeats = true;
    } else {
        signal_record_finish(s, f);
        record_put(&s->points, f, &p, POINT_BYTES);
    }
    s->last = p;
}

static inline record_reader signal_record_read(const signal_record *s, record_file *f) {
    return (record_reader){&s->points, .file = f};
}

static inline bool read_point(record_reader *r, point *p) {
    return record_get(r, p, POINT_BYTES);
}

#endif
