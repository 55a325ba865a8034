/* Files that must not outlive the program, even if a signal ends it. */
#ifndef TB_IO_TEMPORARY_H
#define TB_IO_TEMPORARY_H

#include <stdbool.h>

typedef struct temporary temporary;

/* Makes a new file beside `path`, open for writing as `*fd`. Returns null, with errno set, if it
 * cannot. */
temporary *temporary_create(const char *path, int *fd);

/* Renames it to `path`, or removes it if that is null or the renaming fails. Frees `t`, and tells
 * whether it was renamed. */
bool temporary_finish(temporary *t, const char *path);

#endif
