/* Gives a model's outputs the delays of a corner, so that one Verilated model serves every corner
 * and supply. The rules are those of tb/verilog/vfd_delay.v, and the Icarus regression holds the
 * two together to the picosecond. */
#include "bench/dut.h"
#include "io/memory.h"
#include <stdlib.h>

enum { DEPTH = 1024 }; /* with this many changes on their way, the oldest lands early */

typedef struct {
    vfd_edges from;
    vfd_condition when;
    vfd_outputs rising, falling;
    vfd_time delay;
} path;

typedef struct {
    vfd_time cause, due;
    vfd_outputs moving, target;
} change;

typedef struct {
    const dut_model *logic;
    void *dut;
    path *paths;
    size_t path_count;

    vfd_inputs inputs;
    vfd_outputs ideal, shown;
    vfd_time launched;   /* when `ideal` last changed */
    vfd_outputs at_once; /* what took no time, of the changes then */
    vfd_time next;       /* no change is due before this */
    size_t head, tail;   /* the changes on their way, oldest first */
    change ring[DEPTH];
} delayed;

static change *slot(delayed *d, size_t index) {
    return &d->ring[index % DEPTH];
}

static void show(delayed *d, const change *c) {
    d->shown = (d->shown & ~c->moving) | (c->target & c->moving);
}

static void enqueue(delayed *d, change c) {
    *slot(d, d->tail++) = c;
    if (c.due < d->next)
        d->next = c.due;
    if (d->tail - d->head == DEPTH)
        show(d, slot(d, d->head++));
}

/* A change that is undone at its own time never happened. Returns the rest of `changed`. */
static vfd_outputs undo(delayed *d, vfd_time time, vfd_outputs changed) {
    for (size_t i = d->tail; i != d->head && slot(d, i - 1)->cause == time; i--) {
        const vfd_outputs undone = slot(d, i - 1)->moving & changed;
        slot(d, i - 1)->moving &= ~undone;
        changed &= ~undone;
        d->next = time;
    }
    return changed;
}

/* Each change takes the first path that fits the input edges behind it, or no time if none does. */
static void launch(delayed *d, vfd_time time, vfd_inputs inputs, vfd_outputs ideal) {
    vfd_outputs changed = ideal ^ d->ideal;
    if (time == d->launched)
        changed = undo(d, time, changed);
    else
        d->at_once = 0;
    d->launched = time;

    const vfd_edges edges = vfd_edges_between(d->inputs, inputs);
    for (const path *p = d->paths; changed && p < d->paths + d->path_count; p++) {
        const vfd_outputs taken =
            changed & ~d->at_once & ((ideal & p->rising) | (~ideal & p->falling));
        if (taken && (edges & p->from) && vfd_holds(p->when, inputs)) {
            enqueue(d, (change){time, time + p->delay, taken, ideal});
            changed &= ~taken;
        }
    }
    if (changed)
        enqueue(d, (change){time, time, changed, ideal});
    d->at_once ^= changed;
}

/* The delays are transport delays, but a change that overtakes others cancels them. */
static void land(delayed *d, vfd_time time) {
    vfd_outputs overtaken = 0;
    d->next = DUT_IDLE;
    for (size_t i = d->tail; i != d->head; i--) {
        change *c = slot(d, i - 1);
        c->moving &= ~overtaken;
        if (c->due <= time) {
            show(d, c);
            overtaken |= c->moving;
            c->moving = 0;
        } else if (c->moving && c->due < d->next) {
            d->next = c->due;
        }
    }
    while (d->head != d->tail && !slot(d, d->head)->moving)
        d->head++;
}

static vfd_outputs eval(void *dut, vfd_time time, vfd_inputs inputs) {
    delayed *d = dut;
    if (time == 0) { /* first levels are not edges */
        d->shown = d->ideal = d->logic->eval(d->dut, time, inputs);
    } else if (inputs != d->inputs) {
        const vfd_outputs ideal = d->logic->eval(d->dut, time, inputs);
        if (ideal != d->ideal)
            launch(d, time, inputs, ideal);
        d->ideal = ideal;
    }
    d->inputs = inputs;
    if (time >= d->next)
        land(d, time);
    return d->shown;
}

static vfd_time next(void *dut) {
    return ((const delayed *)dut)->next;
}

static void destroy(void *dut) {
    delayed *d = dut;
    d->logic->destroy(d->dut);
    free(d->paths);
    free(d);
}

void dut_retime(void *dut, const vfd_chip *chip, vfd_corner corner, unsigned vcc_mv) {
    delayed *d = dut;
    d->path_count = 0;
    for (const vfd_limit *row = chip->limits; row->name; row++)
        if (row->outputs && vfd_limit_applies(row, vcc_mv))
            *PUSH(d->paths, d->path_count) = (path){
                row->from,
                row->when,
                .rising = row->flags & VFD_ONLY_FALLING ? 0 : row->outputs,
                .falling = row->flags & VFD_ONLY_RISING ? 0 : row->outputs,
                .delay = vfd_path_delay(row, corner),
            };
}

const dut_model *dut_open(void **dut, const dut_model *logic, const vfd_chip *chip,
                          vfd_corner corner, unsigned vcc_mv) {
    static const dut_model timed = {.destroy = destroy, .eval = eval, .next = next};
    *dut = logic->create(logic, chip);
    if (corner == VFD_CORNER_ZERO)
        return logic;

    delayed *d = allocate(1, sizeof *d);
    d->logic = logic;
    d->dut = *dut;
    d->next = DUT_IDLE;
    dut_retime(d, chip, corner, vcc_mv);
    *dut = d;
    return &timed;
}
