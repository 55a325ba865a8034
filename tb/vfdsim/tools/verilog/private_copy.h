/* A checker or a timed model holds its own copy of the RTL. Were it to name the module `max6920`,
 * a user's replica of that name would become the reference, and agree with itself. */
#ifndef TB_TOOLS_VERILOG_PRIVATE_COPY_H
#define TB_TOOLS_VERILOG_PRIVATE_COPY_H

#include <stdbool.h>

/* Whether the folder `rtl` has the model `module`. */
bool has_model(const char *rtl, const char *module);

/* Prints that model as the module `name`, and each one that it uses with `owner`_ before its name.
 */
void print_private_copy(const char *rtl, const char *module, const char *name, const char *owner);

#endif
