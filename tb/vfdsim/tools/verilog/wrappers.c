#include "tools/verilog/wrappers.h"
#include "bench/chip_file/chip_file.h"
#include "tools/verilog/tables.h"
#include <inttypes.h>
#include <stdio.h>

enum { INPUT_BITS = 19 }; /* of vfd_checker */

static bool can_be_chained(const vfd_chip *chip) {
    for (const vfd_limit *row = chip->limits; row->name; row++)
        if (row->flags & VFD_CHAINED)
            return true;
    return vfd_role_port(chip, VFD_ROLE_SERIAL_OUT);
}

/* Its latch pin clears the register, so a dout on that pin ends its own pulse. */
static bool can_autoload(const vfd_chip *chip) {
    return chip->shifts.low & vfd_role_pins(chip, VFD_ROLE_LATCH);
}

static void begin_module(const wrapper *w, const char *kind, const char *purpose) {
    printf("// The %s%s. See docs/reference/checkers.md.\nmodule %s_%s #(\n",
           upper(w->chip->id).text, purpose, w->name, kind);
}

typedef struct {
    bool wanted;
    word declaration;
    const char *meaning;
} parameter;

static parameter supply(const wrapper *w) {
    return (parameter){w->chip->vcc_max_mv, words("VCC_MV = %u", w->vcc_mv), "logic supply, mV"};
}

static parameter pattern(const vfd_chip *chip) {
    return (parameter){
        chip->mask_option,
        words("[%u*6-1:0] PATTERN = `VFD_%s_PATTERN", chip->drivers, upper(chip->id).text),
        "the mask option"};
}

static void print_parameters(const parameter *list, size_t count) {
    while (!list[count - 1].wanted)
        count--;
    for (size_t i = 0; i < count; i++)
        if (list[i].wanted)
            printf("    parameter %-22s  // %s\n",
                   words("%s%s", list[i].declaration.text, i + 1 < count ? "," : "").text,
                   list[i].meaning);
    puts(") (");
}

word port_range(const vfd_port *port) {
    return port->width > 1 ? words("[%u:%u] ", port->first + port->width - 1, port->first)
                           : words("%s", "");
}

static word slice(const char *bus, const vfd_port *port) {
    return port->width > 1 ? words("%s[%u:%u]", bus, port->shift + port->width - 1, port->shift)
                           : words("%s[%u]", bus, port->shift);
}

static bool is_high_if_open(const vfd_port *port) {
    return port->role == VFD_ROLE_CLEAR && port->active_low;
}

static bool is_low_if_open(const vfd_chip *chip, const vfd_port *port) {
    return (chip->optional | chip->electrical->pulled_low) & vfd_port_mask(port) &&
           !is_high_if_open(port);
}

/* Verilator has no z to test an input for, so there the port has a pull-up, as a probe does. */
static void print_input(const vfd_port *port, const char *comment) {
    if (is_high_if_open(port))
        printf("    input  `VFD_PROBE %s,  // high if left open\n", port->name);
    else
        printf("    input  wire %s%s,%s\n", port_range(port).text, port->name, comment);
}

/* A checker warns of an open pin whose pull-up is only inferred, and so must see its z. */
typedef enum { FOR_MODEL, FOR_CHECKER } pin_use;

/* An input as the chip sees it. */
static word pin(const vfd_chip *chip, const vfd_port *port, pin_use use) {
    if (is_high_if_open(port) ||
        (use == FOR_MODEL && chip->electrical->pulled_high & vfd_port_mask(port)))
        return words("`VFD_HIGH_IF_OPEN(%s)", port->name);
    return is_low_if_open(chip, port) && port->width == 1
               ? words("`VFD_LOW_IF_OPEN(%s)", port->name)
               : words("%s", port->name);
}

/* The ports in `wanted` as one word of `bits`, each in its place. */
static void print_word(const vfd_chip *chip, const vfd_port *ports, unsigned bits, uint64_t wanted,
                       pin_use use) {
    for (const char *comma = "{"; bits; comma = ", ") {
        unsigned gap = 0;
        while (gap < bits &&
               !(vfd_port_at(ports, bits - 1 - gap) && wanted >> (bits - 1 - gap) & 1))
            gap++;
        const vfd_port *port = vfd_port_at(ports, bits - 1);
        printf("%s%s", comma,
               gap                     ? words("%u'd0", gap).text
               : ports == chip->inputs ? pin(chip, port, use).text
                                       : port->name);
        bits -= gap ? gap : port->width;
    }
    putchar('}');
}

