/* Ends a drawing, for the plot and for the tube. */
#ifndef TB_REPORTS_PNG_FILE_H
#define TB_REPORTS_PNG_FILE_H

#include "io/error.h"
#include <cairo.h>
#include <stdio.h>

/* Writes what was drawn as a PNG, and destroys `cr`. */
bool png_file_write(cairo_t *cr, FILE *out, error *err);

#endif
