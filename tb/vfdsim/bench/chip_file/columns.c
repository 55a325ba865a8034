/* Joins the sections of limits into the descriptor's one table, in which each row says at which
 * supplies it holds, and works out what follows from that table. */
#include "bench/chip_file/draft.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* The least beat, and the least time that an output with no figure is given to move. They are
 * assumed, and generous for a logic output and for a tube driver. */
#define LEAST_BEAT VFD_NS(50)
#define DOUT_ALLOWANCE VFD_NS(1000)
#define DRIVER_ALLOWANCE VFD_NS(10000)

/* Keeps a row with no name at the end of the table. */
static void add_row(descriptor *m, vfd_limit row, unsigned from_mv, unsigned to_mv) {
    if (!row.min && !row.typ && !row.max)
        return;
    row.from_mv = from_mv;
    row.to_mv = to_mv;
    m->limits[m->limit_count - 1] = row;
    (void)PUSH(m->limits, m->limit_count);
    m->chip.limits = m->limits;
}

static const vfd_limit *row_named(const section *s, const char *name) {
    for (size_t i = 0; i < s->row_count; i++)
        if (strcmp(s->rows[i].name, name) == 0)
            return &s->rows[i];
    return NULL;
}

/* What a host does must meet both columns to be safe, and what the chip does need meet only one. */
static vfd_limit blend(vfd_limit low, vfd_limit high) {
    vfd_limit row = low;
    if (row.outputs) {
        row.min = MIN(low.min, high.min);
        row.typ = MAX(low.typ, high.typ);
        row.max = low.max ? MAX(low.max, MAX(high.typ, high.max)) : 0;
        row.faster_by = high.max ? row.max - MIN(low.max, high.max) : 0;
        return row;
    }
    row.min = MAX(low.min, high.min);
    row.min_leeway = llabs(low.min - high.min);
    row.max = low.max && high.max ? MIN(low.max, high.max) : MAX(low.max, high.max);
    row.max_leeway = low.max && high.max ? llabs(low.max - high.max) : 0;
    return row;
}

/* A chip is slower on a lower supply. So a least time that only the lower column gives is never
 * certain to be missed, and one that only the higher gives holds below it too. */
static void add_between(draft *d, const section *low, const section *high) {
    const unsigned from_mv = low->column.to_mv + 1, to_mv = high->column.from_mv - 1;
    const size_t first = d->made->limit_count - 1;
    for (size_t i = 0; i < low->row_count; i++) {
        const vfd_limit *other = row_named(high, low->rows[i].name);
        add_row(d->made, blend(low->rows[i], other ? *other : (vfd_limit){0}), from_mv, to_mv);
    }
    for (size_t i = 0; i < high->row_count; i++)
        if (!high->rows[i].outputs && !row_named(low, high->rows[i].name))
            add_row(d->made, high->rows[i], from_mv, to_mv);
    for (vfd_limit *row = d->made->limits + first; row->name; row++) {
        row->flags |= VFD_BETWEEN;
        row->source = lasting_text(d, "%s, between %g V and %g V", d->datasheet,
                                   low->column.to_mv / 1e3, high->column.from_mv / 1e3);
    }
}

/* Completes the rows for one stretch of supplies, whose errors are about `s`. */
static bool close_stretch(draft *d, const section *s, unsigned from_mv, unsigned to_mv,
                          unsigned flags) {
    const vfd_chip *chip = &d->made->chip;
    unsigned bounds = 0;
    bool chained = false;
    for (const vfd_limit *row = chip->limits; row->name; row++) {
        if (vfd_limit_applies(row, from_mv)) {
            chained |= (row->flags & VFD_CHAINED) != 0;
            bounds += (row->min ? 1U : 0U) + (row->max ? 1U : 0U);
        }
    }
    vfd_limit chain = vfd_chain_limit(chip, from_mv);
    chain.flags |= flags;
    if (!chained)
        add_row(d->made, chain, from_mv, to_mv);
    return bounds <= MOST_BOUNDS ||
           fail_at(d->err, d->path, s->line,
                   "%u bounds hold at one supply, and a chip file can have %d", bounds,
                   MOST_BOUNDS);
}

/* The first column reaches down to 0 V and the last has no end. Of two that touch, the higher has
 * the supply that they share. */
static bool add_column(draft *d, const section *s) {
    const section *next = s + 1 < d->columns + d->column_count ? s + 1 : NULL;
    const unsigned from_mv = s > d->columns ? s->column.from_mv : 0;
    const unsigned to_mv = next ? MIN(s->column.to_mv, next->column.from_mv - 1) : 0;
    for (size_t i = 0; i < s->row_count; i++)
        add_row(d->made, s->rows[i], from_mv, to_mv);
    if (!close_stretch(d, s, from_mv, to_mv, 0))
        return false;
    if (!next || to_mv + 1 == next->column.from_mv)
        return true;
    add_between(d, s, next);
    return close_stretch(d, next, to_mv + 1, next->column.from_mv - 1, VFD_BETWEEN);
}

static int by_supply(const void *one, const void *other) {
    const section *a = one, *b = other;
    const int order = (int)a->column.from_mv - (int)b->column.from_mv;
    return order ? order : (int)a->line - (int)b->line;
}

