/* What joins vfdsim to a user's Verilated design. The files of this folder are not linked into the
 * program: it holds their text, and compiles them with each design into a shared library. */
#ifndef TB_SOURCES_DESIGN_GLUE_H
#define TB_SOURCES_DESIGN_GLUE_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef enum { PORT_INPUT, PORT_OUTPUT, PORT_INOUT } port_direction;

typedef struct {
    const char *name;
    port_direction direction;
    int left, right;   /* the indices as declared */
    uint64_t undriven; /* those of its lowest 64 bits that nothing in the design drives */
    /* Its bytes, with the lowest first. */
    uint8_t *(*value)(void *model);
} glue_port;

enum { MOST_TURNS = 100000000 }; /* of loops, with no time passing; the next is CALL_ENDLESS */
typedef enum { CALL_FINISH, CALL_STOP, CALL_FATAL, CALL_WARN, CALL_ENDLESS } glue_call;

/* What the design asks of vfdsim. */
typedef struct glue_host glue_host;
struct glue_host {
    void (*print)(glue_host *host, const char *text);
    /* It does not return if the design cannot go on. */
    void (*call)(glue_host *host, glue_call kind, const char *file, int line, const char *message);
    FILE *(*open)(glue_host *host, const char *path, const char *mode);
};

/* The library's one symbol, vfdsim_design. */
typedef struct {
    const glue_port *ports; /* ends on a null name */
    void *(*create)(glue_host *host);
    /* Settles the design at a time in picoseconds. Returns when a delay next ends, or INT64_MAX. */
    int64_t (*eval)(void *model, int64_t time);
    void (*final)(void *model); /* runs the `final` blocks */
    void (*destroy)(void *model);
} glue_design;

#ifdef __cplusplus
struct glue_thread {
    glue_host *host; /* of the model that is running */
    uint32_t turns;  /* of all its loops, in this one eval */
};
inline thread_local glue_thread glue;
#endif

#endif
