/* Stands where vfdsim has its Verilated models: the C model, with each change of each output
 * delayed as the limit table says. It is a second reading of what tb/verilog/vfd_delay.v must do.
 */
#include "harness/dut.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

typedef struct {
    struct change {
        vfd_time cause, due;
        bool level;
    } * changes; /* oldest first */
    size_t count;
    vfd_time last_instant; /* when it last changed with no delay */
} pin;

typedef struct {
    const vfd_chip *chip;
    vfd_corner corner;
    unsigned vcc_mv;
    bool started;
    vfd_state state;
    vfd_outputs ideal, delayed;
    pin pins[VFD_OUTPUT_BITS];
} reference;

static void *create(const vfd_chip *chip, vfd_corner corner, bool low_vcc) {
    reference *r = allocate(1, sizeof *r);
    *r = (reference){chip, corner, .vcc_mv = VFD_VCC_SPLIT_MV - low_vcc};
    return r;
}

static void destroy(void *dut) {
    reference *r = dut;
    for (unsigned bit = 0; bit < VFD_OUTPUT_BITS; bit++)
        free(r->pins[bit].changes);
    free(r);
}

/* A change that is undone at its own time never happened. First levels, at time 0, have no delay.
 */
static void launch(pin *p, vfd_time time, vfd_time delay, bool level) {
    if (p->count && p->changes[p->count - 1].cause == time) {
        p->count--;
        return;
    }
    const bool undoes = p->last_instant == time;
    *PUSH(p->changes, p->count) = (struct change){time, undoes ? time : time + delay, level};
    if (time && (undoes || !delay))
        p->last_instant = undoes ? 0 : time;
}

/* The newest change that is due lands, and cancels all before it. */
static void land(reference *r, unsigned bit, vfd_time time) {
    pin *p = &r->pins[bit];
    size_t landed = p->count;
    while (landed && p->changes[landed - 1].due > time)
        landed--;
    if (!landed)
        return;
    r->delayed &= ~(UINT64_C(1) << bit);
    r->delayed |= (vfd_outputs)p->changes[landed - 1].level << bit;
    p->count -= landed;
    memmove(p->changes, p->changes + landed, p->count * sizeof *p->changes);
}

static vfd_outputs eval(void *dut, vfd_time time, vfd_inputs inputs) {
    reference *r = dut;
    const vfd_inputs before = r->state.inputs;
    const vfd_outputs was = r->ideal;
    r->ideal = (r->started ? vfd_step : vfd_start)(r->chip, &r->state, inputs);
    r->started = true;
    for (unsigned bit = 0; bit < VFD_OUTPUT_BITS; bit++) {
        const bool level = r->ideal >> bit & 1;
        if ((was ^ r->ideal) >> bit & 1) {
            const vfd_limit *path = vfd_path_find(r->chip, r->vcc_mv, before, inputs, bit, level);
            launch(&r->pins[bit], time, path ? vfd_path_delay(path, r->corner) : 0, level);
        }
        land(r, bit, time);
    }
    return r->delayed;
}

static vfd_time next(void *dut) {
    const reference *r = dut;
    vfd_time first = DUT_IDLE;
    for (const pin *p = r->pins; p < r->pins + VFD_OUTPUT_BITS; p++)
        for (size_t i = 0; i < p->count; i++)
            if (p->changes[i].due < first)
                first = p->changes[i].due;
    return first;
}

/* clang-format off */
#define EACH_MODEL(F, chip)                                                                        \
    F(chip, ZERO, 0) F(chip, MIN, 0) F(chip, TYP, 0) F(chip, MAX, 0)                               \
    F(chip, MIN, 1) F(chip, TYP, 1) F(chip, MAX, 1)
#define CREATOR(chip, corner, low)                                                                 \
    static void *create_##chip##corner##low(void) {                                                \
        return create(&vfd_##chip, VFD_CORNER_##corner, low);                                      \
    }
#define MODEL(chip, corner, low)                                                                   \
    {VFD_CORNER_##corner, low, create_##chip##corner##low, destroy, eval, next, NULL},
#define X(chip) EACH_MODEL(CREATOR, chip) const dut_model dut_##chip[] = {EACH_MODEL(MODEL, chip) {0}};
EACH_CHIP
