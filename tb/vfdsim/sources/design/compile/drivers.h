/* Which bits of a port the design has drivers for. Verilator's model cannot always tell:
 * before 5.050, it takes a whole bus for driven once one statement drives a part of it and cannot
 * give z. */
#ifndef TB_SOURCES_DESIGN_COMPILE_DRIVERS_H
#define TB_SOURCES_DESIGN_COMPILE_DRIVERS_H

#include "sources/design/compile/tree.h"
#include <stdint.h>

/* Each is a set of the port's lowest 64 bits. */
typedef struct {
    uint64_t driven;
    uint64_t may_float; /* its driver can give z */
    uint64_t hides_z;   /* and the model would then show 0 */
} drivers;

/* Only assignments and instances count, which is all that can drive a net. */
drivers find_drivers(const tree *t, const tree_node *module, const char *port);

#endif