/* The model drives the bus `ideal`. Its inputs come from the bus `from`, or else from the ports. */
static void print_model(const wrapper *w, const char *from) {
    const vfd_chip *chip = w->chip;
    if (chip->vcc_max_mv)
        printf("  generate\n    if (VCC_MV < %u || VCC_MV > %u) begin : refuse\n"
               "      VCC_MV_must_be_%u_to_%u error ();\n    end\n  endgenerate\n\n",
               chip->vcc_min_mv, chip->vcc_max_mv, chip->vcc_min_mv, chip->vcc_max_mv);
    printf("  // verilator lint_off UNUSEDSIGNAL\n  wire [%d:0] %s;\n"
           "  // verilator lint_on UNUSEDSIGNAL\n  wire [%d:0] ideal;\n  %s %smodel (\n     ",
           (from ? INPUT_BITS : VFD_OUTPUT_BITS) - 1, from ? from : "delayed", VFD_OUTPUT_BITS - 1,
           w->model, chip->mask_option ? "#(.PATTERN(PATTERN)) " : "");
    EACH_PORT(port, chip->inputs)
        printf(" .%s(%s),", port->name,
               from ? slice(from, port).text : pin(chip, port, FOR_MODEL).text);
    fputs("\n     ", stdout);
    EACH_PORT(port, chip->outputs)
        printf(" .%s(%s)%s", port->name, slice("ideal", port).text,
               port[1].name ? "," : "\n  );\n");
    for (vfd_port gap = {0}; gap.shift < VFD_OUTPUT_BITS; gap.shift += gap.width + 1) {
        for (gap.width = 0; gap.shift + gap.width < VFD_OUTPUT_BITS &&
                            !vfd_port_at(chip->outputs, gap.shift + gap.width);)
            gap.width++;
        if (gap.width)
            printf("  assign %s = 0;\n", slice("ideal", &gap).text);
    }
    putchar('\n');
}

static void print_table(const vfd_chip *chip, const char *name) {
    const word id = upper(chip->id);
    if (is_from_file(chip))
        printf("      .%s_COUNT(%s_COUNT), .%sS(%sS[%s_COUNT*`VFD_ROW_BITS-1:0])", name, name, name,
               name, name);
    else
        printf("      .%s_COUNT(`VFD_%s_%s_COUNT), .%sS(`VFD_%s_%sS%s)", name, id.text, name, name,
               id.text, name, chip->vcc_max_mv ? "(VCC_MV)" : "");
}

/* What vfd_checker must know of the pins. */
static void print_pin_facts(const wrapper *w) {
    const vfd_chip *chip = w->chip;
    const vfd_port *drivers = vfd_role_port(chip, VFD_ROLE_DRIVER);
    const vfd_inputs clock = vfd_role_pins(chip, VFD_ROLE_CLOCK);
    vfd_outputs outputs = 0;
    EACH_PORT(port, chip->outputs)
        outputs |= vfd_port_mask(port);
    EACH_PORT(port, chip->outputs)
        if (port->allowance)
            printf("      .%s_ALLOWANCE(%" PRId64 "),\n",
                   port->role == VFD_ROLE_DRIVER       ? "OUT"
                   : port->role == VFD_ROLE_SERIAL_OUT ? "DOUT"
                                                       : "PWM_OUT",
                   port->allowance);
    printf("      .DRIVERS(%u), .ANODES(%u), .FIRST(%u), .OPTIONAL(19'o%" PRIo32 "),\n",
           chip->drivers, drivers->width < chip->drivers ? drivers->width : 0, drivers->first,
           chip->optional);
    printf("      .OUTPUTS(36'h%" PRIx64 "), .STROBES(19'o%" PRIo32 "), .DOUT_NEEDS(19'o%" PRIo32
           "),\n",
           outputs,
           clock | vfd_role_pins(chip, VFD_ROLE_LATCH) | vfd_role_pins(chip, VFD_ROLE_SYNC),
           clock | vfd_role_pins(chip, VFD_ROLE_DATA) | chip->shifts.high | chip->shifts.low);
    fputs("      .PIN_NAMES({", stdout);
    bool begun = false;
    for (unsigned bit = VFD_LOGIC_BITS + 1; bit--;) {
        const vfd_port *port = vfd_port_at(chip->inputs, bit);
        if ((begun = begun || port))
            printf("\"%-12.12s\"%s", port ? port->name : "", bit ? ", " : "}),\n");
    }
    if (vfd_role_edges(chip, VFD_ROLE_CLOCK) == VFD_FALL(clock))
        puts("      .CLOCKS(19'o0),");
    if (chip->electrical->pulled_high)
        printf("      .PULLED_HIGH(19'o%" PRIo32 "),\n", chip->electrical->pulled_high);
    if (vfd_role_port(chip, VFD_ROLE_CLEAR))
        printf("      .CLEARS(12'o%04o),\n", vfd_role_edges(chip, VFD_ROLE_CLEAR));
    printf("      .MODULE(\"%s_checker\"), .LATCH(19'o%" PRIo32 "),\n", w->name,
           vfd_role_pins(chip, VFD_ROLE_LATCH));
    printf("      .LINKED({3'd0, %s, %s, 1'b0}),\n", can_autoload(chip) ? "AUTOLOAD != 0" : "1'b0",
           can_be_chained(chip) ? "CHAINED != 0" : "1'b0");
}

