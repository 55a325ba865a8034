#include "display/dot_font.h"
#include "display/rated_chips.h"
#include "display/tube_file.h"
#include "io/memory.h"
#include "io/strings.h"
#include "tools/export/module.h"
#include "tools/export/names.h"
#include <stdlib.h>
#include <string.h>

bool export_choose(unsigned *set, const char *words, const char *list, error *err) {
    char *copy = copy_text(list), *rest = copy;
    bool ok = true;
    for (const char *word; ok && (word = strsep(&rest, ","));) {
        const int place = name_place(words, word);
        ok = place >= 0 || fail(err, "'%s' is not one of: %s", word, words);
        *set |= ok ? 1U << place : 0;
    }
    free(copy);
    return ok;
}

typedef struct {
    board board;
    tube_layout tube_layout;
} tube_board;

static void clear(tube_board *t) {
    board_free(&t->board);
    tube_layout_free(&t->tube_layout);
    memset(t, 0, sizeof *t);
}

static bool read_tube(tube_board *t, const char *path, const char *chip, uint64_t chain,
                      unsigned vcc_mv, error *err) {
    return board_add(&t->board, chip, chain, err) && board_finish(&t->board, vcc_mv, err) &&
           tube_layout_read(&t->tube_layout, path, &t->board, err) &&
           ratings_complete(&t->tube_layout, &t->board, path, err);
}

static unsigned chips_wired(const tube_layout *w) {
    unsigned count = 1;
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        for (unsigned i = 0; i < e->pin_count; i++)
            if (e->pins[i].unit >= count)
                count = e->pins[i].unit + 1;
    return count;
}

/* With no length given, the file is read for the longest chain, which is then cut to fit. */
static bool read_chain(tube_board *t, const char *path, const char *id, uint64_t chain,
                       unsigned vcc_mv, error *err) {
    if (!board_add(&t->board, id, 1, err) || !plan_check_chip(t->board.units[0].chip, err))
        return false;
    const bool chains = vfd_role_port(t->board.units[0].chip, VFD_ROLE_SERIAL_OUT);
    clear(t);
    if (!read_tube(t, path, id, chain ? chain : chains ? BOARD_MAX_UNITS : 1, vcc_mv, err)) {
        if (!chains && strstr(err->text, "no unit"))
            append(err->text, sizeof err->text,
                   ", since the %s has no dout. If it ends a chain, name the chips before it", id);
        return false;
    }
    if (!chain)
        t->board.unit_count = chips_wired(&t->tube_layout);
    return true;
}

static const char *fault_of(const module *m, const char *name) {
    return module_uses(m, name) ? NAME_IS_TAKEN : name_fault(name);
}

static bool check_names(const module *m, error *err) {
    const tube_layout *w = m->plan.w;
    const char *fault = fault_of(m, m->options.module);
    if (fault)
        return fail(err, "--module: '%s' %s", m->options.module, fault);
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++) {
        if (!e->host)
            continue;
        const char *name = port_name(e);
        fault = strcmp(name, m->options.module) == 0 ? "is the module's name" : fault_of(m, name);
        if (fault)
            return fail_at(err, m->plan.path, e->line, "%s would be a port, and '%s' %s",
                           e->name.text, name, fault);
    }
    return true;
}

/* A bus brings all the extras, but for raw dots, and dimming where that would lengthen the scan. */
static bool choose_extras(module *m, error *err) {
    const tube_layout *w = m->plan.w;
    export_options *o = &m->options;
    if (o->bus & (o->bus - 1))
        return fail(err, "--bus: a module has one bus");
    const bool dots = w->font.kind == FONT_DOTS;
    if (o->bus && dots && (o->extras & WITH_RAW))
        return fail(err, "--with raw: a register cannot hold a cell's dots, so declare the shapes "
                         "under [glyphs] and write their codes");
    if (o->bus)
        o->extras |=
            (dots ? 0 : WITH_RAW) | WITH_HOLD | (w->bank_count == 1 && m->plan.dims ? WITH_DIM : 0);
    if ((o->extras & WITH_DIM) && !m->plan.dims)
        return fail_at(err, m->plan.path, 0,
                       "--with dim needs a tube that blanking darkens, and the %s does not blank "
                       "all of these outputs",
                       m->plan.b->units[0].chip->id);
    const unsigned turns = o->extras & WITH_DIM ? w->bank_count : 1;
    return plan_refresh(&m->plan, w->grid_count * turns + m->plan.symbol_grids, &m->refresh_hz,
                        err);
}

static const char *caveat_of(const plan *p) {
    if (!p->dims)
        return "the chip does not blank all of these outputs, so `brightness` and `rst` will not "
               "darken them";
    if (p->font == FONT_DOTS &&
        (p->w->font.width < DOT_FONT_WIDTH || p->w->font.height < DOT_FONT_HEIGHT))
        return "the cells are smaller than 5x7, so the font has only what [glyphs] declares";
    return p->wastes_segments ? "some of the segments h to n are not wired, so the module has the "
                                "font of 7 segments, and leaves the rest of them dark"
                              : NULL;
}

bool export_tube(FILE *out, const char *path, const char *chip, uint64_t chain, unsigned vcc_mv,
                 const export_options *o, const char **caveat, error *err) {
    tube_board *t = allocate(1, sizeof *t);
    module m = {
        out, {&t->tube_layout, &t->board, path, vcc_mv, .by_word = o->no_blank}, .options = *o};
    const bool ok = read_chain(t, path, chip, chain, vcc_mv, err) && plan_make(&m.plan, err) &&
                    choose_extras(&m, err) && check_names(&m, err);
    if (ok) {
        module_write(&m);
        *caveat = caveat_of(&m.plan);
    }
    free(m.plan.purposes);
    clear(t);
    free(t);
    return ok;
}
