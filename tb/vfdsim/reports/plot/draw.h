/* A figure as a picture, in the manner of a datasheet. */
#ifndef TB_REPORTS_PLOT_DRAW_H
#define TB_REPORTS_PLOT_DRAW_H

#include "reports/plot/canvas.h"
#include "reports/plot/figure.h"

bool figure_draw(const figure *f, canvas_opener *open, FILE *out, error *err);

#endif
