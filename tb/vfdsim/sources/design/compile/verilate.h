/* From Verilog to the C++ that glue/model.cpp includes. */
#ifndef TB_SOURCES_DESIGN_COMPILE_VERILATE_H
#define TB_SOURCES_DESIGN_COMPILE_VERILATE_H

#include "sources/design/compile/search.h"
#include "sources/design/compile/tools.h"

/* The command that reads the design, less the flag that says what to make of it. */
GPtrArray *verilate_command(const tools *t, const rtl_request *request, const search_path *s);

/* Leaves design.h and Verilator's code in `scratch`, and adds all of that to `sum`. */
bool verilate(const GPtrArray *command, const search_path *s, const char *scratch, GChecksum *sum,
              error *err);

/* The files that it read, by their aliases, one on each line. The caller frees the text. */
char *verilate_inputs(const char *scratch);

/* ports.c: appends the definition of EACH_PORT, from the model's header, the design's XML and
 * Verilator's warnings. */
void append_ports(GString *out, const char *header, const char *xml, const char *warnings);

#endif
