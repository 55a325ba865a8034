/* Why something could not run. A function that can fail takes an `error *` and returns false. */
#ifndef TB_IO_ERROR_H
#define TB_IO_ERROR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(n) __attribute__((format(printf, (n), (n) + 1)))

typedef struct {
    char text[4096];
} error;

PRINTF_LIKE(4) void error_set(error *err, const char *path, uint64_t line, const char *format, ...);

/* Sets the text to "path:line: cause", less the line if that is 0, and yields false. */
#define fail_at(err, path, line, ...) (error_set(err, path, line, __VA_ARGS__), false)
#define fail(err, ...) fail_at(err, NULL, 0, __VA_ARGS__)

/* Puts "path:line: " before the present text, and returns false. */
bool error_locate(error *err, const char *path, uint64_t line);

/* Adds to the string in `buffer`, cutting it short if it does not fit. */
PRINTF_LIKE(3) void append(char *buffer, size_t size, const char *format, ...);

#endif
