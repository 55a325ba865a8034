/* The user's Verilog, Verilated and loaded. */
#ifndef TB_SOURCES_DESIGN_RTL_H
#define TB_SOURCES_DESIGN_RTL_H

#include "io/error.h"
#include <stdio.h>

typedef struct {
    const char **items;
    size_t count;
} text_list;

typedef struct {
    text_list files;
    text_list libraries;       /* files whose modules count only where they are used */
    text_list folders;         /* -I and -y */
    text_list params, defines; /* NAME=VALUE */
    const char *top;           /* null to let Verilator find it */
    bool is_replica;           /* of a chip, and not a controller; its `#` delays are ignored */
    bool trace;                /* the signals inside it are wanted */
    FILE *progress;            /* where a build says that it is running, or null */
} rtl_request;

typedef struct rtl rtl;

bool is_verilog(const char *path); /* by its name */

/* Takes the design from the cache, or builds it. It lasts until the program ends. Returns null on
 * failure. */
rtl *rtl_load(const rtl_request *request, error *err);

#endif
