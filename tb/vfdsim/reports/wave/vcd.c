#include "io/memory.h"
#include "io/output.h"
#include "io/quantity.h"
#include "reports/wave/lines.h"
#include "reports/wave/port_changes.h"
#include "reports/wave/wave.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TEXT_SIZE = 1 << 16 };

/* With a supply's name after it, this is longer than any code that is made from a number. */
#define SUPPLY_CODE "supply_"

typedef struct {
    trace_list traces;
    vcd_code codes[MOST_TRACES];
    uint64_t shown[GROUPS];       /* the bits of each word that have a trace */
    uint8_t trace_of[GROUPS][64]; /* and which */
    uint64_t words[GROUPS];
    bool started;
    vfd_time flagged_at;
} wave_unit;

struct wave {
    observer observer;
    const board *board;
    char *path;
    output vcd;
    wave_unit *units;
    port_changes ports;
    vfd_time origin, time; /* a VCD has no negative times */
    bool started;
    bool has_supplies; /* their first levels are written */
    supply_levels supplies;
    char *end; /* of the text that has yet to be written */
    char text[TEXT_SIZE + (MOST_TRACES + 2) * LINE_ROOM];
};

static void index_traces(wave_unit *unit, unsigned u) {
    for (unsigned i = 0; i < unit->traces.count; i++) {
        const trace *t = &unit->traces.items[i];
        unit->codes[i] = code_for(u * MOST_TRACES + i);
        unit->shown[t->group] |= t->mask;
        for (uint64_t bits = t->mask; bits; bits &= bits - 1)
            unit->trace_of[t->group][__builtin_ctzll(bits)] = (uint8_t)i;
    }
}

static void declare_unit(wave *w, unsigned u) {
    FILE *out = w->vcd.file;
    const trace_list *list = &w->units[u].traces;
    const char *scope = NULL;
    fprintf(out, "$scope module u%u $end\n", u);
    for (unsigned i = 0; i < list->count; i++) {
        const trace *t = &list->items[i];
        if (groups[t->group].scope != scope) {
            fputs(scope ? "$upscope $end\n" : "", out);
            scope = groups[t->group].scope;
            fprintf(out, "$scope module %s $end\n", scope);
        }
        const vcd_code *code = &w->units[u].codes[i];
        fprintf(out, "$var wire %u %.*s %s%s%s $end\n", t->width, code->length - 1, code->text,
                t->name, *t->range ? " " : "", t->range);
    }
    fputs("$upscope $end\n$upscope $end\n", out);
}

static void declare_supplies(const wave *w) {
    if (!supplies_move(w->board))
        return;
    fputs("$scope module " SUPPLY_SCOPE " $end\n", w->vcd.file);
    for (supply_id id = 0; id < SUPPLIES; id++)
        if (w->board->supplies[id].named)
            fprintf(w->vcd.file, "$var real 64 " SUPPLY_CODE "%s %s $end\n", supply_names[id],
                    supply_names[id]);
    fputs("$upscope $end\n", w->vcd.file);
}

static void write_text(wave *w) {
    fwrite(w->text, 1, (size_t)(w->end - w->text), w->vcd.file);
    w->end = w->text;
}

static void stamp(wave *w, vfd_time time) {
    if (!w->started && time < 0) {
        w->origin = time;
        fprintf(w->vcd.file, "$comment time 0 is %s in the source $end\n",
                format_instant(time).text);
    }
    if (!w->started || time > w->time)
        w->end = put_time(w->end, (uint64_t)(w->time = time) - (uint64_t)w->origin);
    w->started = true;
}

static void move_to(wave *w, vfd_time time) {
    while (w->ports.waiting && w->ports.oldest <= time) {
        stamp(w, w->ports.oldest);
        write_text(w);
        port_changes_pop(&w->ports, w->vcd.file);
    }
    stamp(w, time);
}

