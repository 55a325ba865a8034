/* What joins vfdsim to a user's Verilated design. The program holds the text of the files in this
 * folder, and compiles them with each design into a shared library. */
#ifndef TB_SOURCES_DESIGN_GLUE_GLUE_H
#define TB_SOURCES_DESIGN_GLUE_GLUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef enum { PORT_INPUT, PORT_OUTPUT, PORT_INOUT } port_direction;

/* Each bit of an output or an inout is a pad. These are vectors with a bit for each pad, as bytes
 * with the lowest first. */
typedef struct {
    const uint8_t *levels;
    const uint8_t *floats; /* nothing drives it */
    const uint8_t *rises;  /* flips each time that a watched pad rises, however briefly */
    uint8_t *watched;
    uint8_t *pulled; /* the board gives it a level, unless the design does */
    uint8_t *pulls;  /* that level */
} glue_pads;

typedef struct {
    const char *name;
    port_direction direction;
    int left, right;                /* the indices as declared */
    unsigned first_pad;             /* that of its rightmost bit */
    bool can_pull;                  /* false for an input, and for a very wide output */
    uint64_t hides_z;               /* those of its lowest 64 bits that show 0 when they are z */
    uint8_t *(*input)(void *model); /* an input's bytes; null for the others */
} glue_port;

typedef enum { CALL_FINISH, CALL_STOP, CALL_FATAL, CALL_WARN } glue_call;

/* What the design asks of vfdsim. */
typedef struct glue_host glue_host;
struct glue_host {
    void (*print)(glue_host *host, const char *text);
    /* It does not return if the design cannot go on. */
    void (*call)(glue_host *host, glue_call kind, const char *file, int line, const char *message);
    FILE *(*open)(glue_host *host, const char *path, const char *mode);
    volatile int64_t time; /* up to which it has run, in picoseconds; the watchdog reads it too */
};

/* Half a period is `half` and `rest` / `millihertz` picoseconds, so that edges never drift. */
typedef struct {
    uint8_t *byte, mask;
    int64_t due, half, rest, carried, millihertz;
} glue_clock;

/* A controller's run. Most of its steps move no pin, so the library takes those on its own. */
typedef struct {
    glue_clock *clocks;
    size_t clock_count;
    int64_t delay_due; /* as eval returns it */
} glue_run;

/* Takes the text of a VCD, in pieces of any size. */
typedef void glue_writer(void *self, const char *text, size_t length);

/* The library's one symbol, vfdsim_design. */
typedef struct {
    const glue_port *ports; /* ends on a null name */
    const char *code, *code_end;
    void *(*create)(glue_host *host, glue_pads *pads);
    /* Settles the design at a time in picoseconds. Returns when a delay next ends, or INT64_MAX. */
    int64_t (*eval)(void *model, int64_t time);
    /* Steps to each edge and each end of a delay, up to and at `until`, and returns `steps` less
     * those that it took. It stops early if that reaches 0, or a watched pad has moved. */
    unsigned (*run)(void *model, glue_run *run, int64_t until, unsigned steps);
    void (*final)(void *model); /* runs the `final` blocks */
    void (*destroy)(void *model);
    /* Null unless it was built to trace. The first call writes the header of a VCD, and each later
     * one the values that have changed, under a time that means nothing. */
    void (*trace)(void *model, glue_writer *write, void *self);
    bool has_pll; /* one of tb/vendor, whose clock starts late */
} glue_design;

#ifdef __cplusplus
/* That of the model which is running. Our own models share the runtime, and have none. */
inline thread_local glue_host *glue;
#endif

#endif
