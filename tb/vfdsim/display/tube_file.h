/* Reads a tube file. docs/reference/tube.md has the format. */
#ifndef TB_DISPLAY_TUBE_FILE_READER_H
#define TB_DISPLAY_TUBE_FILE_READER_H

#include "display/tube_layout.h"

/* Start from a zeroed layout, and free it after a failure too. Each @NAME becomes a host pin of
 * `b`, if it is not one already. */
bool tube_layout_read(tube_layout *w, const char *path, board *b, error *err);

#endif
