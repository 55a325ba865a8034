#ifndef TB_IO_UTF8_H
#define TB_IO_UTF8_H

#include <stddef.h>
#include <stdint.h>

/* Reads the character at `text`, of which `left` bytes remain, and returns its length. Returns 0 if
 * the bytes there are not UTF-8. */
size_t utf8_decode(const char *text, size_t left, uint32_t *code);

#endif
