#include "reports/png_file.h"

static cairo_status_t write_bytes(void *out, const unsigned char *data, unsigned length) {
    return fwrite(data, 1, length, out) == length ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

bool png_file_write(cairo_t *cr, FILE *out, error *err) {
    cairo_status_t status = cairo_status(cr);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(cairo_get_target(cr), write_bytes, out);
    cairo_destroy(cr);
    return status == CAIRO_STATUS_SUCCESS ||
           fail(err, "cannot write the picture: %s", cairo_status_to_string(status));
}
