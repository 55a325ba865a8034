#include "tools/export/parameters.h"
#include "bench/chip_file/chip_file.h"
#include <inttypes.h>
#include <sys/param.h>

static void put_purpose(const module *m, const electrode *e) {
    const purpose *p = &m->plan.purposes[e - m->plan.w->electrodes];
    if (*p->name == '*')
        fprintf(m->out, "\"*\", 8'd%u, 8'd%u", p->dot, p->number);
    else
        fprintf(m->out, "\"%s\", 8'd%u", *p->name ? p->name : "--", p->number);
}

/* The output that a bit of the controller's word goes to. To vfd_controller, an "other" chip's are
 * in the order of its stages, and a chip file may number them the other way. */
static unsigned output_of(const vfd_chip *chip, unsigned bit) {
    return is_from_file(chip) && chip->matrix ? chip->drivers - 1 - bit : bit;
}

static void put_wiring(const module *m) {
    const board *b = m->plan.b;
    const vfd_chip *chip = b->units[0].chip;
    unsigned left = b->unit_count * chip->drivers;
    fprintf(m->out, "      .WIRED(%u), .WIRING({\n", left);
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        for (unsigned bit = 0; bit < chip->drivers; bit++) {
            fputs("        ", m->out);
            const electrode *e = electrode_on(m->plan.w, unit, output_of(chip, bit));
            put_purpose(m, e ? e : m->plan.w->electrodes);
            fprintf(m->out, "%c  // u%u.%s\n", --left ? ',' : ' ', unit,
                    output_label(chip, output_of(chip, bit)).text);
        }
    fputs("      })", m->out);
}

static void put_pin_wiring(const module *m) {
    unsigned left = m->plan.host_pins;
    fprintf(m->out, ",\n      .PINS(%u), .PIN_WIRING({\n", left);
    EACH_ELECTRODE(e, m->plan.w)
    if (e->host) {
        fputs("        ", m->out);
        put_purpose(m, e);
        fprintf(m->out, "%c  // %s\n", --left ? ',' : ' ', e->name.text);
    }
    fputs("      })", m->out);
}

static void put_symbol_wiring(const module *m) {
    const tube_layout *w = m->plan.w;
    fprintf(m->out, ",\n      .SYMBOLS(%u), .SYMBOL_GRIDS(%u), .SYMBOL_WIRING({\n", w->symbol_count,
            m->plan.symbol_grids);
    for (unsigned n = 0; n < w->symbol_count; n++) {
        fprintf(m->out, "        8'd%u, ", m->plan.grid_of_symbol[n]);
        put_purpose(m, &w->electrodes[m->plan.lit_by[n]]);
        fprintf(m->out, "%c  // place %u\n", n + 1 < w->symbol_count ? ',' : ' ',
                digit_count(w) + n);
    }
    fputs("      })", m->out);
}

/* Sets to 1 each of the parameters whose bit is in `set`. `names` ends on null. */
static void put_switches(const module *m, const char *const *names, unsigned set) {
    for (; *names; set >>= 1, names++)
        if (set & 1)
            fprintf(m->out, " .%s(1'b1),", *names);
}

static void put_inversions(const module *m) {
    const tube_layout *w = m->plan.w;
    const vfd_chip *chip = m->plan.b->units[0].chip;
    const unsigned units = m->plan.b->unit_count, drivers = chip->drivers;
    bool outputs = false, pins = false;
    EACH_ELECTRODE(e, w)
    *(e->host ? &pins : &outputs) |= e->inverted;
    if (outputs) {
        fprintf(m->out, ",\n      .INVERT_OUTPUTS(%u'b", units * drivers);
        for (unsigned n = units * drivers; n--;) {
            const electrode *e = electrode_on(w, n / drivers, output_of(chip, n % drivers));
            fprintf(m->out, "%d%s", e && e->inverted, !n ? ")" : n % drivers ? "" : "_");
        }
    }
    if (pins) {
        fprintf(m->out, ",\n      .INVERT_PINS(%u'b", m->plan.host_pins);
        for (const electrode *e = w->electrodes + w->electrode_count; --e > w->electrodes;)
            if (e->host)
                fprintf(m->out, "%d", e->inverted);
        fputc(')', m->out);
    }
}

