/* GTKWave's save file: groups, colours, the zoom, and a marker on the first failure. */
#include "io/clean.h"
#include "io/memory.h"
#include "reports/wave/port_changes.h"
#include "reports/wave/traces.h"
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Trace flags, as GTKWave's analyzer.h numbers them. */
enum {
    HEX = 0x22,
    DECIMAL = 0x24,
    BINARY = 0x28,
    ANALOG_STEPS = 0x88420, /* of a real number */
    GROUP_BEGIN = 0x800200,
    GROUP_END = 0x1000200,
    GROUP_CLOSED = 0x400000,
};

enum { OPEN_UNITS = 2, WAVE_PIXELS = 940 };

static void put_path(FILE *out, const char *key, const char *path) {
    char *absolute = realpath(path, NULL);
    char *clean = clean_text(absolute ? absolute : path, KEEP_NONE);
    fprintf(out, "[%s] \"%s\"\n", key, clean);
    free(clean);
    free(absolute);
}

/* The first failure, or else the first violation that was expected. */
static bool find_marker(const result *r, vfd_time *time) {
    if (result_failed(r, time))
        return true;
    for (size_t i = 0; i < r->limit_count; i++)
        if (r->limits[i].check.violations && r->limits[i].check.first_violation < *time)
            *time = r->limits[i].check.first_violation;
    return *time != INT64_MAX;
}

static void put_view(FILE *out, const board *b, const result *r, vfd_time origin, vfd_time end) {
    vfd_time marker, from = r->start, span = end - r->start;
    const bool marked = find_marker(r, &marker);
    const vfd_time close_up = 64 * b->units[0].chip->beat;
    if (marked && span > close_up) {
        span = close_up;
        from = marker - span * 3 / 4 > from ? marker - span * 3 / 4 : from;
    }
    /* At zoom z, 200 pixels show 2^-z time units. */
    fprintf(out, "[timestart] %" PRId64 "\n[size] 1280 900\n*%f %" PRId64 "\n", from - origin,
            -log2(fmax(1, (double)span * 200 / WAVE_PIXELS)), marked ? marker - origin : -1);
}

static void put_trace(FILE *out, unsigned unit, const trace *t) {
    static const int colours[GROUPS] = {[RTL] = 3, [REF] = 7, [PROBED] = 2, [FLAGS] = 1};
    const char *scope = groups[t->group].scope;
    fprintf(out, "@%x\n[color] %d\nu%u.%s%s%s%s\n",
            t->width == 1        ? BINARY
            : t->group == INPUTS ? DECIMAL
                                 : HEX,
            colours[t->group], unit, scope ? scope : "", scope ? "." : "", t->name, t->range);
}

static void put_unit(FILE *out, const board *b, unsigned unit) {
    trace_list list;
    list_traces(&list, b, unit);
    const int closed = unit < OPEN_UNITS ? 0 : GROUP_CLOSED;
    fprintf(out, "@%x\n-u%u %s\n", GROUP_BEGIN | closed, unit, b->units[unit].chip->id);
    for (unsigned i = 0; i < list.count; i++) {
        const group g = list.items[i].group;
        if (!i || list.items[i - 1].group != g)
            fprintf(out, "@%x\n-%s\n", GROUP_BEGIN, groups[g].title);
        put_trace(out, unit, &list.items[i]);
        if (i + 1 == list.count || list.items[i + 1].group != g)
            fprintf(out, "@%x\n-%s\n", GROUP_END, groups[g].title);
    }
    fprintf(out, "@%x\n-u%u\n", GROUP_END | closed, unit);
}

/* The top module's ports, or else its other signals. */
static void put_design(FILE *out, const source_ports *ports, bool inner) {
    const char *title = inner ? "inside the " PORT_SCOPE : PORT_SCOPE;
    unsigned count = 0;
    for (const struct source_port *p = ports->items; p < ports->items + ports->count; p++) {
        if (p->scope || p->is_real || p->is_inner != inner)
            continue;
        if (!count++)
            fprintf(out, "@%x\n-%s\n", GROUP_BEGIN, title);
        fprintf(out, "@%x\n" PORT_SCOPE ".%s", p->width == 1 ? BINARY : HEX, p->name);
        if (p->width > 1)
            fprintf(out, "[%d:%d]", p->left, p->right);
        fputc('\n', out);
    }
    if (count)
        fprintf(out, "@%x\n-%s\n", GROUP_END, title);
}

static void put_supplies(FILE *out, const board *b) {
    for (supply_id id = 0; id < SUPPLIES; id++)
        if (b->supplies[id].named)
            fprintf(out, "@%x\n" SUPPLY_SCOPE ".%s\n", ANALOG_STEPS, supply_names[id]);
}

void write_save_file(FILE *out, const char *vcd_path, const char *save_path, const board *b,
                     const source_ports *ports, const result *r, vfd_time origin, vfd_time end) {
    /* With both paths, GTKWave finds the VCD again after the two have moved. */
    char *vcd = realpath(vcd_path, NULL);
    char *save = format_text("%.*s/%s", vcd ? (int)(strrchr(vcd, '/') - vcd) : 0, vcd ? vcd : "",
                             basename(save_path));
    put_path(out, "dumpfile", vcd_path);
    put_path(out, "savefile", save);
    free(save);
    free(vcd);
    put_view(out, b, r, origin, end);
    fputs("[signals_width] 260\n[sst_expanded] 0\n", out);
    put_supplies(out, b);
    if (ports)
        put_design(out, ports, false);
    for (unsigned u = 0; u < b->unit_count; u++)
        put_unit(out, b, u);
    if (ports) /* last, since they may fill many screens */
        put_design(out, ports, true);
}
