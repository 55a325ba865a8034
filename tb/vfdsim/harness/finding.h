/* Something that a run noticed, other than a timing limit. */
#ifndef TB_HARNESS_FINDING_H
#define TB_HARNESS_FINDING_H

#include "io/error.h"
#include <vfd/pins.h>

typedef struct {
    const char *name; /* static, and stable: "power-up" */
    bool fails;       /* or else it is a warning */
    uint64_t count;
    vfd_time first;
    char text[320]; /* about the first time that it happened */
} finding;

typedef struct {
    finding *items;
    size_t count;
} findings;

typedef enum { WARNS, FAILS } severity;

/* Counts one more `name`, and returns its entry. The text is formatted the first time only. */
PRINTF_LIKE(5)
finding *findings_add(findings *list, severity level, const char *name, vfd_time time,
                      const char *format, ...);

/* Counts everything in `more` into `list`. */
void findings_merge(findings *list, const findings *more);

const finding *findings_get(const findings *list, const char *name); /* null if there is none */
void findings_free(findings *list);

#endif
