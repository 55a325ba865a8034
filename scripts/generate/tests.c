/* What lets the proofs, the synthesis and the benches take any chip by its name. */
#include "generate.h"

static bool any(const vfd_chip *chip) {
    return chip != NULL;
}

/* A shift register, a transparent latch and a blanking pin. */
static bool is_latch_driver(const vfd_chip *chip) {
    return is_controlled(chip) && chip->transparent;
}

static bool ends_chain(const vfd_chip *chip) {
    return is_controlled(chip) && !vfd_role_port(chip, VFD_ROLE_SERIAL_OUT);
}

static word drivers(const vfd_chip *chip) {
    return words("%u", chip->drivers);
}

static word latch_pin(const vfd_chip *chip) {
    return words("%s", vfd_role_port(chip, VFD_ROLE_LATCH)->name);
}

static word darkness(const vfd_chip *chip) {
    const vfd_port *enable = vfd_role_port(chip, VFD_ROLE_ENABLE);
    return words("%s%s", enable->active_low ? "" : "!", enable->name);
}

static word megahertz(const vfd_chip *chip) {
    const vfd_time period = shortest_period(chip);
    return words("%d", period ? (int)((VFD_NS(1000) + period - 1) / period) : 1);
}

/* Each guaranteed bound of a delay, as NAME.min or NAME.max. */
static word path_bounds(const vfd_chip *chip) {
    word list = {""};
    for (const vfd_limit *row = chip->limits; row->name; row++)
        for (int is_max = 0; is_max < 2; is_max++)
            if (row->outputs && (is_max ? row->max : row->min) &&
                vfd_limit_applies(row, VFD_VCC_DEFAULT_MV))
                list = words("%s%s%s.%s", list.text, *list.text ? " " : "", row->name,
                             is_max ? "max" : "min");
    return list;
}

static void print_array(const char *name, bool (*wanted)(const vfd_chip *),
                        word (*value)(const vfd_chip *), const char *meaning) {
    printf("# %s\n%s%s=(", meaning, value ? "declare -gA " : "", name);
    const char *space = "";
    EACH_CHIP(chip) {
        if (!wanted(chip))
            continue;
        if (value)
            printf("\n    [%s]='%s'", chip->id, value(chip).text);
        else
            printf("%s%s", space, chip->id);
        space = " ";
    }
    puts(value ? "\n)" : ")");
}

void print_test_list(void) {
    puts("# shellcheck shell=bash disable=SC2034");
    print_notice("#");
    print_array("ALL_CHIPS", any, NULL, "Every chip.");
    print_array("CONTROLLED_CHIPS", is_controlled, NULL, "Those that vfd_controller drives.");
    print_array("LATCH_DRIVERS", is_latch_driver, NULL, "Those of them with a transparent latch.");
    print_array("CHAIN_ENDS", ends_chain, NULL, "Those of them with no dout.");
    print_array("CHIP_OUTPUTS", any, drivers, "How many electrodes it drives.");
    print_array("CHIP_MHZ", any, megahertz, "The rate of its fastest pin, rounded up.");
    print_array("CHIP_PATHS", any, path_bounds, "The bounds of its delays.");
    print_array("CHIP_LATCH", is_controlled, latch_pin, "Its latch pin.");
    print_array("CHIP_DARK", is_controlled, darkness, "When it is blanked, in Verilog.");
}

/* Connects a chip to the nets clk, din, load, dout and out, and its enable to `blank` or, where
 * that is active high, to `lit`. */
static void print_connections(const vfd_chip *chip, const char *lit) {
    EACH_PORT(port, chip->inputs) {
        const word net = port->role == VFD_ROLE_CLOCK   ? words("clk")
                         : port->role == VFD_ROLE_DATA  ? words("din")
                         : port->role == VFD_ROLE_LATCH ? words("load")
                         : port->role == VFD_ROLE_ENABLE
                             ? words("%s", port->active_low ? "blank" : lit)
                             : words("%u'd0", port->width);
        printf("%s.%s(%s)", port == chip->inputs ? "" : ", ", port->name, net.text);
    }
    EACH_PORT(port, chip->outputs) {
        const word net = port->role == VFD_ROLE_DRIVER
                             ? words("out[%u:%u]", port->shift + port->width - 1, port->shift)
                         : port->role == VFD_ROLE_SERIAL_OUT ? words("dout")
                                                             : words("%s", port->name);
        printf(",%s.%s(%s)", port == chip->outputs ? "\n          " : " ", port->name, net.text);
    }
}

