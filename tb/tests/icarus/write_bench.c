/* Writes a board as Verilog: the models on real nets, with checkers beside them. The trace has
 *   o UNIT TIME BITS     a unit's outputs
 *   i UNIT INDEX COUNT   a count from the vfd_tally of the inputs
 *   p UNIT INDEX COUNT   the same of the outputs: the model's, and again the probed ones
 *   v UNIT 0 COUNT       the `violations` port of the model's checker
 *   e 0 0 0              the end */
#include "icarus/icarus.h"
#include <ctype.h>
#include <inttypes.h>

/* What comes before a chip's id in the names of its modules. */
static const char *prefix_of(const vfd_chip *chip) {
    return isdigit((unsigned char)chip->id[0]) ? "chip_" : "";
}

/* The middle of a long chain repeats its second unit, at great cost. */
bool is_checked(const board *b, bench_plan plan, unsigned u) {
    return plan.checkers && (u < 3 || u + 1 == b->unit_count || b->units[u].probed);
}

static void put_ports(FILE *out, const board *b, unsigned u, const char *outputs) {
    const board_unit *unit = &b->units[u];
    const net *n = unit->inputs;
    for (const vfd_port *port = unit->chip->inputs; port->name; port++, n++) {
        fprintf(out, "%s.%s(", n == unit->inputs ? "" : ", ", port->name);
        if (n->kind == NET_HOST) {
            fprintf(out, "host_%s)", n->name);
        } else if (n->kind == NET_LINK) {
            const vfd_port *from = vfd_port_at(b->units[n->unit].chip->outputs, n->shift);
            fprintf(out, "model%u_%s[%u])", n->unit, from->name, n->shift - from->shift);
        } else {
            fprintf(out, "%u'd%" PRIu32 ")", port->width, n->level);
        }
    }
    for (const vfd_port *port = unit->chip->outputs; port->name; port++)
        fprintf(out, ", .%s(%s%u_%s)", port->name, outputs, u, port->name);
}

static void put_nets(FILE *out, const board_unit *unit, unsigned u) {
    for (const vfd_port *port = unit->chip->outputs; port->name; port++) {
        fprintf(out, "  wire [%u:0] model%u_%s, probe%u_%s;\n", port->width - 1, u, port->name, u,
                port->name);
        for (unsigned i = 0; i < port->width; i++)
            if (unit->probed >> (port->shift + i) & 1)
                fprintf(out, "  assign probe%u_%s[%u] = probes[%u][%u];\n", u, port->name, i, u,
                        port->shift + i);
    }
}

static void put_vcc(FILE *out, const board_unit *unit) {
    if (unit->chip->vcc_max_mv)
        fprintf(out, ", .VCC_MV(%u)", unit->vcc_mv);
}

static void put_model(FILE *out, const board *b, unsigned u, vfd_corner corner) {
    const vfd_chip *chip = b->units[u].chip;
    fprintf(out, "\n  %s%s", prefix_of(chip), chip->id);
    if (corner != VFD_CORNER_ZERO) {
        fprintf(out, "_timed #(.CORNER(\"%s\")", corner_names[corner]);
        put_vcc(out, &b->units[u]);
        fputc(')', out);
    }
    fprintf(out, " u%u (", u);
    put_ports(out, b, u, "model");
    fprintf(out, ");\n  wire [%d:0] all%u = 0", VFD_OUTPUT_BITS - 1, u);
    for (const vfd_port *port = chip->outputs; port->name; port++)
        fprintf(out, " | model%u_%s << %u", u, port->name, port->shift);
    fprintf(out,
            ";\n  initial wait (trace) forever begin $fstrobe(trace, \"o %u %%0d %%b\", $time, "
            "all%u); @(all%u); end\n",
            u, u, u);
}

static void put_counts(FILE *out, const char *checker, unsigned u, const board_unit *unit,
                       bool paths) {
    unsigned count = 0;
    for (const vfd_limit *limit = unit->chip->limits; limit->name; limit++)
        count += (limit->outputs != 0) == paths && vfd_limit_applies(limit, unit->vcc_mv);
    for (unsigned i = 0; i <= 2 * count; i++)
        fprintf(out,
                "    $fstrobe(trace, \"%c %u %u %%0d\", %s%u.core.check_%s.tally.found[%u]);\n",
                paths ? 'p' : 'i', u, i, checker, u, paths ? "outputs" : "inputs", i);
}

