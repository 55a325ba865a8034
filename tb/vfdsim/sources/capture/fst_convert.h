/* What the child process of the FST reader does. */
#ifndef TB_SOURCES_CAPTURE_FST_CONVERT_H
#define TB_SOURCES_CAPTURE_FST_CONVERT_H

#include "sources/capture/vcd.h"

/* Writes the FST file `input` to `output` as VCD: the header if `v` is null, and else the changes
 * of the wires of that header that are wanted. It lowers the limits of the process. */
bool fst_convert(int input, int output, const vcd *v);

#endif
