#include "io/error.h"
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void append_list(char *buffer, size_t size, const char *format, va_list args) {
    const size_t used = strlen(buffer);
    vsnprintf(buffer + used, size - used, format, args);
}

void append(char *buffer, size_t size, const char *format, ...) {
    va_list args;
    va_start(args, format);
    append_list(buffer, size, format, args);
    va_end(args);
}

void error_set(error *err, const char *path, uint64_t line, const char *format, ...) {
    err->text[0] = '\0';
    if (path && line)
        append(err->text, sizeof err->text, "%s:%" PRIu64 ": ", path, line);
    else if (path)
        append(err->text, sizeof err->text, "%s: ", path);
    va_list args;
    va_start(args, format);
    append_list(err->text, sizeof err->text, format, args);
    va_end(args);
}

bool error_locate(error *err, const char *path, uint64_t line) {
    const error cause = *err;
    return fail_at(err, path, line, "%s", cause.text);
}
