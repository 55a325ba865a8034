/* The module that is generated round the user's top. Its ports have plain names, whatever the
 * user's are, and it shows what Verilator's model alone would not: z, and pulses of no width. */
#ifndef TB_SOURCES_DESIGN_COMPILE_WRAPPER_H
#define TB_SOURCES_DESIGN_COMPILE_WRAPPER_H

#include "sources/design/compile/top.h"
#include "sources/design/rtl.h"
#include <glib.h>

#define WRAPPER_NAME "vfdsim_top"

/* The value of a NAME=VALUE of --param, as Verilator's -G takes it. The caller frees it. */
char *parameter_value(const char *setting);

/* The caller frees the text. Verilator must have taken the same `params` with -G. */
char *wrapper_verilog(const top_module *top, const text_list *params);

/* Appends the definitions of EACH_PORT and PAD_COUNT, for glue/model.cpp. */
void wrapper_append_ports(GString *out, const top_module *top);

#endif
