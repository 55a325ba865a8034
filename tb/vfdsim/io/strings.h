/* Small questions about names and paths. */
#ifndef TB_IO_STRINGS_H
#define TB_IO_STRINGS_H

#include <stdbool.h>

/* Where `name` is among the words of `list`, which spaces part; -1 if it is not. */
int name_place(const char *list, const char *name);

#endif
