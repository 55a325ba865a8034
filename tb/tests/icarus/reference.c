/* Stands where vfdsim has its Verilated models, so that Icarus is held to the C models alone. */
#include "bench/dut.h"
#include "io/memory.h"
#include <stdlib.h>

typedef struct {
    const vfd_chip *chip;
    bool started;
    vfd_state state;
} reference;

static void *create(const dut_model *self, const vfd_chip *chip) {
    (void)self;
    reference *r = allocate(1, sizeof *r);
    r->chip = chip;
    return r;
}

static vfd_outputs eval(void *dut, vfd_time time, vfd_inputs inputs) {
    (void)time;
    reference *r = dut;
    const bool started = r->started;
    r->started = true;
    return (started ? vfd_step : vfd_start)(r->chip, &r->state, inputs);
}

static void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    for (size_t i = 0; i < count; i++)
        outputs[i] = eval(dut, events[i].time, events[i].inputs);
}

static vfd_time next(void *dut) {
    (void)dut;
    return DUT_IDLE;
}

#define X(chip) const dut_model dut_##chip = {create, free, eval, next, run};
VFD_EACH_CHIP(X)
X(chip_file)
