#include "harness/finding.h"
#include "io/memory.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const finding *findings_get(const findings *list, const char *name) {
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i].name, name) == 0)
            return &list->items[i];
    return NULL;
}

finding *findings_add(findings *list, severity level, const char *name, vfd_time time,
                      const char *format, ...) {
    finding *f = (finding *)findings_get(list, name);
    if (!f) {
        f = PUSH(list->items, list->count);
        *f = (finding){.name = name, .fails = level == FAILS, .first = time};
        va_list args;
        va_start(args, format);
        vsnprintf(f->text, sizeof f->text, format, args);
        va_end(args);
    }
    f->count++;
    return f;
}

void findings_merge(findings *list, const findings *more) {
    for (size_t i = 0; i < more->count; i++) {
        const finding *f = &more->items[i];
        finding *sum =
            findings_add(list, f->fails ? FAILS : WARNS, f->name, f->first, "%s", f->text);
        sum->count += f->count - 1;
    }
}

void findings_free(findings *list) {
    free(list->items);
    *list = (findings){0};
}
