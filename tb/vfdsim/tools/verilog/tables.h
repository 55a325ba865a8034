/* A chip's limits as the two tables that tb/verilog runs on. */
#ifndef TB_TOOLS_VERILOG_TABLES_H
#define TB_TOOLS_VERILOG_TABLES_H

#include <vfd/chip.h>

enum { ROW_NAME_SIZE = 20, ROW_TEXT_SIZE = 36 }; /* characters */

/* Whether its name and its times fit a row. */
bool fits_a_row(const vfd_limit *row);

/* Prints a row, whose figures below VFD_VCC_SPLIT_MV are those of `low`. */
void print_row(const vfd_limit *high, const vfd_limit *low);

/* Declares the local parameters INTERVALS and INTERVAL_COUNT, or PATHS and PATH_COUNT, for a chip
 * that vfd_limits.vh does not know. They follow the module's VCC_MV, if the chip's figures do. */
void print_local_table(const vfd_chip *chip, bool paths);

#endif
