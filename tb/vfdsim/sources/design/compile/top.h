/* The user's top module, as far as the wrapper needs to know it. */
#ifndef TB_SOURCES_DESIGN_COMPILE_TOP_H
#define TB_SOURCES_DESIGN_COMPILE_TOP_H

#include "io/error.h"
#include "sources/design/compile/tree.h"
#include "sources/design/glue/glue.h"

typedef struct {
    const char *name;
    port_direction direction;
    int left, right;
    unsigned width;
    uint64_t undriven; /* those of its lowest 64 bits that nothing in the design drives */
    uint64_t hides_z;  /* as in glue_port */
} top_port;

typedef struct {
    const char *name;
    top_port *ports; /* those that are not vectors of bits are left out */
    size_t port_count;
    bool has_delays; /* anywhere in the design */
    bool has_pll;    /* one of tb/vendor */
} top_module;

extern const char interface_advice[];

/* `warnings` are Verilator's. The names point into the tree's text. The caller frees the ports. */
bool top_read(top_module *top, const tree *t, const char *warnings, error *err);

#endif
