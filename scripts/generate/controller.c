/* The part of rtl/vfd_limits.vh that a host needs, as macros that take a chip's name. The times are
 * found among the limit rows by their edges. */
#include "generate.h"
#include <inttypes.h>

enum { MAP_FIELDS = VFD_DOUT_BIT, MAP_FIELD_BITS = 6 };

bool is_controlled(const vfd_chip *chip) {
    return vfd_role_port(chip, VFD_ROLE_DATA) && vfd_role_port(chip, VFD_ROLE_LATCH) &&
           vfd_role_port(chip, VFD_ROLE_ENABLE);
}

/* A chip at one supply. */
typedef struct {
    const vfd_chip *chip;
    unsigned vcc_mv;
    vfd_inputs clk, din, latch;
    vfd_edges darkens, lights;
    const vfd_port *dout; /* null if it has none */
} part;

static part part_at(const vfd_chip *chip, unsigned vcc_mv) {
    const vfd_condition lit = vfd_role_active(chip, VFD_ROLE_ENABLE);
    return (part){chip,
                  vcc_mv,
                  .clk = vfd_role_pins(chip, VFD_ROLE_CLOCK),
                  .din = vfd_role_pins(chip, VFD_ROLE_DATA),
                  .latch = vfd_role_pins(chip, VFD_ROLE_LATCH),
                  .darkens = VFD_FALL(lit.high) | VFD_RISE(lit.low),
                  .lights = VFD_RISE(lit.high) | VFD_FALL(lit.low),
                  .dout = vfd_role_port(chip, VFD_ROLE_SERIAL_OUT)};
}

static vfd_time longer(vfd_time a, vfd_time b) {
    return a > b ? a : b;
}

/* The longest minimum from one of the edges `from` to one of `to`. `chained` is VFD_CHAINED or 0.
 */
static vfd_time minimum(const part *p, vfd_edges from, vfd_edges to, unsigned chained) {
    vfd_time time = 0;
    for (const vfd_limit *row = p->chip->limits; row->name; row++)
        if ((row->from & from) && (row->to & to) && (row->flags & VFD_CHAINED) == chained &&
            vfd_limit_applies(row, p->vcc_mv))
            time = longer(time, row->min);
    return time;
}

/* The longest that the outputs of `role` may take after one of the edges `from`, leaving out the
 * paths that have the flag `other_way`. With no guaranteed figure, that is their allowance. */
static vfd_time delay(const part *p, vfd_edges from, vfd_role role, unsigned other_way) {
    const vfd_outputs outputs = role == VFD_ROLE_DRIVER ? VFD_DRIVERS : VFD_DOUT;
    vfd_time time = 0;
    for (const vfd_limit *row = p->chip->limits; row->name; row++)
        if ((row->from & from) && (row->outputs & outputs) && !(row->flags & other_way) &&
            vfd_limit_applies(row, p->vcc_mv))
            time = longer(time, row->max);
    return time ? time : vfd_role_port(p->chip, role)->allowance;
}

static bool dout_follows_fall(const part *p) {
    for (const vfd_limit *row = p->chip->limits; row->name; row++)
        if ((row->outputs & VFD_DOUT) && (row->from & VFD_FALL(p->clk)))
            return true;
    return false;
}

static vfd_time setup(const part *p) {
    return minimum(p, VFD_CHANGE(p->din), VFD_RISE(p->clk), 0);
}

static int64_t high_ps(const part *p) {
    return minimum(p, VFD_RISE(p->clk), VFD_FALL(p->clk) | VFD_CHANGE(p->din), 0);
}

/* A dout that moves after the fall gets its delay a second time, as the next chip's setup time. */
static int64_t low_ps(const part *p) {
    const vfd_time link =
        dout_follows_fall(p) ? 2 * delay(p, VFD_FALL(p->clk), VFD_ROLE_SERIAL_OUT, 0) : 0;
    return longer(longer(minimum(p, VFD_FALL(p->clk), VFD_RISE(p->clk), 0), setup(p)), link);
}

static int64_t period_ps(const part *p) {
    return longer(minimum(p, VFD_RISE(p->clk), VFD_RISE(p->clk), 0),
                  minimum(p, VFD_RISE(p->din), VFD_FALL(p->din), 0));
}

static int64_t chain_ps(const part *p) {
    const vfd_time link = p->dout && !dout_follows_fall(p)
                              ? delay(p, VFD_RISE(p->clk), VFD_ROLE_SERIAL_OUT, 0) + setup(p)
                              : 0;
    return longer(longer(minimum(p, VFD_RISE(p->clk), VFD_RISE(p->clk), VFD_CHAINED), link),
                  period_ps(p));
}

static int64_t darken_ps(const part *p) {
    return longer(delay(p, p->darkens, VFD_ROLE_DRIVER, VFD_ONLY_RISING),
                  minimum(p, VFD_RISE(p->clk), VFD_RISE(p->latch), 0));
}

static int64_t load_ps(const part *p) {
    return minimum(p, VFD_RISE(p->latch), VFD_FALL(p->latch), 0);
}

static int64_t settle_ps(const part *p) {
    return longer(delay(p, VFD_RISE(p->latch), VFD_ROLE_DRIVER, 0),
                  minimum(p, VFD_FALL(p->latch), VFD_RISE(p->clk), 0));
}

static int64_t light_ps(const part *p) {
    return delay(p, p->lights, VFD_ROLE_DRIVER, VFD_ONLY_FALLING);
}

vfd_time shortest_period(const vfd_chip *chip) {
    const part p = part_at(chip, VFD_VCC_DEFAULT_MV);
    const vfd_time clock = minimum(&p, VFD_RISE(p.clk), VFD_RISE(p.clk), 0);
    const vfd_edges osc = VFD_RISE(chip->oscillator.pin);
    return osc && minimum(&p, osc, osc, 0) < clock ? minimum(&p, osc, osc, 0) : clock;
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

static const struct {
    const char *name;
    int64_t (*value)(const part *p);
    const char *meaning;
} times[] = {
    {"HIGH_PS", high_ps, "The clock's high time, which is also the hold time if din changes as it falls."},
    {"LOW_PS", low_ps, "Its low time, which is then also the setup time."},
    {"PERIOD_PS", period_ps, "Its period."},
    {"CHAIN_PS", chain_ps, "Its period in a chain."},
    {"DARKEN_PS", darken_ps, "From blanking, and from the last clock, to the latch pulse."},
    {"LOAD_PS", load_ps, "The latch pulse."},
    {"SETTLE_PS", settle_ps, "From the latch pulse until the outputs have settled and the clock may run."},
    {"LIGHT_PS", light_ps, "From the end of blanking until the outputs are on."},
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
    for (size_t i = 0; i < sizeof times / sizeof *times; i++) {
        begin(times[i].name, "chip, vcc_mv", times[i].meaning);
        EACH_CHIP(chip) {
            const part high = part_at(chip, VFD_VCC_SPLIT_MV),
                       low = part_at(chip, VFD_VCC_SPLIT_MV - 1);
            if (is_controlled(chip))
                choice(chip, by_supply("", times[i].value(&high), times[i].value(&low)).text);
        }
        puts("  0)");
    }
}
