/* A chip's model, its timed model and its checker, for a user's own bench. */
#ifndef TB_TOOLS_EXPORT_MODEL_H
#define TB_TOOLS_EXPORT_MODEL_H

#include "io/error.h"

/* Prints them, or nothing if it fails. `name` is null for the chip's id, and `vcc_mv` is 0 for its
 * usual supply. */
bool export_model(const char *chip, const char *name, unsigned vcc_mv, error *err);

#endif
