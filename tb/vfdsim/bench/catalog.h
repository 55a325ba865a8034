/* Finds a chip by what a user calls it: the id of one that is built in or shipped as a file, or the
 * path of a chip file. A file is read once, and its descriptor lasts as long as the program, so two
 * names are for one chip if they give one pointer. Any thread may call these. */
#ifndef TB_BENCH_CATALOG_H
#define TB_BENCH_CATALOG_H

#include "io/error.h"
#include <vfd/chip.h>

const vfd_chip *catalog_find(const char *name, error *err); /* null on failure */

/* The ids, from 0, with the built-in chips first; then null. */
const char *catalog_id(size_t index);

bool catalog_has_id(const char *name); /* in any case */

/* Whether `name` will be taken for a path. An id wins over a file of that name. */
bool catalog_is_path(const char *name);

#endif
