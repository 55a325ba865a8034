/* Files that must not outlive the program, even if a signal ends it. */
#ifndef TB_IO_TEMPORARY_H
#define TB_IO_TEMPORARY_H

#include <stdbool.h>
#include <stdio.h>

typedef struct temporary temporary;

/* Makes a new file beside `path`, open for writing as `*fd`. Returns null, with errno set, if it
 * cannot. */
temporary *temporary_create(const char *path, int *fd);

/* Renames it to `path`, or removes it if that is null or the renaming fails. Frees `t`, and tells
 * whether it was renamed. */
bool temporary_finish(temporary *t, const char *path);

/* TMPDIR, or else /tmp. */
const char *temporary_folder(void);

/* A descriptor for reading and writing a new file there, which has no name. It is -1, with errno
 * set, on failure. */
int temporary_unnamed(void);

/* The same as a stream; null on failure. */
FILE *temporary_stream(void);

#endif
