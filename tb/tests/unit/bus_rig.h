/* Plays the text of a vector to the watcher of the bus. */
#ifndef TB_TESTS_BUS_RIG_H
#define TB_TESTS_BUS_RIG_H

#include "checks/bus/bus.h"
#include "unit/support.h"

typedef struct {
    const char *script;
    const char *warns; /* the names of all its warnings, with spaces between; null for none */
    const char *says;  /* part of their text; may be null */
    const char *words; /* each different word as "u0:0xA5C/12*2"; null if they do not matter */
    bus_setup setup;
    vfd_outputs wired[2]; /* all of them, if both are 0 */
} bus_case;

void check_bus_cases(const bus_case *cases, size_t count);

/* A case leaves out what it does not need. */
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#define BUS_CASES(...)                                                                             \
    static const bus_case cases[] = {__VA_ARGS__};                                                 \
    check_bus_cases(cases, sizeof cases / sizeof *cases)

#define IDLE "\nwait 1ms\n"
#define WORD(bits, value, latch) "\nshift " #bits " " #value "\npulse " #latch "\n"
#define SCAN(slot) "\nrepeat 8\n" slot "\nend\n"

#endif
