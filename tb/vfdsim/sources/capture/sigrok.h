/* sigrok-cli prints an analog channel's samples among the lines of any text that it exports. */
#ifndef TB_SOURCES_CAPTURE_SIGROK_H
#define TB_SOURCES_CAPTURE_SIGROK_H

#include <stdbool.h>

/* Whether `line` is one such as "A0: 1.50 V DC". It ends at a zero or a newline. */
bool is_sigrok_reading(const char *line);

#endif
