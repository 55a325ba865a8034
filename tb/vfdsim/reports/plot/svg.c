/* Written by hand rather than by cairo, which would turn the text into outlines of this machine's
 * fonts: as it is, the text can be searched, and the file is the same everywhere. */
#include "io/memory.h"
#include "reports/plot/canvas.h"
#include <stdlib.h>

typedef struct {
    canvas canvas;
    FILE *out;
} svg;

static void put_line(canvas *c, const spot *spots, size_t count, pen p) {
    FILE *out = ((svg *)c)->out;
    fputs("<path d=\"M", out);
    for (size_t i = 0; i < count; i++)
        fprintf(out, "%s%.1f,%.1f", i ? " " : "", spots[i].x, spots[i].y);
    if (p.width > 0)
        fprintf(out, "\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\"%s/>\n", p.rgb, p.width,
                p.dashed ? " stroke-dasharray=\"4 3\"" : "");
    else
        fprintf(out, "z\" fill=\"#%06x\"/>\n", p.rgb);
}

static void put_text(canvas *c, spot at, alignment align, lettering style, const char *text) {
    static const char *const anchors[] = {"start", "middle", "end"};
    FILE *out = ((svg *)c)->out;
    fprintf(out,
            "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%g\" fill=\"#%06x\" text-anchor=\"%s\"%s>",
            at.x, at.y, style.size, style.rgb, anchors[align],
            style.bold ? " font-weight=\"bold\"" : "");
    for (; *text; text++) {
        if (*text == '<' || *text == '>' || *text == '&')
            fprintf(out, "&#%d;", *text);
        else
            fputc(*text, out);
    }
    fputs("</text>\n", out);
}

static bool close_svg(canvas *c, error *err) {
    (void)err;
    fputs("</svg>\n", ((svg *)c)->out);
    free(c);
    return true;
}

canvas *svg_open(FILE *out, int width, int height) {
    svg *s = allocate(1, sizeof *s);
    *s = (svg){{put_line, put_text, close_svg}, out};
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
            "viewBox=\"0 0 %d %d\" stroke-linejoin=\"round\" "
            "font-family=\"DejaVu Sans, Verdana, sans-serif\">\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
            width, height, width, height);
    return &s->canvas;
}
