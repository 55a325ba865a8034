/* What the Criterion tests share. Each test runs in a process of its own. */
#ifndef TB_TESTS_SUPPORT_H
#define TB_TESTS_SUPPORT_H

#include "bench/result.h"
#include <criterion/criterion.h>
#include <string.h>

#define assert_has(text, part) cr_assert(strstr(text, part), "'%s' lacks '%s'", text, part)

/* Writes a file with that name in a folder that goes when the test ends, and returns its path. */
const char *scratch_bytes(const char *name, const void *bytes, size_t size);
const char *scratch_text(const char *name, const char *text);

/* Runs the text of a vector. Returns null, with the cause in `err`, if it cannot run. The result
 * lasts until the next call. */
const result *run_vector(const char *text, vfd_corner corner, error *err);

#endif
