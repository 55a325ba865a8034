/* The [ratings] section of a tube file. docs/reference/voltages.md has the keys. */
#ifndef TB_DISPLAY_RATINGS_KEYS_H
#define TB_DISPLAY_RATINGS_KEYS_H

#include "io/error.h"

typedef enum {
    RATING_VBB,
    RATING_VCC,
    RATING_SEGMENT_CURRENT,
    RATING_GRID_CURRENT,
    RATING_AMBIENT,
    RATING_PACKAGE,
    RATING_KEYS
} rating_key;

typedef struct {
    uint64_t first_line;         /* 0 if the file has no ratings */
    uint64_t lines[RATING_KEYS]; /* where each key is; 0 if nowhere */
    /* In thousandths of a volt, a milliampere and a degree Celsius. */
    int64_t values[RATING_PACKAGE];
    char package[16];
} supplies;

extern const char *const rating_names[RATING_KEYS];

/* Takes one KEY = VALUE of the section. Start from a zeroed `s`. */
bool ratings_read_key(supplies *s, const char *name, const char *value, uint64_t line, error *err);

#endif
