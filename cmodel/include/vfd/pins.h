/* Time, and where each pin sits in the words that a model takes and returns. */
#ifndef VFD_PINS_H
#define VFD_PINS_H

#include <stdint.h>

typedef int64_t vfd_time; /* picoseconds */
#define VFD_NS(n) ((vfd_time)(n) * 1000)
#define VFD_PERIOD(hz) ((vfd_time)1000000000000 / (hz)) /* rounded down */

/* The levels of all of a chip's inputs, in the order of its ports. */
typedef uint32_t vfd_inputs;
enum {
    VFD_CLK = 1 << 0,
    VFD_DIN = 1 << 1,
    VFD_LOAD = 1 << 2,   /* max6920, max6921, ds8187 */
    VFD_STROBE = 1 << 2, /* hv5812, ca3208 */
    VFD_STB = 1 << 2,    /* cs1089 */
    VFD_BLANK = 1 << 3,  /* max6920, max6921, hv5812 */
    VFD_GREN = 1 << 3,   /* cs1089 */

    VFD_VK = 1 << 3, /* ds8187 */
    VFD_BLANK_IN = 1 << 4,
    VFD_OSC = 1 << 5,
    VFD_VD_SHIFT = 6, /* millivolts, 13 bits */

    VFD_SYNC = 1 << 1, /* ca3207 */
    VFD_GATE1 = 1 << 2,
    VFD_GATE2 = 1 << 3,

    VFD_CE = 1 << 3, /* ca3208 */
    VFD_CE_N = 1 << 4,

    VFD_LOGIC_BITS = 6, /* the inputs that have edges: all but vd_mv */
    VFD_LOGIC = (1 << VFD_LOGIC_BITS) - 1
};

typedef struct {
    vfd_time time;
    vfd_inputs inputs;
} vfd_event;

/* The levels of all outputs. The tube drivers start at bit 0, lowest-numbered first; the CS1089's
 * grids follow its anodes. */
typedef uint64_t vfd_outputs;
enum { VFD_DOUT_BIT = 34, VFD_PWM_OUT_BIT = 35, VFD_OUTPUT_BITS = 36 };
#define VFD_BITS(n) ((UINT64_C(1) << (n)) - 1)
#define VFD_DRIVERS VFD_BITS(VFD_DOUT_BIT)
#define VFD_DOUT (UINT64_C(1) << VFD_DOUT_BIT)
#define VFD_PWM_OUT (UINT64_C(1) << VFD_PWM_OUT_BIT)

/* A set of input edges. */
typedef uint32_t vfd_edges;
#define VFD_RISE(pins) ((vfd_edges)(pins))
#define VFD_FALL(pins) ((vfd_edges)(pins) << VFD_LOGIC_BITS)
#define VFD_CHANGE(pins) (VFD_RISE(pins) | VFD_FALL(pins))

static inline vfd_edges vfd_edges_between(vfd_inputs before, vfd_inputs after) {
    return VFD_RISE(after & ~before & VFD_LOGIC) | VFD_FALL(before & ~after & VFD_LOGIC);
}

/* A condition on input levels. All zero, it always holds. */
typedef struct {
    vfd_inputs high, low;
} vfd_condition;

static inline int vfd_holds(vfd_condition condition, vfd_inputs inputs) {
    return (inputs & (condition.high | condition.low)) == condition.high;
}

#endif
