/* One running copy of the user's module: what a controller and a replica share. */
#ifndef TB_SOURCES_DESIGN_INSTANCE_H
#define TB_SOURCES_DESIGN_INSTANCE_H

#include "bench/finding.h"
#include "sources/design/compile/search.h"
#include "sources/design/glue/glue.h"
#include <setjmp.h>

struct rtl {
    const glue_design *design;
    search_path search;
};

typedef enum { RUNNING, FINISHED, STOPPED, UNSETTLED } instance_state;

typedef struct {
    glue_host host;
    const rtl *rtl;
    void *model;
    instance_state state;
    char why[800];  /* once it is not running: "called $finish at top.v:12" */
    char said[400]; /* what it printed last */
    jmp_buf escape;
} instance;

instance *instance_create(const rtl *r);
void instance_destroy(instance *in);

/* Calls `work`, which may evaluate the design, and is cut short if the design ends. Returns whether
 * it is still running. */
bool instance_run(instance *in, void (*work)(void *), void *argument);

/* Runs the `final` blocks, and reports how the design ended if it did. `who` is "the design". */
void instance_finish(instance *in, const char *who, severity if_finished, vfd_time time,
                     findings *list);

/* The port of that name, or else of that name in another case; null if there is none. */
const glue_port *find_port(const rtl *r, const char *name);

/* Appends the names of the inputs or of the other ports, as " a, b". */
void append_port_names(const rtl *r, bool inputs, error *err);

/* The input that a flag names in the first `length` bytes of `name`; null on failure. */
const glue_port *find_input_port(const rtl *r, const char *name, size_t length, error *err);

/* Reads the PORT=VALUE of a --set. Returns null on failure. */
const glue_port *read_setting(const rtl *r, const char *text, uint64_t *value, error *err);

static inline unsigned port_width(const glue_port *p) {
    return (unsigned)(p->left > p->right ? p->left - p->right : p->right - p->left) + 1;
}

/* The lowest 64 bits of a port's value. */
static inline uint64_t load_bits(const uint8_t *bytes, unsigned width) {
    uint64_t value = 0;
    for (unsigned i = 0; 8 * i < width && i < 8; i++)
        value |= (uint64_t)bytes[i] << 8 * i;
    return value;
}

static inline void store_bits(uint8_t *bytes, unsigned width, uint64_t value) {
    for (unsigned i = 0; 8 * i < width && i < 8; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

#endif
