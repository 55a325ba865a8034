#include "sources/capture/first_pass/edges.h"
#include <math.h>
#include <sys/param.h>

bool edges_start(edge_finder *f, const signal_record *t, record_file *s, gates g, edge *first) {
    *f = (edge_finder){signal_record_read(t, s), .gates = g};
    if (!read_point(&f->reader, &f->last))
        return false;
    const vfd_time time = f->last.time;
    *first = (edge){f->last.value > g.middle, time, time, time, .whole = false};
    f->next = *first;
    f->next.rises = !first->rises;
    f->past_since = time;
    return true;
}

static vfd_time crossing(point a, point b, int32_t value) {
    const double share = ((double)value - a.value) / ((double)b.value - a.value);
    return MIN(a.time + llround(share * (double)(b.time - a.time)), b.time);
}

bool edges_next(edge_finder *f, edge *e) {
    /* A fall is a rise upside down. */
    const int32_t sign = f->next.rises ? 1 : -1, middle = sign * f->gates.middle;
    const int32_t near = f->next.rises ? f->gates.falls : -f->gates.rises;
    const int32_t far = f->next.rises ? f->gates.rises : -f->gates.falls;
    point a = {f->last.time, sign * f->last.value};
    bool lingered = false;
    for (point b; read_point(&f->reader, &b); a = b) {
        b.value *= sign;
        if (a.value <= near && b.value <= near)
            continue;
        if (a.value <= near) {
            f->next.began = crossing(a, b, near);
            f->next.whole = true;
        }
        if (a.value <= middle && b.value > middle) {
            f->next.time = crossing(a, b, middle);
            f->past_since = b.time;
        }
        lingered |= a.value > middle && a.time - f->past_since >= SETTLING_TIME;
        if (b.value <= near) {
            if (lingered && !f->runts++)
                f->first_runt = f->past_since;
            lingered = false;
        }
        if (b.value >= far && b.value > MAX(a.value, middle)) {
            f->next.ended = crossing(a, b, far);
            *e = f->next;
            f->next.rises = !e->rises;
            f->last = (point){b.time, sign * b.value};
            return true;
        }
    }
    return false;
}

void edges_free(edge_finder *f) {
    record_reader_free(&f->reader);
}
