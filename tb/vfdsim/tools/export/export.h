/* Writes a Verilog module that drives the tube of a tube file: a wrapper of vfd_display. */
#ifndef TB_TOOLS_EXPORT_EXPORT_H
#define TB_TOOLS_EXPORT_EXPORT_H

#include "io/error.h"
#include <stdio.h>

/* The words of the options, in the order of their bits. */
#define EXPORT_EXTRAS "raw dim hold"
#define EXPORT_PINS "clk din load blank"
#define EXPORT_BUSES "wishbone axi"
enum { WITH_RAW = 1, WITH_DIM = 2, WITH_HOLD = 4 };
enum { PIN_CLK = 1, PIN_DIN = 2, PIN_LOAD = 4, PIN_BLANK = 8 };
enum { BUS_WISHBONE = 1, BUS_AXI = 2 };

typedef struct {
    const char *module;
    unsigned extras, inverted, bus; /* sets of the words above */
    bool no_blank;                  /* the board ties the chip's enable on */
    bool model;                     /* the chip's models, in place of a display */
} export_options;

/* Adds to `set` each word of `list`, which commas part. `words` is one of those above. */
bool export_choose(unsigned *set, const char *words, const char *list, error *err);

/* `chain` is 0 for as many chips as the tube needs, and `vcc_mv` is 0 for timing that suits any
 * supply. Writes nothing if it fails. `caveat` gets what the module cannot do, or null. */
bool export_tube(FILE *out, const char *path, const char *chip, uint64_t chain, unsigned vcc_mv,
                 const export_options *o, const char **caveat, error *err);

#endif
