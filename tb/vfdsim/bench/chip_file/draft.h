/* A chip file while it is being read, shared by the files of this folder alone. */
#ifndef TB_BENCH_CHIP_FILE_DRAFT_H
#define TB_BENCH_CHIP_FILE_DRAFT_H

#include "bench/board.h"
#include "bench/chip_file/chip_file.h"
#include <glib.h>
#include <vfd/timing.h>

enum {
    MOST_OUTPUTS = 32, /* the width of rtl/generic/vfd_any_driver.v */
    MOST_INPUTS = 5,
    MOST_COLUMNS = 8,
    MOST_BOUNDS = VFD_MAX_CHECKS - 1, /* at one supply; a chain adds tCHAIN */
    LONGEST_NAME = 19,                /* as wide as the column that `limits` has for it */
};

/* A descriptor, and all that it points to. */
typedef struct {
    vfd_chip chip;
    vfd_port inputs[MOST_INPUTS + 1], outputs[3];
    uint8_t matrix[MOST_OUTPUTS];
    vfd_electrical electrical;
    vfd_column columns[MOST_COLUMNS + 1];
    vfd_limit *limits;
    size_t limit_count;
    GStringChunk *texts;
} descriptor;

/* KEY = VALUE. */
typedef struct {
    char *key, *value;
    uint64_t line;
} entry;

typedef struct {
    uint64_t line; /* of its heading; 0 if the file has no such section */
    entry *entries;
    size_t entry_count;
    vfd_column column; /* its `to_mv` is 0 unless it is for a supply */
    vfd_limit *rows;   /* one for each entry that is a limit */
    size_t row_count;
} section;

typedef struct {
    descriptor *made;
    const char *path, *datasheet;
    error *err;
    section chip, common, columns[MOST_COLUMNS]; /* [chip], [limits], [limits 5V] */
    size_t column_count;
} draft;

/* values.c. These leave the cause in the draft's error, for the caller to locate. */
PRINTF_LIKE(2) const char *lasting_text(draft *d, const char *format, ...);
char *take_word(char **text); /* in lower case; "" at the end */
bool check_name(draft *d, const char *name, const char *of);
bool read_supplies(draft *d, char *text, unsigned *from_mv, unsigned *to_mv);
bool read_level(draft *d, char *text, vfd_level *level);

/* The stages of reading, in this order. They locate their errors. */
bool read_chip_keys(draft *d);          /* chip_keys.c */
bool read_limits(draft *d, section *s); /* limit_lines.c */
bool join_columns(draft *d);            /* columns.c */

#endif
