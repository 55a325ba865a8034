/* The RTL under test, as C sees it. */
#ifndef TB_BENCH_DUT_H
#define TB_BENCH_DUT_H

#include <vfd/chip.h>

#define DUT_IDLE INT64_MAX

typedef struct dut_model dut_model;
struct dut_model {
    void *(*create)(const dut_model *self, const vfd_chip *chip);
    void (*destroy)(void *dut);
    /* Time counts from 0. The first call gives the first levels. */
    vfd_outputs (*eval)(void *dut, vfd_time time, vfd_inputs inputs);
    /* When an output is next due to move, or DUT_IDLE. eval must not skip that time. */
    vfd_time (*next)(void *dut);
    /* eval for each of several events, after the first. Null if the model has delays. */
    void (*run)(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs);
};

/* Our Verilated model of a chip. It has no delays. */
const dut_model *dut_find(const vfd_chip *chip);

/* delay.c: makes `*dut` an instance of `logic`, a model with no delays, and gives its outputs the
 * chip's delays at that corner and supply. Returns the functions that run the instance. */
const dut_model *dut_open(void **dut, const dut_model *logic, const vfd_chip *chip,
                          vfd_corner corner, unsigned vcc_mv);

/* Gives an instance that has delays those of another supply. */
void dut_retime(void *dut, const vfd_chip *chip, vfd_corner corner, unsigned vcc_mv);

#endif
