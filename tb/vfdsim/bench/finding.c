#include "bench/finding.h"
#include "io/memory.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ROW(id, name, kind, about) {name, kind, ABOUT_##about},
const finding_type finding_types[] = {EACH_FINDING(ROW)};

const finding *findings_get(const findings *list, finding_id id) {
    return findings_named(list, finding_types[id].name);
}

const finding *findings_named(const findings *list, const char *name) {
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i].name, name) == 0)
            return &list->items[i];
    return NULL;
}

uint64_t findings_claim(findings *list, const char *name) {
    uint64_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        finding *f = &list->items[i];
        if (strcmp(f->name, name) == 0) {
            count += f->count - f->expected;
            f->expected = f->count;
        }
    }
    return count;
}

/* A new entry has a count of 0. */
static finding *entry_for(findings *list, bool fails, const char *name, const char *cause,
                          const char *subject) {
    unsigned subjects = 0;
    for (size_t i = 0; i < list->count; i++) {
        finding *f = &list->items[i];
        if (strcmp(f->name, name) == 0 && strcmp(f->cause, cause) == 0 &&
            (strncmp(f->subject, subject, sizeof f->subject - 1) == 0 ||
             ++subjects == MOST_SUBJECTS))
            return f;
    }
    finding *f = PUSH(list->items, list->count);
    *f = (finding){.name = name, .fails = fails, .cause = cause};
    append(f->subject, sizeof f->subject, "%s", subject);
    return f;
}

__attribute__((format(printf, 3, 0))) static void count_one(finding *f, vfd_time time,
                                                            const char *format, va_list args) {
    if (f->count++)
        return;
    f->first = time;
    vsnprintf(f->text, sizeof f->text, format, args);
}

finding *findings_add(findings *list, finding_id id, vfd_time time, const char *format, ...) {
    finding *f =
        entry_for(list, finding_types[id].kind == FAILS, finding_types[id].name, format, "");
    va_list args;
    va_start(args, format);
    count_one(f, time, format, args);
    va_end(args);
    return f;
}

finding *findings_add_about(findings *list, finding_id id, const char *subject, vfd_time time,
                            const char *format, ...) {
    finding *f =
        entry_for(list, finding_types[id].kind == FAILS, finding_types[id].name, format, subject);
    va_list args;
    va_start(args, format);
    count_one(f, time, format, args);
    va_end(args);
    return f;
}

finding *findings_add_advice(findings *list, const vfd_limit *advice, vfd_time time) {
    finding *f = entry_for(list, false, advice->name, "", "");
    if (!f->count++) {
        f->first = time;
        append(f->text, sizeof f->text, "%s", advice->text);
    }
    return f;
}

void findings_merge(findings *list, const findings *more) {
    for (size_t i = 0; i < more->count; i++) {
        const finding *f = &more->items[i];
        finding *sum = entry_for(list, f->fails, f->name, f->cause, f->subject);
        if (sum->count)
            sum->count += f->count;
        else
            *sum = *f;
    }
}

void findings_drop(findings *list, finding_id id, vfd_time from, vfd_time to, uint64_t most) {
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        const finding *f = &list->items[i];
        if (f->fails || f->expected || f->first < from || f->first > to || f->count > most ||
            strcmp(f->name, finding_types[id].name) != 0)
            list->items[kept++] = *f;
    }
    list->count = kept;
}

void findings_free(findings *list) {
    free(list->items);
    *list = (findings){0};
}
