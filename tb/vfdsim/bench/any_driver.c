/* The RTL of every chip file: one Verilated model, with ports that say which chip it is. */
#include "bench/any_driver.h"
#include "bench/dut.h"
#include "io/bits.h"
#include "io/memory.h"
#include <stdlib.h>

extern const dut_model dut_vfd_any_driver;
static const dut_model *const verilated = &dut_vfd_any_driver;

typedef struct {
    void *dut;
    const vfd_chip *chip;
    vfd_inputs settings;
    vfd_outputs pins; /* the outputs that the chip has */
} driver;

/* A pin that the chip lacks stays at 0, so `lacking` says whether it is then active. */
static vfd_inputs active_level(const vfd_chip *chip, vfd_role role, bool lacking) {
    const vfd_port *port = vfd_role_port(chip, role);
    return port ? !port->active_low : !lacking;
}

static void *create(const dut_model *self, const vfd_chip *chip) {
    (void)self;
    driver *d = allocate(1, sizeof *d);
    d->dut = verilated->create(verilated, chip);
    d->chip = chip;
    d->settings = active_level(chip, VFD_ROLE_CLOCK, false) << ANY_CLOCK_LEVEL |
                  (vfd_inputs)(vfd_dout_edge(chip) == VFD_RISE(VFD_CLK)) << ANY_DOUT_LEVEL |
                  active_level(chip, VFD_ROLE_LATCH, true) << ANY_LATCH_LEVEL |
                  (vfd_inputs)!chip->transparent << ANY_LATCH_ON_EDGE |
                  active_level(chip, VFD_ROLE_ENABLE, true) << ANY_ENABLE_LEVEL |
                  active_level(chip, VFD_ROLE_CLEAR, false) << ANY_CLEAR_LEVEL |
                  (chip->stages - 1) << ANY_LAST_STAGE;
    d->pins = vfd_role_port(chip, VFD_ROLE_SERIAL_OUT) ? VFD_DRIVERS | VFD_DOUT : VFD_DRIVERS;
    return d;
}

static void destroy(void *dut) {
    verilated->destroy(((driver *)dut)->dut);
    free(dut);
}

static vfd_outputs eval(void *dut, vfd_time time, vfd_inputs inputs) {
    const driver *d = dut;
    const vfd_outputs outputs = verilated->eval(d->dut, time, inputs | d->settings) & d->pins;
    /* A chip file's only matrix is that of outputs which are numbered the other way. */
    return d->chip->matrix
               ? (outputs & VFD_DOUT) | reverse_bits(outputs & VFD_DRIVERS, d->chip->drivers)
               : outputs;
}

static vfd_time next(void *dut) {
    (void)dut;
    return DUT_IDLE;
}

static void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    for (size_t i = 0; i < count; i++)
        outputs[i] = eval(dut, events[i].time, events[i].inputs);
}

const dut_model dut_chip_file = {create, destroy, eval, next, run};
