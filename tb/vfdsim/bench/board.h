/* What is simulated: some chips, and what drives each of their inputs. */
#ifndef TB_BENCH_BOARD_H
#define TB_BENCH_BOARD_H

#include "io/error.h"
#include <vfd/chip.h>

enum { BOARD_MAX_UNITS = 256, BOARD_MAX_PINS = 64, UNIT_MAX_INPUTS = 7, PIN_NAME_SIZE = 32 };

/* The levels of all host pins, each at its `shift`. */
typedef uint64_t host_levels;

/* A pin that the source drives. */
typedef struct {
    char name[PIN_NAME_SIZE];
    unsigned shift, width;
    bool optional; /* a source may leave it out: it is then idle, or the bench's oscillator */
} host_pin;

typedef struct {
    enum { NET_HOST, NET_LINK, NET_CONSTANT } kind;
    char name[PIN_NAME_SIZE]; /* NET_HOST */
    unsigned unit;            /* NET_LINK: the unit whose output this is */
    unsigned shift;           /* its place in host_levels, or in that unit's outputs */
    uint32_t level;           /* NET_CONSTANT */
} net;

typedef struct {
    const vfd_chip *chip;
    net inputs[UNIT_MAX_INPUTS]; /* one for each of chip->inputs */
    vfd_outputs probed;          /* the outputs whose real levels the source holds too */
    unsigned vcc_mv;             /* its own supply; board_finish gives the board's if it is 0 */
} board_unit;

/* The last is the volts on the chips' analog inputs, whose ports hold only the lower ones. */
typedef enum { SUPPLY_VCC, SUPPLY_VBB, SUPPLY_ANALOG, SUPPLIES } supply_id;

typedef struct {
    board_unit *units; /* u0, u1... */
    unsigned unit_count;
    unsigned vcc_mv;
    host_pin pins[BOARD_MAX_PINS]; /* filled in by board_finish */
    unsigned pin_count;
    host_levels idle;   /* the pins that are high until the source moves them, as a low clear is */
    host_levels driven; /* the pins that the source drives; the source fills this in */
    host_levels tied;   /* likewise, those of them that the user has tied */
    struct {
        bool named;       /* the source gives its levels */
        int32_t error_mv; /* by which those may be wrong; 0 unless they are a trace */
    } supplies[SUPPLIES];
    struct stated_level {
        bool stated;
        int32_t mv;
    } host_low, host_high;         /* as a vector gives them */
    vfd_time host_rise, host_fall; /* likewise, how long its edges take; 0 if it does not say */
} board;

/* Start from a zeroed board. Adds `chain` units, each on the host pins of its inputs' names, but
 * with each din after the first on the dout before it. The name is an id or a chip file. */
bool board_add(board *b, const char *chip_name, uint64_t chain, error *err);
bool board_add_chip(board *b, const vfd_chip *chip, uint64_t chain, error *err);

/* Puts `input` ("u1.load", or "load" on every unit that has it) on `source`: a host pin's name, a
 * 1-bit output ("u0.dout") or a number. */
bool board_wire(board *b, const char *input, const char *source, error *err);

/* Lays out the host pins. `vcc_mv` is 0 for the default. */
bool board_finish(board *b, unsigned vcc_mv, error *err);

void board_free(board *b);

const host_pin *board_pin(const board *b, const char *name); /* null if there is none */

/* After board_finish: the 1-bit host pin of that name, which is added, driving no chip, if it is
 * new. Returns null on failure. */
const host_pin *board_add_pin(board *b, const char *name, error *err);

static inline host_levels host_mask(const host_pin *pin) {
    return VFD_BITS(pin->width) << pin->shift;
}

/* What `unit` sees, given the host's levels and each unit's outputs. */
vfd_inputs board_inputs(const board_unit *unit, host_levels levels, const vfd_outputs *outputs);

/* The inputs of `unit` that another output drives. */
vfd_inputs board_linked(const board_unit *unit);

/* The net on the first input that has `role`, if an output drives it; null otherwise. */
const net *board_link(const board_unit *unit, vfd_role role);

static inline bool same_net(const net *a, const net *b) {
    return a->kind == b->kind && a->unit == b->unit && a->shift == b->shift && a->level == b->level;
}

/* Splits "u1.rest" into 1 and "rest". With no such prefix, `unit` is left alone. */
bool board_split(const board *b, const char **name, unsigned *unit, error *err);

/* An output port, or one bit of it. */
typedef struct {
    unsigned unit;
    const vfd_port *port;
    unsigned shift, width;
} output_ref;

/* Reads "dout", "out", "out[3]", "out3" or "u1.an7", in the datasheet's numbering; u0 by default.
 */
bool board_output(const board *b, const char *name, output_ref *found, error *err);

typedef struct {
    char text[64];
} label;

label output_label(const vfd_chip *chip, unsigned bit); /* "out[3]", "dout" */
label board_label(const board *b);                      /* "max6920", "ca3207+ca3208" */

/* An output as a tube file names it: "out3", or "u1.an7" on a board of several units. */
label driver_label(const board *b, unsigned unit, unsigned bit);

#endif
