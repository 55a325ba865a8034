/* Short pieces of Verilog, passed by value. */
#ifndef TB_TOOLS_VERILOG_WORDS_H
#define TB_TOOLS_VERILOG_WORDS_H

#include <stdint.h>
#include <vfd/chip.h>

/* NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name to declare */
#define EACH_PORT(port, list) for (const vfd_port *port = (list); port->name; port++)

typedef struct {
    char text[256];
} word;

/* The caller sees to it that the text fits. */
__attribute__((format(printf, 1, 2))) word words(const char *format, ...);

word upper(const char *name); /* as in a macro's name */

/* A figure that may depend on the macro argument `vcc_mv`; `size` is "" or such as "32'd". */
word by_supply(const char *size, int64_t high_vcc, int64_t low_vcc);

#endif
