/* Small questions about names and paths. */
#ifndef TB_IO_STRINGS_H
#define TB_IO_STRINGS_H

#include <stdbool.h>
#include <stdint.h>

/* Where `name` is among the words of `list`, which spaces part; -1 if it is not. */
int name_place(const char *list, const char *name);

/* Whether `path` ends in `extension`, such as ".vcd", in any case. */
bool has_extension(const char *path, const char *extension);

/* Whether `text` is one or more decimal digits, and nothing else. */
bool is_number(const char *text);

/* The ending of a noun: "" for one, and "s" for any other number. */
static inline const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

#endif
