#include "tools/export/model.h"
#include "bench/board.h"
#include "bench/chip_file/chip_file.h"
#include "io/own_rtl.h"
#include "io/strings.h"
#include "tools/export/names.h"
#include "tools/export/plan.h"
#include "tools/verilog/private_copy.h"
#include "tools/verilog/tables.h"
#include "tools/verilog/wrappers.h"
#include <glib.h>

#define GENERIC_MODEL "vfd_shift_driver"
#define MODEL_NAMES                                                                                \
    "in_order unused_dout n reversed" /* those inside the module that is printed here */

/* With the suffixes of the modules that are named after it, a name stays within Verilator's 127. */
enum { LONGEST_MODULE_NAME = 100 };

static bool check_ports(const wrapper *w, const vfd_port *ports, error *err) {
    EACH_PORT(port, ports) {
        const bool taken = name_place(WRAPPER_NAMES " " MODEL_NAMES, port->name) >= 0 ||
                           strcmp(port->name, w->name) == 0;
        const char *fault = taken ? NAME_IS_TAKEN : name_fault(port->name);
        if (fault)
            return fail(err, "the %s's pin '%s' %s: rename it in the chip file", w->chip->id,
                        port->name, fault);
    }
    return true;
}

static bool check_chip(const wrapper *w, error *err) {
    for (const vfd_limit *row = w->chip->limits; row->name; row++)
        if (!fits_a_row(row))
            return fail(
                err,
                "the %s's limit %s is too long for a Verilog checker, which times 4 ms at most",
                w->chip->id, row->name);
    return check_ports(w, w->chip->inputs, err) && check_ports(w, w->chip->outputs, err);
}

static void print_ports(const wrapper *w) {
    printf("// The %s, with no delays. It can be synthesized.\nmodule %s (\n",
           upper(w->chip->id).text, w->name);
    EACH_PORT(port, w->chip->inputs)
        printf("    input  wire %s,%s\n", port->name,
               port->role != VFD_ROLE_CLEAR ? ""
               : port->active_low           ? "  // tie it high if it is not used"
                                            : "  // tie it low if it is not used");
    EACH_PORT(port, w->chip->outputs)
        printf("    output wire %s%s%s\n", port_range(port).text, port->name,
               port[1].name ? "," : "  // 1: on\n);");
}

/* A pin that the chip lacks is active high, and is tied to the level at which it does nothing. */
static bool active_level(const vfd_chip *chip, vfd_role role) {
    return !vfd_role_active(chip, role).low;
}

static const char *pin_or(const vfd_chip *chip, vfd_role role, const char *otherwise) {
    const vfd_port *port = vfd_role_port(chip, role);
    return port ? port->name : otherwise;
}

static void print_file_chip(const wrapper *w) {
    const vfd_chip *chip = w->chip;
    const vfd_port *out = vfd_role_port(chip, VFD_ROLE_DRIVER);
    const word core = words("%s_" GENERIC_MODEL, w->name);
    print_ports(w);
    if (!vfd_role_port(chip, VFD_ROLE_SERIAL_OUT))
        puts("  wire unused_dout;");
    if (chip->matrix)
        printf("  wire [%u:0] in_order;\n  genvar n;\n  generate\n"
               "    for (n = 0; n < %u; n = n + 1) begin : reversed\n"
               "      assign %s[%u-n] = in_order[n];\n    end\n  endgenerate\n",
               out->width - 1, out->width, out->name, out->first + out->width - 1);
    printf(
        "  %s #(\n      .WIDTH(%u), .CLOCK_LEVEL(1'b%d), .DOUT_LEVEL(1'b%d), .LATCH_LEVEL(1'b%d), "
        ".LATCH_ON_EDGE(1'b%d),\n      .ENABLE_LEVEL(1'b%d), .CLEAR_LEVEL(1'b%d)\n",
        core.text, chip->stages, active_level(chip, VFD_ROLE_CLOCK),
        vfd_dout_edge(chip) == VFD_RISE(VFD_CLK), active_level(chip, VFD_ROLE_LATCH),
        !chip->transparent, active_level(chip, VFD_ROLE_ENABLE),
        active_level(chip, VFD_ROLE_CLEAR));
    printf("  ) core (\n      .clk(%s), .din(%s), .latch(%s), .enable(%s), .clear(%s), .dout(%s), "
           ".out(%s)\n  );\nendmodule\n\n// A copy of rtl/generic.\n",
           pin_or(chip, VFD_ROLE_CLOCK, ""), pin_or(chip, VFD_ROLE_DATA, ""),
           pin_or(chip, VFD_ROLE_LATCH, "1'b1"), pin_or(chip, VFD_ROLE_ENABLE, "1'b1"),
           pin_or(chip, VFD_ROLE_CLEAR, "1'b0"), pin_or(chip, VFD_ROLE_SERIAL_OUT, "unused_dout"),
           chip->matrix ? "in_order" : out->name);
}

static bool print_modules(const wrapper *w, error *err) {
    const char *model = is_from_file(w->chip) ? GENERIC_MODEL : w->chip->id;
    g_autofree char *rtl = find_own_rtl();
    if (!rtl || !has_model(rtl, model))
        return fail(err, "cannot find %s.v in a folder rtl/ that came with this program", model);
    puts("// Written by vfdsim export --model. Compile it with rtl/ on the include path, and\n"
         "// tb/verilog/ as a library.\n"
         "// verilator lint_off DECLFILENAME\n// verilator lint_off MULTITOP\n" WRAPPERS_BEGIN);
    if (is_from_file(w->chip))
        print_file_chip(w);
    print_private_copy(
        rtl, model, is_from_file(w->chip) ? words("%s_%s", w->name, model).text : w->name, w->name);
    puts("\n`ifndef SYNTHESIS");
    print_timed(w);
    putchar('\n');
    print_checker(w);
    puts("`endif\n" WRAPPERS_END);
    return true;
}

static bool export_unit(const board_unit *unit, const char *name, error *err) {
    const char *id = unit->chip->id;
    const word own = words("%s%s", g_ascii_isdigit(*id) ? "chip_" : "", id);
    const wrapper w = {unit->chip, name ? name : own.text, name ? name : own.text, unit->vcc_mv};
    const char *fault = strlen(w.name) > LONGEST_MODULE_NAME ? "is too long" : name_fault(w.name);
    if (fault)
        return name ? fail(err, "--module: '%.200s' %s", name, fault)
                    : fail(err, "the id '%s' %s: give another name with --module NAME", id, fault);
    return check_chip(&w, err) && print_modules(&w, err);
}

bool export_model(const char *chip, const char *name, unsigned vcc_mv, error *err) {
    board b = {0};
    const bool ok = board_add(&b, chip, 1, err) && board_finish(&b, vcc_mv, err) &&
                    plan_check_supply(b.units->chip, vcc_mv, err) &&
                    export_unit(b.units, name, err);
    board_free(&b);
    return ok;
}