/* Verilator keeps these drivers inside the checker, and lets a user's own win over them.
 * No lint_save here or in the copy: two in one file make Verilator 5.032 corrupt the text. */
static void print_pulls(const vfd_chip *chip) {
    puts("  // verilator lint_off UNUSEDSIGNAL\n  wire pull_low;\n  // verilator lint_on "
         "UNUSEDSIGNAL\n"
         "`ifdef VFD_PROBE_PULLED_UP\n"
         "  // These show which ports are open. They do not reach your nets.\n"
         "  // verilator lint_off ASSIGNIN\n"
         "  // verilator lint_off MULTIDRIVEN");
    EACH_PORT(port, chip->outputs)
        printf("  assign %s = pull_low ? %u'b0 : %u'bz;\n", port->name, port->width, port->width);
    puts("  // verilator lint_on ASSIGNIN\n  // verilator lint_on MULTIDRIVEN\n`endif\n");
}

void print_checker(const wrapper *w) {
    const vfd_chip *chip = w->chip;
    const parameter parameters[] = {
        supply(w),
        {can_be_chained(chip), {"CHAINED = 0"}, "1: another chip's dout drives din"},
        {can_autoload(chip), {"AUTOLOAD = 0"}, "1: a dout drives load"},
        {true, {"CHECK_DELAYS = 1"}, "0: the outputs have no delays, so check only their values"},
        {true, {"STOP_ON_VIOLATION = 0"}, "1: the first violation ends the simulation"},
        {true, {"MESSAGES = 10"}, "the most to print for each limit"},
        pattern(chip),
        {true, {"STRICT = 0"}, "1: warnings count, as does a clock or latch that has yet to move"},
        {true, {"FROM_NS = 0"}, "nothing is judged before this time, ns"},
    };
    begin_module(w, "checker", "'s checker: it watches the pins, and drives none");
    print_parameters(parameters, sizeof parameters / sizeof *parameters);
    EACH_PORT(port, chip->inputs)
        print_input(port, is_low_if_open(chip, port) ? "  // low if left open" : "");
    puts("    // verilator lint_off MULTIDRIVEN");
    EACH_PORT(port, chip->outputs)
        printf("    input  `VFD_PROBE %s%s,  // not checked if left open\n", port_range(port).text,
               port->name);
    puts("    // verilator lint_on MULTIDRIVEN\n"
         "    output wire [31:0] violations  // how many so far\n);");
    if (is_from_file(chip)) {
        print_local_table(chip, false);
        print_local_table(chip, true);
    }
    print_model(w, "in");
    print_pulls(chip);
    puts("  // vfdsim looks for this name in a dump, and then checks no delays either.\n"
         "  generate\n"
         "    if (CHECK_DELAYS == 0) begin : values_only\n"
         "      reg unused = 1'b1;\n"
         "    end\n"
         "  endgenerate\n");

    puts("  vfd_checker #(");
    print_table(chip, "INTERVAL");
    puts(",");
    print_table(chip, "PATH");
    puts(",");
    print_pin_facts(w);
    fputs("      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), "
          ".MESSAGES(MESSAGES),\n      .STRICT(STRICT), .FROM_NS(FROM_NS)\n  ) core (\n      "
          ".inputs(",
          stdout);
    print_word(chip, chip->inputs, INPUT_BITS, UINT64_MAX, FOR_CHECKER);
    fputs("),\n      .outputs(", stdout);
    print_word(chip, chip->outputs, VFD_OUTPUT_BITS, UINT64_MAX, FOR_CHECKER);
    puts("),\n      .model_inputs(in), .model_outputs(ideal), .violations(violations), "
         ".pull_low(pull_low)\n  );");
    puts("endmodule");
}

void print_timed(const wrapper *w) {
    const vfd_chip *chip = w->chip;
    const parameter parameters[] = {
        {true, {"CORNER = \"typ\""}, "\"min\", \"typ\" or \"max\""}, supply(w), pattern(chip)};
    begin_module(w, "timed", " with its datasheet's delays, for simulation only");
    print_parameters(parameters, sizeof parameters / sizeof *parameters);
    EACH_PORT(port, chip->inputs)
        print_input(port, "");
    EACH_PORT(port, chip->outputs)
        printf("    output wire %s%s%s\n", port_range(port).text, port->name,
               port[1].name ? "," : "\n);");
    if (is_from_file(chip))
        print_local_table(chip, true);
    print_model(w, NULL);

    puts("  vfd_delay #(\n      .CORNER(CORNER),");
    print_table(chip, "PATH");
    fputs("\n  ) paths (\n      .inputs(", stdout);
    print_word(chip, chip->inputs, VFD_LOGIC_BITS, ~(uint64_t)chip->oscillator.pin, FOR_MODEL);
    puts("),\n      .ideal(ideal), .delayed(delayed)\n  );");
    EACH_PORT(port, chip->outputs)
        printf("  assign %s = %s;\n", port->name, slice("delayed", port).text);
    puts("endmodule");
}
