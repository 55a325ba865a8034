/* What joins vfdsim to a user's Verilated design. The files of this folder are not linked into the
 * program: it holds their text, and compiles them with each design into a shared library. */
#ifndef TB_SOURCES_DESIGN_GLUE_GLUE_H
#define TB_SOURCES_DESIGN_GLUE_GLUE_H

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

/* Half a period is `half` and `rest` / `millihertz` picoseconds, so that edges never drift. */
typedef struct {
    uint8_t *level;
    int64_t due, half, rest, carried, millihertz;
} glue_clock;

typedef struct {
    const uint8_t *at;
    uint8_t last;
} glue_byte;

/* A controller's run. Most of its steps move no pin, so the library takes those on its own. */
typedef struct {
    glue_clock *clocks;
    size_t clock_count;
    glue_byte *watched;
    size_t watched_count;
    int64_t time;      /* of the last step */
    int64_t delay_due; /* as eval returns it */
} glue_run;

/* The library's one symbol, vfdsim_design. */
typedef struct {
    const glue_port *ports; /* ends on a null name */
    void *(*create)(glue_host *host);
    /* Settles the design at a time in picoseconds. Returns when a delay next ends, or INT64_MAX. */
    int64_t (*eval)(void *model, int64_t time);
    /* Steps to each edge and each end of a delay, up to and at `until`, and returns `steps` less
     * those that it took. It stops early if that reaches 0, or a watched byte is not `last`. */
    unsigned (*run)(void *model, glue_run *run, int64_t until, unsigned steps);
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
