/* From Verilog to the C++ that glue/model.cpp includes. */
#ifndef TB_SOURCES_DESIGN_COMPILE_VERILATE_H
#define TB_SOURCES_DESIGN_COMPILE_VERILATE_H

#include "sources/design/compile/search.h"
#include "sources/design/compile/tools.h"

typedef struct {
    const tools *tools;
    const rtl_request *request;
    const search_path *search;
} verilation;

/* Adds all that Verilator will be told to `sum`. */
void verilate_digest(const verilation *v, GChecksum *sum);

/* Leaves design.h and Verilator's code in `scratch`, and adds all of that to `sum`. */
bool verilate(const verilation *v, const char *scratch, GChecksum *sum, error *err);

/* The files that it read, by their aliases, one on each line. The caller frees the text. */
char *verilate_inputs(const char *scratch);

/* explain.c: makes an error of what Verilator said, and returns false. */
bool verilate_explain(const search_path *s, const char *said, error *err);

#endif
