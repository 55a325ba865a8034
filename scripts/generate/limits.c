/* rtl/vfd_limits.vh: each figure as a macro, and the tables that tb/verilog runs on. */
#include "generate.h"
#include "tools/verilog/tables.h"
#include <string.h>

static void define(const vfd_chip *chip, const char *name, const char *suffix) {
    printf("`define VFD_%s_%s%s", upper(chip->id).text, upper(name).text, suffix);
}

static void figure(const vfd_chip *chip, const char *name, const char *suffix, int64_t high_vcc,
                   int64_t low_vcc) {
    if (!high_vcc)
        return;
    define(chip, name, suffix);
    printf("%s %s\n", high_vcc == low_vcc ? "" : "(vcc_mv)", by_supply("", high_vcc, low_vcc).text);
}

static const vfd_limit *at_low_vcc(const vfd_chip *chip, const vfd_limit *high) {
    const vfd_limit *low = chip->limits;
    while (strcmp(low->name, high->name) != 0 || !vfd_limit_applies(low, VFD_VCC_SPLIT_MV - 1))
        low++;
    return low;
}

static void print_limit(const vfd_chip *chip, const vfd_limit *high) {
    static const char *const corners[] = {
        [VFD_CORNER_MIN] = "_AT_MIN", [VFD_CORNER_TYP] = "_AT_TYP", [VFD_CORNER_MAX] = "_AT_MAX"};
    const vfd_limit *low = at_low_vcc(chip, high);

    define(chip, high->name, "_TEXT");
    printf(" \"%s\"\n", high->text);
    figure(chip, high->name, "_MIN", high->min, low->min);
    figure(chip, high->name, "_MAX", high->max, low->max);
    for (vfd_corner c = VFD_CORNER_MIN; high->outputs && c <= VFD_CORNER_MAX; c++)
        figure(chip, high->name, corners[c], vfd_path_delay(high, c), vfd_path_delay(low, c));
}

static void print_row_layout(void) {
    static const struct {
        const char *name;
        unsigned bits;
    } fields[] = {
        {"AT_MAX", 32},
        {"AT_TYP", 32},
        {"AT_MIN", 32},
        {"MAX", 32},
        {"MIN", 32},
        {"FLAGS", 9},
        {"OUTPUTS", 36},
        {"LOW", 6},
        {"HIGH", 6},
        {"TO", 12},
        {"FROM", 12},
        {"TEXT", 8 * ROW_TEXT_SIZE},
        {"NAME", 8 * ROW_NAME_SIZE},
    };
    static const struct {
        const char *name;
        unsigned flag;
    } flags[] = {
        {"NEXT", VFD_NEXT},
        {"WHEN_FROM", VFD_WHEN_FROM},
        {"WHEN_TO", VFD_WHEN_TO},
        {"CHAINED", VFD_CHAINED},
        {"ADVISORY", VFD_ADVISORY},
        {"ONLY_RISING", VFD_ONLY_RISING},
        {"ONLY_FALLING", VFD_ONLY_FALLING},
    };
    puts(
        "\n// The tables that tb/verilog runs on. A row is a vfd_limit "
        "(cmodel/include/vfd/limit.h), and\n"
        "// pins have their places from pins.h. In a set of edges, the falls are above the rises.");
    unsigned at = 0;
    for (size_t i = 0; i < sizeof fields / sizeof *fields; at += fields[i++].bits)
        printf("`define VFD_ROW_%s %u+:%u\n", fields[i].name, at, fields[i].bits);
    printf("`define VFD_ROW_BITS %u\n", at);
    puts("// An interval has no delays, and keeps its leeways in their place.\n"
         "`define VFD_ROW_MIN_LEEWAY `VFD_ROW_AT_MIN\n`define VFD_ROW_MAX_LEEWAY `VFD_ROW_AT_MAX");
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++)
        printf("`define VFD_FLAG_%s %d\n", flags[i].name, __builtin_ctz(flags[i].flag));
}

/* These are here so that tb/verilog needs no second header. */
static void print_simulator_traits(void) {
    puts("\n// A checker's port for a chip's output, whether the simulator runs delays, and the "
         "pulls.\n"
         "`ifndef VERILATOR\n"
         "`define VFD_PROBE wire\n"
         "`define VFD_HAS_DELAYS\n"
         "`define VFD_LOW_IF_OPEN(pin) (pin === 1'bz ? 1'b0 : pin)\n"
         "`define VFD_HIGH_IF_OPEN(pin) (pin === 1'bz ? 1'b1 : pin)\n"
         "`else\n"
         "`define VFD_LOW_IF_OPEN(pin) pin\n"
         "`define VFD_HIGH_IF_OPEN(pin) pin\n"
         "`ifndef VFD_PROBE\n"
         "`define VFD_PROBE tri1\n"
         "`define VFD_PROBE_PULLED_UP\n"
         "`endif\n"
         "`ifdef VERILATOR_TIMING\n"
         "`define VFD_HAS_DELAYS\n"
         "`endif\n"
         "`endif");
}

static void print_table(const vfd_chip *chip, const char *name, bool paths) {
    unsigned rows = 0;
    define(chip, name, chip->vcc_max_mv ? "S(vcc_mv) {" : "S {");
    for (const vfd_limit *limit = chip->limits; limit->name; limit++) {
        if (vfd_limit_applies(limit, VFD_VCC_SPLIT_MV) && (limit->outputs != 0) == paths) {
            puts(rows++ ? ", \\" : " \\");
            const vfd_limit *low = at_low_vcc(chip, limit);
            if (!fits_a_row(limit) || !fits_a_row(low) || strlen(limit->text) > ROW_TEXT_SIZE)
                give_up("the %s's %s is too long for a table's row", chip->id, limit->name);
            print_row(limit, low);
        }
    }
    puts("}");
    figure(chip, name, "_COUNT", rows, rows);
}

/* The default of a PATTERN parameter. */
static void print_pattern(const vfd_chip *chip) {
    define(chip, "pattern", " {");
    for (unsigned i = 0; i < chip->drivers; i++)
        printf("%s6'd%u", i ? ", " : "", chip->matrix[i]);
    puts("}");
}

void print_limits(void) {
    print_notice("//");
    puts(
        "// The datasheets' timing, in picoseconds.\n"
        "//   _MIN, _MAX                 a guaranteed bound; a frequency is given as its period\n"
        "//   _AT_MIN, _AT_TYP, _AT_MAX  a path's delay at that corner\n"
        "//   _ALLOWANCE                 how long an output may take where no delay is guaranteed\n"
        "// No include guard: Icarus 11 crashes when a module found through -y inherits a macro "
        "that\n"
        "// takes arguments.");
    EACH_CHIP(chip) {
        putchar('\n');
        figure(chip, "vcc", "_MIN_MV", chip->vcc_min_mv, chip->vcc_min_mv);
        figure(chip, "vcc", "_MAX_MV", chip->vcc_max_mv, chip->vcc_max_mv);
        for (const vfd_limit *limit = chip->limits; limit->name; limit++)
            if (vfd_limit_applies(limit, VFD_VCC_SPLIT_MV))
                print_limit(chip, limit);
        EACH_PORT(port, chip->outputs)
            figure(chip, port->name, "_ALLOWANCE", port->allowance, port->allowance);
        if (chip->mask_option)
            print_pattern(chip);
    }
    print_controller_macros();
    print_row_layout();
    print_simulator_traits();
    EACH_CHIP(chip) {
        putchar('\n');
        print_table(chip, "interval", false);
        print_table(chip, "path", true);
    }
}
