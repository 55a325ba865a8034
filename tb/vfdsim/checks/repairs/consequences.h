/* One fault gives one warning. */
#ifndef TB_CHECKS_REPAIRS_CONSEQUENCES_H
#define TB_CHECKS_REPAIRS_CONSEQUENCES_H

#include "bench/result.h"

/* Removes the warnings that follow from another, in a run that latched so many `words`. One that
 * the user has `allowed` hides nothing, or else a strict run could pass on what it hid. */
void drop_consequences(result *r, uint64_t words, const char *const *allowed, size_t allowed_count);

#endif
