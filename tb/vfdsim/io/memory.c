#include "io/memory.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *or_exit(void *memory) {
    if (!memory) {
        fputs("vfdsim: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

void *allocate(size_t count, size_t size) {
    return or_exit(calloc(count ? count : 1, size));
}

char *copy_text(const char *text) {
    return or_exit(strdup(text));
}

char *format_text(const char *format, ...) {
    char *text;
    va_list args;
    va_start(args, format);
    const int length = vasprintf(&text, format, args);
    va_end(args);
    return or_exit(length < 0 ? NULL : text);
}

void *grow(void *array, size_t count, size_t size) {
    /* The capacity is always the power of two at or above the count. */
    if ((count & (count - 1)) == 0)
        array = or_exit(reallocarray(array, count ? 2 * count : 1, size));
    memset((char *)array + count * size, 0, size);
    return array;
}
