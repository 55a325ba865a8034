/* A chip's checker and its timed model: its ports and tables, around the modules of tb/verilog that
 * all chips share. Each prints one module. */
#ifndef TB_TOOLS_VERILOG_WRAPPERS_H
#define TB_TOOLS_VERILOG_WRAPPERS_H

#include "tools/verilog/words.h"

typedef struct {
    const vfd_chip *chip;
    const char *name;  /* the module is this and _checker, or _timed */
    const char *model; /* the module that has the chip's logic, with no delays */
    unsigned vcc_mv;   /* the default of VCC_MV */
} wrapper;

/* What a file of them starts and ends with. */
#define WRAPPERS_BEGIN "`timescale 1ps / 1ps\n`default_nettype none\n`include \"vfd_limits.vh\"\n"
#define WRAPPERS_END "\n`default_nettype wire\n`resetall"

/* The names inside them, which no pin may have. */
#define WRAPPER_NAMES "in ideal delayed model paths core pull_low violations values_only refuse"

void print_checker(const wrapper *w);
void print_timed(const wrapper *w);

/* A port's range and a space, or nothing for one bit. */
word port_range(const vfd_port *port);

#endif
