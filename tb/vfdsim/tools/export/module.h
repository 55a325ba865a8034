/* The text of an exported module. */
#ifndef TB_TOOLS_EXPORT_MODULE_H
#define TB_TOOLS_EXPORT_MODULE_H

#include "tools/export/export.h"
#include "tools/export/plan.h"

typedef struct {
    FILE *out;
    plan plan;
    export_options options;
    unsigned refresh_hz;
} module;

/* Whether the module's own ports, nets or instances have this name. */
bool module_uses(const module *m, const char *name);

void module_write(const module *m);

#endif
