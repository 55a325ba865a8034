/* The tube's part of the text report, and its pictures. */
#ifndef TB_REPORTS_TUBE_TUBE_H
#define TB_REPORTS_TUBE_TUBE_H

#include "display/tube_result.h"
#include <stdio.h>

void tube_print(const tube_result *r, FILE *out, bool colour);

/* The lines that would declare the shapes that are no character, if there are any. */
void tube_print_shapes(const tube_result *r, FILE *out);

void picture_print(const tube_layout *w, const picture *p, FILE *out, bool colour);
bool picture_write_png(const tube_layout *w, const picture *p, FILE *out, error *err);

#endif
