/* The text of an exported module. */
#ifndef TB_SINKS_EXPORT_MODULE_H
#define TB_SINKS_EXPORT_MODULE_H

#include "sinks/export/export.h"
#include "sinks/export/plan.h"

typedef struct {
    FILE *out;
    plan plan;
    export_options options;
    unsigned vcc_mv, refresh_hz;
} module;

/* Whether the module's own ports, nets or instances have this name. */
bool module_uses(const module *m, const char *name);

void module_write(const module *m);

#endif
