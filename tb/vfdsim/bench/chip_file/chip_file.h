/* A chip that a text file describes. docs/reference/chip-files.md has the format. */
#ifndef TB_BENCH_CHIP_FILE_H
#define TB_BENCH_CHIP_FILE_H

#include "io/error.h"
#include <vfd/chip.h>

/* Makes a descriptor from the lines of `text`, which errors call `path`. Null on failure. */
vfd_chip *chip_file_parse(const char *path, const char *text, error *err);

/* Likewise from the file, however it was saved. */
vfd_chip *chip_file_read(const char *path, error *err);

/* Whether a regular file has a [chip] section, whatever is wrong with the rest of it. */
bool holds_chip_file(const char *path);

void chip_file_free(vfd_chip *chip);

static inline bool is_from_file(const vfd_chip *chip) {
    return chip->run == vfd_run_shift_driver;
}

#endif
