/* The little that a picture is drawn with, for SVG and for PNG. Lengths are in pixels. */
#ifndef TB_REPORTS_PLOT_CANVAS_H
#define TB_REPORTS_PLOT_CANVAS_H

#include "io/error.h"
#include <stdio.h>

typedef struct {
    double x, y;
} spot;

typedef struct {
    uint32_t rgb;
    double width; /* 0 fills the shape */
    bool dashed;
} pen;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } alignment;

typedef struct {
    uint32_t rgb;
    double size;
    bool bold;
} lettering;

/* An implementation has this as its first member, and starts out white. */
typedef struct canvas canvas;
struct canvas {
    void (*line)(canvas *c, const spot *spots, size_t count, pen p);
    /* `text` is valid UTF-8, and `at` is on its baseline. */
    void (*text)(canvas *c, spot at, alignment align, lettering style, const char *text);
    bool (*close)(canvas *c, error *err); /* ends the file, and frees the canvas */
};

typedef canvas *canvas_opener(FILE *out, int width, int height);
canvas_opener svg_open, png_open;

#endif