static bool check_columns(draft *d) {
    const vfd_range vcc = d->made->electrical.vcc_mv;
    qsort(d->columns, d->column_count, sizeof *d->columns, by_supply);
    for (const section *s = d->columns; s < d->columns + d->column_count; s++) {
        if ((int)s->column.from_mv < vcc.min || (int)s->column.to_mv > vcc.max)
            return fail_at(d->err, d->path, s->line, "this column is outside the vcc of %g to %g V",
                           vcc.min / 1e3, vcc.max / 1e3);
        if (s > d->columns &&
            (s->column.from_mv < s[-1].column.to_mv || s->column.from_mv == s[-1].column.from_mv))
            return fail_at(d->err, d->path, s->line, "the column on line %u is for this supply too",
                           (unsigned)s[-1].line);
    }
    return true;
}

static vfd_level *level_of(vfd_column *column, bool high) {
    return high ? &column->vih : &column->vil;
}

/* If any column has its own level, those that do not take the one of [chip]. */
static bool settle_level(draft *d, bool high) {
    vfd_electrical *e = &d->made->electrical;
    vfd_level *general = high ? &e->vih : &e->vil;
    bool by_column = false;
    for (size_t i = 0; i < d->column_count; i++)
        by_column |= level_of(&d->made->columns[i], high)->source != NULL;
    const char *key = high ? "vih" : "vil";
    if (!by_column)
        return general->source ||
               fail_at(d->err, d->path, d->chip.line, "[chip] has no '%s'; add one, as in: %s = %s",
                       key, key, high ? "0.7 vcc" : "0.8V");
    for (size_t i = 0; i < d->column_count; i++) {
        vfd_level *own = level_of(&d->made->columns[i], high);
        if (!own->source && !(*own = *general).source)
            return fail_at(d->err, d->path, d->columns[i].line,
                           "neither this column nor [chip] has a '%s'", key);
    }
    *general = (high ? vfd_vih : vfd_vil)(e, VFD_VCC_DEFAULT_MV);
    return true;
}

static bool check_levels(draft *d, uint64_t line, unsigned vcc_mv) {
    const vfd_electrical *e = &d->made->electrical;
    const int low = vfd_level_mv(vfd_vil(e, vcc_mv), vcc_mv),
              high = vfd_level_mv(vfd_vih(e, vcc_mv), vcc_mv);
    return (low >= 0 && low < high && high <= (int)vcc_mv) ||
           fail_at(d->err, d->path, line,
                   "at a vcc of %g V, vil is %g V and vih is %g V; they must lie in that order "
                   "from 0 V to vcc",
                   vcc_mv / 1e3, low / 1e3, high / 1e3);
}

static bool settle_levels(draft *d) {
    descriptor *m = d->made;
    for (size_t i = 0; i < d->column_count; i++)
        m->columns[i] = d->columns[i].column;
    if (d->column_count) {
        m->electrical.columns = m->columns;
        m->chip.vcc_min_mv = (unsigned)m->electrical.vcc_mv.min;
        m->chip.vcc_max_mv = (unsigned)m->electrical.vcc_mv.max;
    }
    if (!settle_level(d, true) || !settle_level(d, false))
        return false;
    for (size_t i = 0; i < d->column_count; i++)
        if (!check_levels(d, d->columns[i].line, m->columns[i].to_mv))
            return false;
    return check_levels(d, d->chip.line, (unsigned)m->electrical.vcc_mv.max);
}

/* While a latch is transparent, its delay runs from the clock too, unless the file times that. */
static void time_the_open_latch(descriptor *m) {
    const vfd_edges shifts = vfd_role_edges(&m->chip, VFD_ROLE_CLOCK);
    for (const vfd_limit *row = m->limits; row->name; row++)
        if ((row->outputs & VFD_DRIVERS) && (row->from & shifts))
            return;
    for (vfd_limit *row = m->limits; row->name && m->chip.transparent; row++) {
        if ((row->outputs & VFD_DRIVERS) &&
            (row->from & vfd_role_edges(&m->chip, VFD_ROLE_LATCH))) {
            row->from |= shifts;
            row->when = vfd_role_active(&m->chip, VFD_ROLE_LATCH);
        }
    }
}

/* The least of 50 ns, 100 ns, 200 ns, 500 ns and so on that meets every minimum. */
static vfd_time beat_of(const vfd_limit *row) {
    vfd_time beat = LEAST_BEAT;
    for (unsigned step = 0; row->name; row++) {
        const bool is_period = row->from == row->to && !(row->from & (row->from - 1));
        while (!row->outputs && beat * (is_period ? 2 : 1) < row->min)
            beat = ++step % 3 ? beat * 2 : beat * 5 / 2;
    }
    return beat;
}

static void set_allowances(descriptor *m) {
    for (vfd_port *port = m->outputs; port->name; port++) {
        port->allowance = port->role == VFD_ROLE_DRIVER ? DRIVER_ALLOWANCE : DOUT_ALLOWANCE;
        for (const vfd_limit *row = m->limits; row->name; row++)
            if (row->outputs & vfd_port_mask(port))
                port->allowance = MAX(port->allowance, MAX(row->max, 2 * row->typ));
    }
}

bool join_columns(draft *d) {
    descriptor *m = d->made;
    if (!check_columns(d) || !settle_levels(d))
        return false;
    m->chip.limits = PUSH(m->limits, m->limit_count);
    for (size_t i = 0; i < d->common.row_count; i++)
        add_row(m, d->common.rows[i], 0, 0);
    if (!d->column_count && !close_stretch(d, &d->common, 0, 0, 0))
        return false;
    for (const section *s = d->columns; s < d->columns + d->column_count; s++)
        if (!add_column(d, s))
            return false;
    time_the_open_latch(m);
    set_allowances(m);
    m->chip.beat = beat_of(m->limits);
    return true;
}
