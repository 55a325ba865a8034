/* Users' names, in Verilog. */
#ifndef TB_TOOLS_EXPORT_NAMES_H
#define TB_TOOLS_EXPORT_NAMES_H

#include <stdio.h>

#define NAME_IS_TAKEN "is a name that the module needs for something else"

/* Why `name` cannot name a module or a port, as "is ..."; null if it can. */
const char *name_fault(const char *name);

/* Writes `text` so that it cannot end or continue a // comment. */
void put_comment_text(FILE *out, const char *text);

#endif