static void put_checker(FILE *out, const board *b, unsigned u, const char *outputs, bool delays) {
    const vfd_chip *chip = b->units[u].chip;
    const vfd_inputs linked = board_linked(&b->units[u]);
    const vfd_inputs chained = vfd_port_find(chip->outputs, "dout") ? linked & VFD_DIN : 0;
    const vfd_inputs autoload = chip == &vfd_ds8187 ? linked & VFD_LOAD : 0;
    fprintf(out, "  %s%s_checker #(.CHECK_DELAYS(%d)%s%s", prefix_of(chip), chip->id, delays,
            chained ? ", .CHAINED(1)" : "", autoload ? ", .AUTOLOAD(1)" : "");
    put_vcc(out, &b->units[u]);
    fprintf(out, ") %s%u (", outputs, u);
    put_ports(out, b, u, outputs);
    fputs(");\n", out);
    if (linked != (chained | autoload))
        fprintf(out, "  defparam %s%u.core.LINKED = %" PRIu32 ";\n", outputs, u, linked);
}

static void put_checkers(FILE *out, const board *b, unsigned u, vfd_corner corner) {
    put_checker(out, b, u, "model", corner != VFD_CORNER_ZERO);
    fputs("  initial @(settled) begin\n", out);
    put_counts(out, "model", u, &b->units[u], false);
    put_counts(out, "model", u, &b->units[u], true);
    fprintf(out, "    $fstrobe(trace, \"v %u 0 %%0d\", model%u.violations);\n  end\n", u, u);
    if (!b->units[u].probed)
        return;
    put_checker(out, b, u, "probe", true);
    fputs("  initial @(ended) begin\n", out);
    put_counts(out, "probe", u, &b->units[u], true);
    fputs("  end\n", out);
}

static bool acts_on_a_rise(const board *b, const host_pin *pin) {
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++) {
        const net *n = unit->inputs;
        for (const vfd_port *port = unit->chip->inputs; port->name; port++, n++)
            if (n->kind == NET_HOST && n->shift == pin->shift &&
                (port->role == VFD_ROLE_CLOCK || port->role == VFD_ROLE_OSCILLATOR ||
                 port->role == VFD_ROLE_SYNC ||
                 (port->role == VFD_ROLE_LATCH && !unit->chip->transparent)))
                return true;
    }
    return false;
}

/* Icarus calls x to 1 a rising edge, but settles constants before any process waits for one. The
 * other pins do start at x, so that an `always @*` that reads them runs once. */
static void put_host_pin(FILE *out, const board *b, const host_pin *pin, host_levels high) {
    if ((high >> pin->shift & 1) && acts_on_a_rise(b, pin))
        fprintf(out, "  wire host_%s = host[%u] !== 1'b0;\n", pin->name, pin->shift);
    else
        fprintf(out, "  wire [%u:0] host_%s = host[%u+:%u];\n", pin->width - 1, pin->name,
                pin->shift, pin->width);
}

void write_bench(FILE *out, const board *b, bench_plan plan) {
    vfd_inputs linked = 0;
    for (unsigned u = 0; u < b->unit_count; u++)
        linked |= board_linked(&b->units[u]);
    fprintf(out,
            "`timescale 1ps / 1ps\n"
            "module bench;\n"
            "  localparam UNITS = %u, SETTLING_TIME = %" PRId64 ", LINKS = %d;\n"
            "  `include \"player.vh\"\n\n",
            b->unit_count, SETTLING_TIME, linked != 0);
    for (const host_pin *pin = b->pins; pin < b->pins + b->pin_count; pin++)
        put_host_pin(out, b, pin, plan.high_at_first);
    for (unsigned u = 0; u < b->unit_count; u++)
        put_nets(out, &b->units[u], u);
    for (unsigned u = 0; u < b->unit_count; u++) {
        put_model(out, b, u, plan.corner);
        if (is_checked(b, plan, u))
            put_checkers(out, b, u, plan.corner);
    }
    fputs("endmodule\n", out);
}
