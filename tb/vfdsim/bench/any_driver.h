/* The ports of the models in rtl/generic, for verilated.cpp as X(name, shift, width). The ones
 * that say which chip it is lie above the pins, in the same word. */
#ifndef TB_BENCH_ANY_DRIVER_H
#define TB_BENCH_ANY_DRIVER_H

enum {
    ANY_CLOCK_LEVEL = 8,
    ANY_DOUT_LEVEL,
    ANY_LATCH_LEVEL,
    ANY_LATCH_ON_EDGE,
    ANY_ENABLE_LEVEL,
    ANY_CLEAR_LEVEL,
    ANY_LAST_STAGE,

    /* The settings of a 595, which are also the defaults of vfd_shift_driver. */
    ANY_595 = 1 << ANY_CLOCK_LEVEL | 1 << ANY_DOUT_LEVEL | 1 << ANY_LATCH_LEVEL |
              1 << ANY_LATCH_ON_EDGE | 7 << ANY_LAST_STAGE,
};

/* clang-format off */
#define INPUTS_vfd_shift_driver(X) \
    X(clk, 0, 1) X(din, 1, 1) X(latch, 2, 1) X(enable, 3, 1) X(clear, 4, 1)
#define OUTPUTS_vfd_shift_driver(X) X(dout, VFD_DOUT_BIT, 1) X(out, 0, 8)
#define INPUTS_vfd_any_driver(X) INPUTS_vfd_shift_driver(X) \
    X(clock_level, ANY_CLOCK_LEVEL, 1) X(dout_level, ANY_DOUT_LEVEL, 1) \
    X(latch_level, ANY_LATCH_LEVEL, 1) X(latch_on_edge, ANY_LATCH_ON_EDGE, 1) \
    X(enable_level, ANY_ENABLE_LEVEL, 1) X(clear_level, ANY_CLEAR_LEVEL, 1) \
    X(last_stage, ANY_LAST_STAGE, 5)
#define OUTPUTS_vfd_any_driver(X) X(dout, VFD_DOUT_BIT, 1) X(out, 0, 32)
/* clang-format on */

#endif
