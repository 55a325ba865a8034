/* Formats that vfdsim knows and does not read. */
#ifndef TB_SOURCES_CAPTURE_FOREIGN_H
#define TB_SOURCES_CAPTURE_FOREIGN_H

#include "io/error.h"

/* Each fails with the format's name and the way out, if it knows the format. */
bool foreign_check_head(const unsigned char *head, size_t size, error *err);
bool foreign_check_member(const char *name, error *err); /* of a zip archive */
bool foreign_check_extension(const char *path, error *err);

#endif
