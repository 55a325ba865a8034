/* What one digit showed in one turn of its grid. Blanking and dimming do not end a turn. */
#ifndef TB_SINKS_TUBE_VISIT_H
#define TB_SINKS_TUBE_VISIT_H

#include "sinks/tube/scene.h"

typedef struct {
    glyph shape;
    vfd_time lit;
} showing;

typedef struct {
    glyph handed; /* the last shape that these segment wires lit before the turn */
    showing first, last, longest;
    unsigned shapes;
    vfd_time empty; /* how long the grid was on with no segment latched */
    vfd_time lit;   /* how long it was on at all */
} visit;

static inline void visit_add(visit *v, const scene *s, unsigned bank) {
    const glyph shape = s->on.segments[bank];
    const vfd_time length = s->to - s->from;
    v->lit += length;
    if (!shape) {
        v->empty += s->latched.segments[bank] ? 0 : length;
        return;
    }
    if (shape != v->last.shape) {
        v->last = (showing){shape, 0};
        v->shapes++;
    }
    v->last.lit += length;
    if (v->shapes == 1)
        v->first = v->last;
    if (v->last.lit > v->longest.lit)
        v->longest = v->last;
}

/* Firmware may dim a digit by clearing its segments early, so a shape need not fill the turn. */
static inline glyph visit_reading(const visit *v) {
    return v->longest.lit > v->empty / 8 ? v->longest.shape : 0;
}

#endif
