/* The section [chip]: the pins, and the electrical figures. */
#include "bench/chip_file/draft.h"
#include "io/memory.h"
#include "io/strings.h"
#include "io/suggest.h"
#include <stdlib.h>
#include <string.h>

/* Words that mean something else wherever a pin may be named. */
#define RESERVED_NAMES "dout out vcc vbb rise fall change typ high low none rising falling"

/* The words that may follow a pin's name. Each second one makes the pin active low. */
static const struct role {
    const char *senses, *choice;
    unsigned shift;
    const char *aliases, *low_aliases; /* beyond those that the built-in chips have */
} roles[VFD_ROLE_DRIVER] = {
    [VFD_ROLE_CLOCK] = {"rising falling", "rising or falling", 0, "clk", ""},
    [VFD_ROLE_DATA] = {"", "nothing", 1, "din ds", ""},
    [VFD_ROLE_LATCH] = {"high low rising falling", "high, low, rising or falling", 2, "", ""},
    [VFD_ROLE_ENABLE] = {"high low", "high or low", 3, "vfd_blank", "blank oe_n oen noe n_oe"},
    [VFD_ROLE_CLEAR] = {"high low", "high or low", 4, "", "clear_n clr_n srclr srclr_n mr mr_n"},
};

static const char *aliases_of(draft *d, vfd_role role, bool active_low) {
    const vfd_port *usual = vfd_role_port(&vfd_max6920, role);
    /* A signal called BLANK is high for dark, so it cannot be taken for an enable that is not. */
    const bool fits = usual && (role != VFD_ROLE_ENABLE || active_low);
    g_autofree char *all = format_text("%s %s %s", fits ? usual->aliases : "", roles[role].aliases,
                                       active_low ? roles[role].low_aliases : "");
    return lasting_text(d, "%s", g_strstrip(all));
}

static bool check_port_name(draft *d, const char *name) {
    const vfd_chip *chip = &d->made->chip;
    if (vfd_port_find(chip->inputs, name) || vfd_port_find(chip->outputs, name))
        return fail(d->err, "two pins are called '%s'", name);
    return check_name(d, name, "a pin");
}

static bool read_input(draft *d, char *value, vfd_role role) {
    const char *name = take_word(&value), *word = take_word(&value);
    const int sense = *word ? name_place(roles[role].senses, word) : *roles[role].senses ? -1 : 0;
    if (name_place(RESERVED_NAMES, name) >= 0)
        return fail(d->err, "expected a pin's name first, and '%s' cannot be one", name);
    if (!check_port_name(d, name))
        return false;
    if (sense < 0 || *take_word(&value))
        return fail(d->err, "expected %s after the pin's name '%s'", roles[role].choice, name);

    vfd_port *port = d->made->inputs;
    while (port->name)
        port++;
    *port = (vfd_port){lasting_text(d, "%s", name),
                       roles[role].shift,
                       .width = 1,
                       .role = role,
                       .active_low = sense % 2,
                       .aliases = aliases_of(d, role, sense % 2)};
    vfd_chip *chip = &d->made->chip;
    if (role == VFD_ROLE_LATCH)
        chip->transparent = sense < 2;
    if (role == VFD_ROLE_CLEAR) {
        chip->optional = 1U << port->shift;
        *(port->active_low ? &chip->shifts.high : &chip->shifts.low) = chip->optional;
    }
    return true;
}

static bool read_id(draft *d, char *value, vfd_role role) {
    (void)role;
    const char *id = take_word(&value);
    const size_t length = strspn(id, "abcdefghijklmnopqrstuvwxyz0123456789_");
    d->made->chip.id = lasting_text(d, "%s", id);
    return (!id[length] && length <= LONGEST_NAME && !*take_word(&value)) ||
           fail(d->err, "an id is one word, of up to %d letters, digits and _", LONGEST_NAME);
}

static bool read_datasheet(draft *d, char *value, vfd_role role) {
    (void)role;
    d->datasheet = lasting_text(d, "%s", value);
    return true;
}

/* Cuts "out12" into "out" and 12. */
static const char *split_number(char *text, unsigned long *number) {
    char *name = take_word(&text), *digits = name + strlen(name);
    while (digits > name && g_ascii_isdigit(digits[-1]))
        digits--;
    if (!*digits || *take_word(&text))
        return NULL;
    *number = strtoul(digits, NULL, 10);
    *digits = '\0';
    return name;
}

static bool read_outputs(draft *d, char *value, vfd_role role) {
    enum { HIGHEST_NUMBER = 999 };
    char *dots = strstr(value, "..");
    unsigned long first = 0, last = 0;
    if (dots)
        *dots = '\0';
    const char *name = dots ? split_number(value, &first) : NULL;
    const char *other = dots ? split_number(dots + 2, &last) : NULL;
    if (!name || !other || strcmp(name, other) != 0)
        return fail(d->err, "expected a run of outputs with one name, such as out0..out7");
    const unsigned long lowest = MIN(first, last), highest = MAX(first, last);
    if (highest - lowest >= MOST_OUTPUTS || highest == lowest)
        return fail(d->err, "a chip file has 2 to %d outputs; describe a wider chip as a chain",
                    MOST_OUTPUTS);
    if (highest > HIGHEST_NUMBER)
        return fail(d->err, "an output's number is at most %d", HIGHEST_NUMBER);
    if (strcmp(name, "out") != 0 && name_place(RESERVED_NAMES, name) >= 0)
        return fail(d->err, "the outputs cannot be called '%s'", name);
    if (!check_port_name(d, name))
        return false;

    descriptor *m = d->made;
    for (unsigned long n = lowest; n <= highest; n++)
        if (!check_port_name(d, lasting_text(d, "%s%lu", name, n)))
            return false;
    m->chip.drivers = m->chip.stages = (unsigned)(highest - lowest + 1);
    m->outputs[m->outputs[0].name != NULL] =
        (vfd_port){lasting_text(d, "%s", name), .width = m->chip.drivers, .first = (unsigned)lowest,
                   .role = role};
    for (unsigned i = 0; first > last && i < m->chip.drivers; i++)
        m->matrix[i] = (uint8_t)(i + 1);
    m->chip.matrix = first > last ? m->matrix : NULL;
    return true;
}

