/* The types and the constants in Verilator's description of a design. */
#ifndef TB_SOURCES_DESIGN_COMPILE_TYPES_H
#define TB_SOURCES_DESIGN_COMPILE_TYPES_H

#include "sources/design/compile/tree.h"
#include <stdint.h>

/* The type itself, past its aliases; null if there is none. */
const tree_node *find_type(const tree *t, const char *id);

/* 0 if the type is no vector of bits. */
unsigned width_of(const tree *t, const char *id);

void read_range(const tree_node *basic, int *left, int *right);

/* Whether the node is a constant such as 32'sh7. */
bool read_constant(const tree_node *node, int32_t *value);

#endif
