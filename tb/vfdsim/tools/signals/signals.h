/* `vfdsim signals`: what a capture holds, and a first try at the --pin flags. */
#ifndef TB_TOOLS_SIGNALS_SIGNALS_H
#define TB_TOOLS_SIGNALS_SIGNALS_H

#include "sources/capture/capture.h"

/* Lists the signals, and suggests flags for `b`, or for the usual pins if `b` is null. */
bool signals_write(capture *c, const board *b, FILE *out, error *err);

#endif
