/* Users' names, in Verilog. */
#ifndef TB_SINKS_EXPORT_NAMES_H
#define TB_SINKS_EXPORT_NAMES_H

#include <stdio.h>

/* Where `name` is among the words of `list`, which spaces part; -1 if it is not. */
int name_place(const char *list, const char *name);

/* Why `name` cannot name a module or a port, as "is ..."; null if it can. */
const char *name_fault(const char *name);

/* Writes `text` so that it cannot end or continue a // comment. */
void put_comment_text(FILE *out, const char *text);

#endif
