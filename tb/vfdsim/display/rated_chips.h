/* The chips that a tube file's [ratings] are about. */
#ifndef TB_DISPLAY_RATED_CHIPS_H
#define TB_DISPLAY_RATED_CHIPS_H

#include "display/tube_layout.h"

bool drives_tube(const tube_layout *w, unsigned unit);

/* The chip's package that the file names; null if it names none of them. */
const vfd_package *named_package(const tube_layout *w, const vfd_chip *chip);

/* Whether the section, if there is one, has all that this tube needs, once the file at `path` has
 * been read. */
bool ratings_complete(const tube_layout *w, const board *b, const char *path, error *err);

#endif