/* A generate block for each chip, of which CHIP picks one. */
static void print_choice(bool (*wanted)(const vfd_chip *), void (*print)(const vfd_chip *)) {
    fputs("  generate\n    ", stdout);
    EACH_CHIP(chip) {
        if (!wanted(chip))
            continue;
        printf("if (`VFD_CHIP_IS(CHIP, \"%s\")) begin : part\n", chip->id);
        print(chip);
        if (!vfd_role_port(chip, VFD_ROLE_SERIAL_OUT))
            puts("      assign dout = 1'b0;");
        fputs("    end else ", stdout);
    }
    puts("begin : part\n      `VFD_CHIP_REFUSAL refused ();\n    end\n"
         "  endgenerate\nendmodule\n\n`default_nettype wire");
}

static void print_model(const vfd_chip *chip) {
    printf("      %s chip (\n          ", chip->id);
    print_connections(chip, "!blank");
    puts("\n      );");
    if (chip->drivers < 32)
        printf("      assign out[31:%u] = 0;\n", chip->drivers);
}

void print_proof_driver(void) {
    print_notice("//");
    puts("`timescale 1ns / 1ps\n`default_nettype none\n`include \"vfd_limits.vh\"\n\n"
         "// The parts with a transparent latch, behind one set of pins.\n"
         "module proof_latch_driver #(\n    parameter CHIP = \"max6920\"\n) (\n"
         "    input  wire        clk,\n    input  wire        din,\n"
         "    input  wire        load,   // the latch pin, whatever its name\n"
         "    input  wire        blank,  // high: dark, whatever the pin's polarity\n"
         "    output wire        dout,   // 0 if the part has none\n"
         "    output wire [31:0] out     // its drivers in order; 0 above the part's width\n);");
    print_choice(is_latch_driver, print_model);
}

static void print_timed_and_checker(const vfd_chip *chip) {
    const char *vcc = chip->vcc_max_mv ? ", .VCC_MV(VCC_MV)" : "";
    const vfd_port *pwm = vfd_role_port(chip, VFD_ROLE_PWM_OUT);
    if (pwm)
        printf("      wire %s;\n", pwm->name);
    printf("      %s_timed #(.CORNER(CORNER)%s) chip (\n          ", chip->id, vcc);
    print_connections(chip, "blank");
    printf("\n      );\n      %s_checker #(.CHAINED(CHAINED)%s) check (\n          ", chip->id,
           vcc);
    print_connections(chip, "blank");
    puts(", .violations(violations)\n      );");
}

void print_controller_part(void) {
    print_notice("//");
    puts("`timescale 1ps / 1ps\n`default_nettype none\n`include \"vfd_limits.vh\"\n\n"
         "// Any chip that vfd_controller drives, as a timed model with a checker on its pins.\n"
         "module controller_part #(\n    parameter CHIP = \"max6920\",\n"
         "    parameter CORNER = \"max\",\n"
         "    // verilator lint_off UNUSEDPARAM\n    parameter VCC_MV = 5000,\n"
         "    // verilator lint_on UNUSEDPARAM\n    parameter CHAINED = 0,\n"
         "    parameter OUTPUTS = `VFD_CHIP_OUTPUTS(CHIP)\n) (\n"
         "    input  wire               clk,\n    input  wire               din,\n"
         "    input  wire               load,       // the latch pin, whatever its name\n"
         "    input  wire               blank,      // the blanking pin, in its own polarity\n"
         "    output wire               dout,       // 0 if the part has none\n"
         "    output wire [OUTPUTS-1:0] out,        // its drivers in order\n"
         "    output wire [       31:0] violations  // the checker's count\n);");
    print_choice(is_controlled, print_timed_and_checker);
}
