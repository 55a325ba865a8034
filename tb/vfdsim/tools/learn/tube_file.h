/* Writes a fit as a tube file, with comments on all that its text left open. */
#ifndef TB_TOOLS_LEARN_TUBE_FILE_H
#define TB_TOOLS_LEARN_TUBE_FILE_H

#include "tools/learn/fit.h"
#include <stdio.h>

/* `wires` are those that the tube could be on. */
void write_tube_file(FILE *out, const wire_list *names, wire_set wires, const lesson *l,
                     const company *c, const fit *f);

#endif