/* The place among `words` of the one word in `value`; -1 if it is anything else. */
static int one_of(const char *words, char *value) {
    const int place = name_place(words, take_word(&value));
    return *take_word(&value) ? -1 : place;
}

static bool read_dout(draft *d, char *value, vfd_role role) {
    const int falls = one_of("rising falling", value);
    d->made->outputs[0] = (vfd_port){"dout", VFD_DOUT_BIT, .width = 1, .role = role};
    d->made->chip.late_dout = falls != d->made->inputs[0].active_low;
    return falls >= 0 ||
           fail(d->err, "dout is rising or falling: the clock's edge on which it moves");
}

static bool read_drive(draft *d, char *value, vfd_role role) {
    (void)role;
    const int stage = one_of("push-pull open-drain three-state", value);
    d->made->chip.output_stage = (vfd_output_stage)MAX(stage, 0);
    return stage >= 0 || fail(d->err, "the drive is push-pull, open-drain or three-state");
}

static bool read_vcc(draft *d, char *value, vfd_role role) {
    (void)role;
    unsigned from_mv, to_mv;
    if (!read_supplies(d, value, &from_mv, &to_mv))
        return false;
    d->made->electrical.vcc_mv = (vfd_range){(int)from_mv, (int)to_mv, d->datasheet};
    return true;
}

static bool read_vih(draft *d, char *value, vfd_role role) {
    (void)role;
    return read_level(d, value, &d->made->electrical.vih);
}

static bool read_vil(draft *d, char *value, vfd_role role) {
    (void)role;
    return read_level(d, value, &d->made->electrical.vil);
}

static bool read_vin_max(draft *d, char *value, vfd_role role) {
    (void)role;
    return read_level(d, value, &d->made->electrical.vih_max);
}

/* They are read in this order, which is that of the chip's ports, wherever they stand. */
static const struct key {
    const char *name;
    bool (*read)(draft *d, char *value, vfd_role role);
    vfd_role role;
    const char *example; /* null if the key may be left out */
} keys[] = {
    {"id", read_id, .example = "mychip"},
    {"datasheet", read_datasheet, .example = NULL},
    {"clock", read_input, VFD_ROLE_CLOCK, "clk rising"},
    {"data", read_input, VFD_ROLE_DATA, "din"},
    {"latch", read_input, VFD_ROLE_LATCH, NULL},
    {"enable", read_input, VFD_ROLE_ENABLE, NULL},
    {"clear", read_input, VFD_ROLE_CLEAR, NULL},
    {"dout", read_dout, VFD_ROLE_SERIAL_OUT, NULL},
    {"outputs", read_outputs, VFD_ROLE_DRIVER, "out0..out7"},
    {"drive", read_drive, .example = NULL},
    {"vcc", read_vcc, .example = "4.5V..5.5V"},
    {"vih", read_vih, .example = NULL}, /* a column may give these two instead */
    {"vil", read_vil, .example = NULL},
    {"vin_max", read_vin_max, .example = NULL},
};

static bool refuse_key(draft *d, const entry *e) {
    suggestion near = {.typed = e->key};
    for (size_t k = 0; k < COUNT(keys); k++)
        suggest(&near, keys[k].name);
    error_set(d->err, d->path, e->line, "unknown key '%.60s'%s%s keys of [chip] are", e->key,
              near.text, near.text[0] ? " The" : "; the");
    for (size_t k = 0; k < COUNT(keys); k++)
        append(d->err->text, sizeof d->err->text, " %s", keys[k].name);
    return false;
}

/* The figures that a chip file does not give are those of any CMOS part. */
static void assume_cmos(vfd_electrical *e) {
    enum { DIODE_MV = 500 };
    const char *const swing = "assumed: it swings from rail to rail";
    const char *const clamp = "assumed: a diode to each rail protects it";
    e->vol = (vfd_level){0, 0, swing};
    e->voh = e->voh_max = (vfd_level){0, 100, swing};
    e->vil_min = (vfd_level){-DIODE_MV, 0, clamp};
    e->vih_max = (vfd_level){DIODE_MV, 100, clamp};
    e->least_supply_mv = -DIODE_MV;
}

bool read_chip_keys(draft *d) {
    const entry *given[COUNT(keys)] = {0};
    for (size_t i = 0; i < d->chip.entry_count; i++) {
        const entry *e = &d->chip.entries[i];
        size_t k = 0;
        while (k < COUNT(keys) && strcasecmp(keys[k].name, e->key) != 0)
            k++;
        if (k == COUNT(keys))
            return refuse_key(d, e);
        given[k] = e;
    }
    assume_cmos(&d->made->electrical);
    for (size_t k = 0; k < COUNT(keys); k++) {
        if (!given[k] && keys[k].example)
            return fail_at(d->err, d->path, d->chip.line,
                           "[chip] has no '%s'; add one, as in: %s = %s", keys[k].name,
                           keys[k].name, keys[k].example);
        if (given[k] && !keys[k].read(d, given[k]->value, keys[k].role))
            return error_locate(d->err, d->path, given[k]->line);
    }
    return true;
}