/* The pins that must be inverted, as in EXPORT_PINS. vfd_controller drives an "other" chip as if
 * its clock and its latch were active high, and its enable low. */
static unsigned inverted_pins(const module *m) {
    const vfd_chip *chip = m->plan.b->units[0].chip;
    const unsigned own = (vfd_role_active(chip, VFD_ROLE_CLOCK).low ? PIN_CLK : 0U) |
                         (vfd_role_active(chip, VFD_ROLE_LATCH).low ? PIN_LOAD : 0U) |
                         (vfd_role_active(chip, VFD_ROLE_ENABLE).high ? PIN_BLANK : 0U);
    return m->options.inverted ^ (is_from_file(chip) ? own : 0);
}

static void put_figures(const module *m) {
    const vfd_chip *chip = m->plan.b->units[0].chip;
    if (m->plan.vcc_mv)
        fprintf(m->out, "      // The %s, at %g V.\n", chip->id, m->plan.vcc_mv / 1e3);
    else
        fprintf(m->out, "      // The %s, at any supply.\n", chip->id);
    fprintf(m->out, "      .OTHER_OUTPUTS(%u),", chip->drivers);
    for (host_time t = 0; t < HOST_TIMES; t++)
        if (t == TIME_CHAIN) /* the period has it, where it applies */
            fputs("\n     ", m->out);
        else
            fprintf(m->out, " .OTHER_%s(%" PRId64 "),", host_time_names[t],
                    MAX(m->plan.times.ps[t], 1));
    fputc('\n', m->out);
}

static void put_chip(const module *m) {
    const vfd_chip *chip = m->plan.b->units[0].chip;
    if (is_from_file(chip))
        put_figures(m);
    fprintf(m->out, "      .CHIP(\"%s\"), .CHAIN(%u),", is_from_file(chip) ? "other" : chip->id,
            m->plan.b->unit_count);
    if (m->plan.vcc_mv && !is_from_file(chip))
        fprintf(m->out, " .VCC_MV(%u),", m->plan.vcc_mv);
    fputs(" .CLK_HZ(CLK_HZ), .REFRESH_HZ(REFRESH_HZ),", m->out);
    if (m->plan.w->off_delay)
        fprintf(m->out, " .OFF_DELAY_PS(%" PRId64 "),", m->plan.w->off_delay);
    put_switches(m, (const char *[]){"BY_WORD", NULL}, m->plan.by_word);
    put_switches(m,
                 (const char *[]){"INVERT_CLK", "INVERT_DIN", "INVERT_LOAD", "INVERT_BLANK", NULL},
                 inverted_pins(m));
}

void put_digit_kind(const module *m) {
    const font *f = &m->plan.w->font;
    if (f->kind == FONT_DOTS)
        fprintf(m->out, ".DOTS(%u)", f->width * f->height);
    else
        fprintf(m->out, ".SEGMENTS(%u)", (unsigned)m->plan.font);
}

void put_parameters(const module *m) {
    const tube_layout *w = m->plan.w;
    put_chip(m);
    fputs("\n      ", m->out);
    put_digit_kind(m);
    fprintf(m->out, ", .GRIDS(%u), .BANKS(%u),", w->grid_count, w->bank_count);
    put_switches(m, (const char *[]){"INTERLEAVED", NULL}, w->interleaved);
    put_switches(m, (const char *[]){"RAW", "DIM", "HOLD", NULL}, m->options.extras);
    fputc('\n', m->out);
    put_wiring(m);
    if (m->plan.host_pins)
        put_pin_wiring(m);
    if (w->symbol_count)
        put_symbol_wiring(m);
    put_inversions(m);
    if (m->plan.table.codes) {
        fprintf(m->out, ",\n      .CODES(%u), .FONT({\n", m->plan.table.codes);
        font_table_write(m->out, &m->plan.table, w);
        fputs("      })", m->out);
    }
}
