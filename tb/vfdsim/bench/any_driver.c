/* The RTL of every chip file: one Verilated model, with ports that say which chip it is. */
#include "bench/any_driver.h"
#include "bench/dut.h"
#include "io/bits.h"
#include "io/memory.h"
#include <stdlib.h>

/* The second is the same Verilog with a 595's settings as constants, which Verilator folds. Chains
 * of 595s are long, and that model does a third of the work. */
extern const dut_model dut_vfd_any_driver, dut_vfd_shift_driver;

enum { STRETCH = 256 }; /* events that the model takes in one call */

typedef struct {
    const dut_model *verilated;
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
    d->chip = chip;
    d->settings = active_level(chip, VFD_ROLE_CLOCK, false) << ANY_CLOCK_LEVEL |
                  (vfd_inputs)(vfd_dout_edge(chip) == VFD_RISE(VFD_CLK)) << ANY_DOUT_LEVEL |
                  active_level(chip, VFD_ROLE_LATCH, true) << ANY_LATCH_LEVEL |
                  (vfd_inputs)!chip->transparent << ANY_LATCH_ON_EDGE |
                  active_level(chip, VFD_ROLE_ENABLE, true) << ANY_ENABLE_LEVEL |
                  active_level(chip, VFD_ROLE_CLEAR, false) << ANY_CLEAR_LEVEL |
                  (chip->stages - 1) << ANY_LAST_STAGE;
    d->verilated = d->settings == ANY_595 ? &dut_vfd_shift_driver : &dut_vfd_any_driver;
    d->dut = d->verilated->create(d->verilated, chip);
    d->pins = VFD_BITS(chip->drivers) | (vfd_role_port(chip, VFD_ROLE_SERIAL_OUT) ? VFD_DOUT : 0);
    return d;
}

static void destroy(void *dut) {
    driver *d = dut;
    d->verilated->destroy(d->dut);
    free(d);
}

static vfd_time next(void *dut) {
    (void)dut;
    return DUT_IDLE;
}

static void run_with_settings(const driver *d, const vfd_event *events, size_t count,
                              vfd_outputs *outputs) {
    for (size_t done = 0, size; done < count; done += size) {
        vfd_event with_settings[STRETCH];
        size = count - done < STRETCH ? count - done : STRETCH;
        for (size_t i = 0; i < size; i++)
            with_settings[i] =
                (vfd_event){events[done + i].time, events[done + i].inputs | d->settings};
        d->verilated->run(d->dut, with_settings, size, outputs + done);
    }
}

static void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    const driver *d = dut;
    if (d->settings == ANY_595)
        d->verilated->run(d->dut, events, count, outputs);
    else
        run_with_settings(d, events, count, outputs);
    for (size_t i = 0; i < count; i++)
        outputs[i] &= d->pins;
    /* A chip file's only matrix is that of outputs which are numbered the other way. */
    for (size_t i = 0; d->chip->matrix && i < count; i++)
        outputs[i] = (outputs[i] & VFD_DOUT) | reverse_bits(outputs[i], d->chip->drivers);
}

static vfd_outputs eval(void *dut, vfd_time time, vfd_inputs inputs) {
    vfd_outputs outputs;
    run(dut, &(vfd_event){time, inputs}, 1, &outputs);
    return outputs;
}

const dut_model dut_chip_file = {create, destroy, eval, next, run};
