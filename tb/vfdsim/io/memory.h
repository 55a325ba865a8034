/* Allocation that does not return null: with no memory left, the program ends with status 2. */
#ifndef TB_IO_MEMORY_H
#define TB_IO_MEMORY_H

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

__attribute__((returns_nonnull)) void *or_exit(void *memory); /* for what a library allocated */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size); /* zeroed */
__attribute__((returns_nonnull)) char *copy_text(const char *text);
__attribute__((returns_nonnull, format(printf, 1, 2))) char *format_text(const char *format, ...);

/* Makes room for element number `count` of an array that only this function has allocated, and
 * zeroes that element. */
__attribute__((returns_nonnull)) void *grow(void *array, size_t count, size_t size);

/* Adds a zeroed element to `array`, and yields a pointer to it. */
#define PUSH(array, count) ((array) = grow(array, count, sizeof *(array)), &(array)[(count)++])

#endif
