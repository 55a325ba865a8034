/* The chip models: logic only, with no delay. Not modelled: the supplies and the DS8187's
 * test pins. Voltages and edge rates are figures in the descriptor, and move no pin. */
#ifndef VFD_CHIP_H
#define VFD_CHIP_H

#include "electrical.h"
#include "limit.h"
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What a pin is for. */
typedef enum {
    VFD_ROLE_NONE,
    VFD_ROLE_CLOCK,
    VFD_ROLE_DATA,
    VFD_ROLE_LATCH,
    VFD_ROLE_ENABLE, /* the drivers can be on only while it is active: BLANK is an active-low one */
    VFD_ROLE_SELECT, /* the clock shifts only while it is active */
    VFD_ROLE_SYNC,   /* takes a sequencer back to its first output */
    VFD_ROLE_DIMMER, /* while it is active, the chip dims itself and ignores its enable */
    VFD_ROLE_OSCILLATOR,
    VFD_ROLE_ANALOG,
    VFD_ROLE_CLEAR, /* holds the shift register at 0 while it is active */

    VFD_ROLE_DRIVER,
    VFD_ROLE_SERIAL_OUT,
    VFD_ROLE_PWM_OUT
} vfd_role;

typedef struct {
    const char *name;
    unsigned shift, width; /* its place in vfd_inputs or vfd_outputs */
    unsigned first;        /* the datasheet's number for its lowest bit */
    /* Outputs only: how long a change that has no guaranteed delay may take before the output
     * counts as wrong. */
    vfd_time allowance;

    vfd_role role;
    bool active_low;     /* of a clock, or of a latch that takes an edge: it acts as it falls */
    const char *aliases; /* what boards call it, with the same polarity; spaces part the names */
    bool ungated;        /* drivers only: the enable does not turn them off */
    vfd_time fall;       /* drivers only: the fall time that follows a delay; 0 with no figure */
} vfd_port;

/* An output is 1 while it is on, so an open drain is 1 while it sinks. A three-state output that is
 * disabled reads as 0. */
typedef enum { VFD_PUSH_PULL, VFD_OPEN_DRAIN, VFD_THREE_STATE } vfd_output_stage;

typedef struct {
    vfd_inputs inputs;
    uint64_t shift; /* the shift register; the newest bit is bit 0 */
    uint64_t latch; /* in output order */
    unsigned digit; /* ca3207: the selected output, from 0 */
    unsigned phase; /* ds8187: oscillator cycles into the dimming period */
    bool dout;      /* the stage that moves on the clock's other edge, as the cs1089's does */
} vfd_state;

typedef struct vfd_chip vfd_chip;
struct vfd_chip {
    const char *id;
    const vfd_port *inputs, *outputs; /* each list ends on a null name */
    const vfd_limit *limits;          /* likewise; of two paths that fit, the first applies */
    /* vfd_step for each of several events, with a result for each. Their times play no part. */
    void (*run)(const vfd_chip *chip, vfd_state *state, const vfd_event *events, size_t count,
                vfd_outputs *outputs);

    unsigned drivers;     /* tube outputs */
    unsigned stages;      /* length of the shift register; 0 if there is none */
    vfd_condition shifts; /* when a clock edge shifts */
    /* For each driver, the datasheet's number of the register bit behind it; null if in order. */
    const uint8_t *matrix;
    bool resets;                     /* the datasheet promises a power-on reset */
    unsigned vcc_min_mv, vcc_max_mv; /* 0 if no limit depends on the supply */
    vfd_time beat;                   /* input changes this far apart meet every minimum */

    vfd_inputs
        optional; /* inputs that a board may leave out; they are then low, or a clear is idle */
    struct {
        vfd_inputs pin, needed_by; /* the on-chip oscillator, and the input that puts it to use */
        vfd_time period;
    } oscillator;

    bool transparent; /* the latch follows the register while its pin is active, not on an edge */
    const vfd_electrical *electrical;
    bool mask_option; /* `matrix` differs between parts, so the Verilog has it as PATTERN */

    vfd_output_stage output_stage;
    bool late_dout; /* dout moves on the clock's other edge, and not as the register shifts */
};

/* The one list of the chips. It declares vfd_max6920 and the others. */
#define VFD_EACH_CHIP(X)                                                                           \
    X(max6920) X(max6921) X(max6931) X(hv5812) X(cs1089) X(ds8187) X(ca3207) X(ca3208)
#define VFD_DECLARE_CHIP(id) extern const vfd_chip vfd_##id;
VFD_EACH_CHIP(VFD_DECLARE_CHIP)
extern const vfd_chip *const vfd_chips[]; /* ends on null */

const vfd_chip *vfd_chip_find(const char *id);                          /* null if unknown */
const vfd_port *vfd_port_find(const vfd_port *ports, const char *name); /* null if unknown */
const vfd_port *vfd_port_at(const vfd_port *ports, unsigned bit);       /* null if none */

/* The first input or output that has `role`; null if there is none. */
const vfd_port *vfd_role_port(const vfd_chip *chip, vfd_role role);

/* All the inputs that have `role`, and the levels at which they are all active. */
vfd_inputs vfd_role_pins(const vfd_chip *chip, vfd_role role);
vfd_condition vfd_role_active(const vfd_chip *chip, vfd_role role);

/* The edges on which those inputs become active: the clock shifts, or the latch takes a word. */
vfd_edges vfd_role_edges(const vfd_chip *chip, vfd_role role);

/* The clock's edge on which dout moves. */
vfd_edges vfd_dout_edge(const vfd_chip *chip);

/* A `run` for any shift register that its descriptor describes in full. It has VFD_CLK and VFD_DIN,
 * and may have a latch, an enable, a clear and a dout. With no latch, the outputs follow the
 * register. A `matrix` counts the bits from 1, in the order of sending. */
void vfd_run_shift_driver(const vfd_chip *chip, vfd_state *state, const vfd_event *events,
                          size_t count, vfd_outputs *outputs);

static inline uint64_t vfd_port_mask(const vfd_port *port) {
    return VFD_BITS(port->width) << port->shift;
}

static inline uint64_t vfd_port_value(const vfd_port *port, uint64_t pins) {
    return pins >> port->shift & VFD_BITS(port->width);
}

/* Powers up with every register at 0. The first levels are not edges. */
vfd_outputs vfd_start(const vfd_chip *chip, vfd_state *state, vfd_inputs inputs);

/* As vfd_start, but each register that the datasheet leaves undefined takes another value. Where
 * two models started the two ways disagree, the output shows a bit that was never written. */
vfd_outputs vfd_start_undefined(const vfd_chip *chip, vfd_state *state, vfd_inputs inputs);

/* Changes all inputs at once. An edge samples the new inputs and the old registers. */
static inline vfd_outputs vfd_step(const vfd_chip *chip, vfd_state *state, vfd_inputs inputs) {
    const vfd_event event = {0, inputs};
    vfd_outputs outputs;
    chip->run(chip, state, &event, 1, &outputs);
    return outputs;
}

/* The path by which the input change `before` to `after` moves output `bit` to `level`; null if the
 * datasheet has no figure for it. */
const vfd_limit *vfd_path_find(const vfd_chip *chip, unsigned vcc_mv, vfd_inputs before,
                               vfd_inputs after, unsigned bit, bool level);

/* The row tCHAIN for a chain of this chip alone, from its dout delay and its setup time at that
 * supply. Its `min` is 0 unless both have a figure. */
vfd_limit vfd_chain_limit(const vfd_chip *chip, unsigned vcc_mv);

#ifdef __cplusplus
}
#endif
#endif