static void on_step(observer *self, vfd_time time, unsigned u, const unit_pins *pins) {
    wave *w = (wave *)self;
    wave_unit *unit = &w->units[u];
    /* A flag stays up until the unit's next step at a later time. */
    const uint64_t flags = pins->fired | (pins->mismatch ? MISMATCH_FLAG : 0) |
                           (time == unit->flagged_at ? unit->words[FLAGS] : 0);
    const uint64_t words[GROUPS] = {pins->inputs, pins->rtl, pins->ref, pins->probed, flags};
    for (group g = 0; g < GROUPS; g++) {
        uint64_t moved = (unit->started ? words[g] ^ unit->words[g] : UINT64_MAX) & unit->shown[g];
        if (moved)
            move_to(w, time);
        while (moved) {
            const unsigned i = unit->trace_of[g][__builtin_ctzll(moved)];
            w->end = put_value(w->end, &unit->traces.items[i], words[g], unit->codes[i]);
            moved &= ~unit->traces.items[i].mask;
        }
        unit->words[g] = words[g];
    }
    if (w->end >= w->text + TEXT_SIZE)
        write_text(w);
    unit->started = true;
    unit->flagged_at = time;
}

static void on_supplies(observer *self, vfd_time time, const supply_levels *levels) {
    wave *w = (wave *)self;
    move_to(w, time);
    write_text(w);
    for (supply_id id = 0; id < SUPPLIES; id++)
        if (w->board->supplies[id].named &&
            (!w->has_supplies || levels->mv[id] != w->supplies.mv[id]))
            fprintf(w->vcd.file, "r%.10g " SUPPLY_CODE "%s\n",
                    levels->mv[id] == SUPPLY_UNSTATED ? NAN : levels->mv[id] / 1e3,
                    supply_names[id]);
    w->supplies = *levels;
    w->has_supplies = true;
}

char *wave_save_path(const char *vcd_path) {
    size_t length = strlen(vcd_path);
    if (length > 4 && strcmp(vcd_path + length - 4, ".vcd") == 0)
        length -= 4;
    return format_text("%.*s.gtkw", (int)length, vcd_path);
}

wave *wave_open(const char *vcd_path, const board *b, source_ports *ports, error *err) {
    wave *w = allocate(1, sizeof *w);
    *w = (wave){{.step = on_step, .supplies = on_supplies},
                b,
                .path = copy_text(vcd_path),
                .end = w->text,
                .units = allocate(b->unit_count, sizeof *w->units)};
    if (!output_open(&w->vcd, vcd_path, err)) {
        wave_close(w);
        return NULL;
    }
    fputs("$version vfdsim " VFDSIM_VERSION " $end\n$timescale 1ps $end\n", w->vcd.file);
    for (unsigned u = 0; u < b->unit_count; u++) {
        list_traces(&w->units[u].traces, b, u);
        index_traces(&w->units[u], u);
        declare_unit(w, u);
    }
    if (ports)
        port_changes_open(&w->ports, ports, w->vcd.file);
    declare_supplies(w);
    fputs("$enddefinitions $end\n", w->vcd.file);
    return w;
}

observer *wave_observer(wave *w) {
    return &w->observer;
}

bool wave_commit(wave *w, const result *r, char **save_path, error *err) {
    const bool is_file = w->vcd.temporary;
    move_to(w, r->end);
    write_text(w);
    if (!port_changes_check(&w->ports, err) || !output_commit(&w->vcd, err))
        return false;
    if (!is_file)
        return true;
    output save;
    *save_path = wave_save_path(w->path);
    if (!output_open(&save, *save_path, err))
        return false;
    write_save_file(save.file, w->path, *save_path, w->board, w->ports.ports, r, w->origin,
                    w->time);
    return output_commit(&save, err);
}

void wave_close(wave *w) {
    if (!w)
        return;
    output_discard(&w->vcd);
    port_changes_close(&w->ports);
    free(w->units);
    free(w->path);
    free(w);
}
