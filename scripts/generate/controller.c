/* The part of rtl/vfd_limits.vh that a host needs, as macros that take a chip's name. */
#include "generate.h"
#include "tools/verilog/host_times.h"
#include <inttypes.h>

enum { MAP_FIELDS = VFD_DOUT_BIT, MAP_FIELD_BITS = 6 };

bool is_controlled(const vfd_chip *chip) {
    return vfd_role_port(chip, VFD_ROLE_DATA) && vfd_role_port(chip, VFD_ROLE_LATCH) &&
           vfd_role_port(chip, VFD_ROLE_ENABLE);
}

static vfd_time period_of(const vfd_chip *chip, vfd_inputs pin) {
    vfd_time time = 0;
    for (const vfd_limit *row = chip->limits; row->name; row++)
        if ((row->from & row->to & VFD_RISE(pin)) && !(row->flags & VFD_CHAINED) &&
            vfd_limit_applies(row, VFD_VCC_DEFAULT_MV) && row->min > time)
            time = row->min;
    return time;
}

vfd_time shortest_period(const vfd_chip *chip) {
    const vfd_time clock = period_of(chip, vfd_role_pins(chip, VFD_ROLE_CLOCK));
    const vfd_time oscillator = period_of(chip, chip->oscillator.pin);
    return oscillator && oscillator < clock ? oscillator : clock;
}

static void begin(const char *name, const char *arguments, const char *meaning) {
    printf("// %s\n`define VFD_CHIP_%s(%s) ( \\\n", meaning, name, arguments);
}

static void choice(const vfd_chip *chip, const char *value) {
    printf("  `VFD_CHIP_IS(chip, \"%s\") ? %s : \\\n", chip->id, value);
}

static word known(const vfd_chip *chip) {
    (void)chip;
    return words("1'b1");
}

static word outputs(const vfd_chip *chip) {
    return words("%u", chip->drivers);
}

static word stages(const vfd_chip *chip) {
    return words("%u", chip->stages);
}

/* The datasheets number the register's bits in the order of sending, and end on `drivers`. */
static word stage_map(const vfd_chip *chip) {
    word map = words("%d'o", MAP_FIELDS * MAP_FIELD_BITS);
    for (unsigned n = chip->drivers; n--;)
        map = words("%s%02o%s", map.text, chip->matrix ? chip->drivers - chip->matrix[n] : n,
                    n ? "_" : "");
    return map;
}

static word ungated(const vfd_chip *chip) {
    vfd_outputs set = 0;
    EACH_PORT(port, chip->outputs)
        set |= port->ungated ? vfd_port_mask(port) : 0;
    return words("%d'h%" PRIx64, MAP_FIELDS, set);
}

static word dark(const vfd_chip *chip) {
    return words("1'b%d", vfd_role_port(chip, VFD_ROLE_ENABLE)->active_low);
}

static word transparent(const vfd_chip *chip) {
    return words("1'b%d", chip->transparent);
}

static word has_dout(const vfd_chip *chip) {
    return words("1'b%d", vfd_role_port(chip, VFD_ROLE_SERIAL_OUT) != NULL);
}

static word takes_vcc(const vfd_chip *chip) {
    return chip->vcc_max_mv
               ? words("(vcc_mv) >= %u && (vcc_mv) <= %u", chip->vcc_min_mv, chip->vcc_max_mv)
               : words("1'b1");
}

/* clang-format off */
static const struct {
    const char *name, *arguments;
    word (*value)(const vfd_chip *chip);
    const char *otherwise, *meaning;
} facts[] = {
    {"KNOWN", "chip", known, "1'b0", "Whether the macros below know the chip."},
    {"OUTPUTS", "chip", outputs, "1", "How many electrodes it drives."},
    {"STAGES", "chip", stages, "1", "How many bits it is sent. Those sent first, beyond OUTPUTS, drive nothing."},
    {"STAGE_MAP", "chip", stage_map, "204'o0", "Bits 6n+:6 are the stage behind output n. The last bit sent is in stage 0."},
    {"UNGATED", "chip", ungated, "34'h0", "The outputs that blanking leaves on."},
    {"DARK", "chip", dark, "1'b1", "The level of its blanking pin that turns the outputs off."},
    {"TRANSPARENT", "chip", transparent, "1'b1", "1: the latch is open while its pin is high. 0: it loads on the rise."},
    {"HAS_DOUT", "chip", has_dout, "1'b0", "Whether it can feed another chip."},
    {"TAKES_VCC", "chip, vcc_mv", takes_vcc, "1'b1", "Whether its figures hold at that logic supply."},
};

static const char *const meanings[HOST_TIMES] = {
    [TIME_HIGH] = "The clock's high time, which is also the hold time if din changes as it falls.",
    [TIME_LOW] = "Its low time, which is then also the setup time.",
    [TIME_PERIOD] = "Its period.",
    [TIME_CHAIN] = "Its period in a chain.",
    [TIME_DARKEN] = "From blanking, and from the last clock, to the latch pulse.",
    [TIME_LOAD] = "The latch pulse.",
    [TIME_SETTLE] = "From the latch pulse until the outputs have settled and the clock may run.",
    [TIME_LIGHT] = "From the end of blanking until the outputs are on.",
};
/* clang-format on */

static void print_refusal(void) {
    const vfd_chip *last = NULL;
    fputs("// A module that does not exist: an instance of it stops elaboration, and says why.\n"
          "`define VFD_CHIP_REFUSAL vfd_CHIP_must_be",
          stdout);
    EACH_CHIP(chip) {
        if (is_controlled(chip) && last)
            printf("_%s", last->id);
        last = is_controlled(chip) ? chip : last;
    }
    printf("_or_%s\n", last ? last->id : "");
}

void print_controller_macros(void) {
    puts("\n// The chips that have a clock, a data, a latch and a blanking pin, by name.\n"
         "// Both sides get one width, since a lint comment here crashes Verilator 5.032.\n"
         "`ifdef VERILATOR\n"
         "`define VFD_CHIP_IS(chip, name) ({name ^ name, (chip)} == {(chip) ^ (chip), name})\n"
         "`else\n`define VFD_CHIP_IS(chip, name) ((chip) == name)\n`endif");
    print_refusal();
    for (size_t i = 0; i < sizeof facts / sizeof *facts; i++) {
        begin(facts[i].name, facts[i].arguments, facts[i].meaning);
        EACH_CHIP(chip)
            if (is_controlled(chip))
                choice(chip, facts[i].value(chip).text);
        printf("  %s)\n", facts[i].otherwise);
    }
    for (host_time i = 0; i < HOST_TIMES; i++) {
        begin(host_time_names[i], "chip, vcc_mv", meanings[i]);
        EACH_CHIP(chip)
            if (is_controlled(chip))
                choice(chip, by_supply("", host_times_at(chip, VFD_VCC_SPLIT_MV).ps[i],
                                       host_times_at(chip, VFD_VCC_SPLIT_MV - 1).ps[i])
                                 .text);
        puts("  0)");
    }
}
