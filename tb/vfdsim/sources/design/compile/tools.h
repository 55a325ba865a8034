/* Verilator and the C++ compiler. Nothing goes through a shell. */
#ifndef TB_SOURCES_DESIGN_COMPILE_TOOLS_H
#define TB_SOURCES_DESIGN_COMPILE_TOOLS_H

#include "io/error.h"
#include <glib.h>

typedef struct {
    GPtrArray *verilator, *compiler; /* the words that each command starts with */
    unsigned long release;           /* of Verilator: 5006 for 5.006 */
    char *versions;                  /* a line for each tool, and for each flag in $CXX */
    char *include;                   /* the folder of Verilator's runtime */
    char *digest;                    /* of those, of the tools' versions, and of the glue */
} tools;

bool tools_find(tools *t, error *err);
void tools_free(tools *t);

/* A command is an array of words, which it owns. */
GPtrArray *command_from(const GPtrArray *start); /* a copy; `start` may be null */
G_GNUC_NULL_TERMINATED void command_add(GPtrArray *command, ...);

/* Runs it in `folder`. `*said` gets all that it printed, and the caller frees that. */
bool command_succeeds(const GPtrArray *command, const char *folder, char **said);

bool tools_write_glue(const char *scratch, error *err);

/* library.c: compiles the design.h of a scratch folder, and puts the library in the cache as
 * `entry`. */
bool library_compile(const tools *t, bool traced, const char *scratch, const char *entry,
                     error *err);

#endif
