/* A figure as a picture, in the manner of a datasheet. */
#ifndef TB_SINKS_PLOT_DRAW_H
#define TB_SINKS_PLOT_DRAW_H

#include "sinks/plot/canvas.h"
#include "sinks/plot/figure.h"

bool figure_draw(const figure *f, canvas_opener *open, FILE *out, error *err);

#endif
