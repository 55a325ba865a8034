#include "io/memory.h"
#include "io/output.h"
#include "io/quantity.h"
#include "sinks/wave/port_queue.h"
#include "sinks/wave/traces.h"
#include "sinks/wave/wave.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    trace_list traces;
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
    port_queue queue;
    vfd_time origin, time; /* a VCD has no negative times */
    bool started;
};

static void put_code(FILE *out, unsigned unit, unsigned index) {
    unsigned code = unit * MOST_TRACES + index;
    do
        putc_unlocked('A' + (int)(code % 58), out);
    while (code /= 58);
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
        fprintf(out, "$var wire %u ", t->width);
        put_code(out, u, i);
        fprintf(out, " %s%s%s $end\n", t->name, *t->range ? " " : "", t->range);
    }
    fputs("$upscope $end\n$upscope $end\n", out);
}

static void put_value(FILE *out, const trace *t, uint64_t word) {
    if (t->width == 1) {
        putc_unlocked(word & t->mask ? '1' : '0', out);
        return;
    }
    putc_unlocked('b', out);
    for (unsigned bit = t->width; bit--;)
        putc_unlocked(word >> (t->shift + bit) & 1 ? '1' : '0', out);
    putc_unlocked(' ', out);
}

static void stamp(wave *w, vfd_time time) {
    if (!w->started && time < 0) {
        w->origin = time;
        fprintf(w->vcd.file, "$comment time 0 is %s in the source $end\n",
                format_instant(time).text);
    }
    if (!w->started || time > w->time)
        fprintf(w->vcd.file, "#%" PRId64 "\n", (w->time = time) - w->origin);
    w->started = true;
}

static void move_to(wave *w, vfd_time time) {
    while (w->queue.waiting && w->queue.oldest <= time) {
        stamp(w, w->queue.oldest);
        port_queue_pop(&w->queue, w->vcd.file);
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
    for (unsigned i = 0; i < unit->traces.count; i++) {
        const trace *t = &unit->traces.items[i];
        if (unit->started && !((words[t->group] ^ unit->words[t->group]) & t->mask))
            continue;
        move_to(w, time);
        put_value(w->vcd.file, t, words[t->group]);
        put_code(w->vcd.file, u, i);
        putc_unlocked('\n', w->vcd.file);
    }
    memcpy(unit->words, words, sizeof words);
    unit->started = true;
    unit->flagged_at = time;
}

char *wave_save_path(const char *vcd_path) {
    size_t length = strlen(vcd_path);
    if (length > 4 && strcmp(vcd_path + length - 4, ".vcd") == 0)
        length -= 4;
    return format_text("%.*s.gtkw", (int)length, vcd_path);
}

wave *wave_open(const char *vcd_path, const board *b, source_ports *ports, error *err) {
    wave *w = allocate(1, sizeof *w);
    *w = (wave){{.step = on_step},
                b,
                .path = copy_text(vcd_path),
                .units = allocate(b->unit_count, sizeof *w->units)};
    if (!output_open(&w->vcd, vcd_path, err)) {
        wave_close(w);
        return NULL;
    }
    fputs("$version vfdsim " VFDSIM_VERSION " $end\n$timescale 1ps $end\n", w->vcd.file);
    for (unsigned u = 0; u < b->unit_count; u++) {
        list_traces(&w->units[u].traces, b, u);
        declare_unit(w, u);
    }
    if (ports && !port_queue_open(&w->queue, ports, w->vcd.file, err)) {
        wave_close(w);
        return NULL;
    }
    fputs("$enddefinitions $end\n", w->vcd.file);
    return w;
}

observer *wave_observer(wave *w) {
    return &w->observer;
}

bool wave_commit(wave *w, const result *r, char **save_path, error *err) {
    const bool is_file = w->vcd.temporary;
    move_to(w, r->end);
    if (!port_queue_check(&w->queue, err) || !output_commit(&w->vcd, err))
        return false;
    if (!is_file)
        return true;
    output save;
    *save_path = wave_save_path(w->path);
    if (!output_open(&save, *save_path, err))
        return false;
    write_save_file(save.file, w->path, *save_path, w->board, w->queue.ports, r, w->origin,
                    w->time);
    return output_commit(&save, err);
}

void wave_close(wave *w) {
    if (!w)
        return;
    output_discard(&w->vcd);
    port_queue_close(&w->queue);
    free(w->units);
    free(w->path);
    free(w);
}
