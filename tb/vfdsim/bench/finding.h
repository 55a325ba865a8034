/* Something that a run noticed, other than a timing limit. */
#ifndef TB_BENCH_FINDING_H
#define TB_BENCH_FINDING_H

#include "bench/finding_table.h"
#include "io/error.h"
#include <vfd/limit.h>
#include <vfd/pins.h>

typedef struct {
    const char *name; /* from the table, or from a chip's descriptor */
    bool fails;       /* or else it is a warning */
    uint64_t count;
    uint64_t expected; /* those that a vector meant to cause */
    vfd_time first;
    char text[1024]; /* about the first time that it happened */

    /* What tells it from others of its name, so that one does not hide another. */
    const char *cause; /* the format of its text */
    char subject[48];  /* a pin, a unit or a grid; may be empty */
} finding;

typedef struct {
    finding *items;
    size_t count;
} findings;

/* Counts one more `id`, and returns its entry. Each format, which must be static, is a cause with
 * an entry of its own. The text is formatted the first time only. */
PRINTF_LIKE(4)
finding *findings_add(findings *list, finding_id id, vfd_time time, const char *format, ...);

/* Likewise, with an entry for each subject. The last entry of a cause that has MOST_SUBJECTS counts
 * all further ones. */
enum { MOST_SUBJECTS = 8 };
PRINTF_LIKE(5)
finding *findings_add_about(findings *list, finding_id id, const char *subject, vfd_time time,
                            const char *format, ...);

/* Counts a warning that a chip misses its datasheet's advice. */
finding *findings_add_advice(findings *list, const vfd_limit *advice, vfd_time time);

/* Counts everything in `more` into `list`. */
void findings_merge(findings *list, const findings *more);

/* The first entry; null if there is none. */
const finding *findings_get(const findings *list, finding_id id);
const finding *findings_named(const findings *list, const char *name);

/* Marks all the entries of `name` as expected, and returns how many more times that covers. */
uint64_t findings_claim(findings *list, const char *name);

/* Removes the warnings `id` that began between `from` and `to` and came at most `most` times,
 * unless a vector expected them. A failure always stays. */
void findings_drop(findings *list, finding_id id, vfd_time from, vfd_time to, uint64_t most);

void findings_free(findings *list);

#endif
