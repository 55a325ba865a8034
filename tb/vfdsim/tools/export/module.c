#include "tools/export/module.h"
#include "io/memory.h"
#include "io/strings.h"
#include "tools/export/names.h"
#include "tools/export/parameters.h"
#include <string.h>
#include <sys/param.h>

/* The instances that a signal goes to. */
enum { DISPLAY = 1, REGISTERS = 2, WISHBONE = 4, AXI = 8, BUSES = WISHBONE | AXI };
/* Ranges that depend on the tube. */
static const char ADDRESS[] = "address", SHAPE[] = "shape";

/* One that joins two instances is a net, unless it is `outer`. Any other is a port. */
static const struct signal {
    const char *direction, *range, *name;
    unsigned users, extra; /* without its extra, an input is tied low */
    const char *comment;
    bool outer;
} signals[] = {
    /* clang-format off */
    {"input", "", "clk", DISPLAY | REGISTERS | AXI, .comment = "system clock, CLK_HZ", .outer = true},
    {"input", "", "rst", DISPLAY | REGISTERS | AXI, .comment = "synchronous, active high; it may be tied low", .outer = true},
    {"input", "", "wr_en", DISPLAY | REGISTERS, .comment = "high: write to the place at wr_addr"},
    {"input", ADDRESS, "wr_addr", DISPLAY | REGISTERS, .comment = "0 is the leftmost digit"},
    {"input", "[7:0]", "wr_char", DISPLAY | REGISTERS, .comment = "ASCII, and the decimal point in bit 7"},
    {"input", "", "wr_raw", DISPLAY | REGISTERS, WITH_RAW, .comment = "high: write wr_segments, not wr_char"},
    {"input", SHAPE, "wr_segments", DISPLAY | REGISTERS, WITH_RAW, .comment = "from a, or the top left dot, in bit 0 to the point"},
    {"input", "[7:0]", "wr_dim", DISPLAY | REGISTERS, WITH_DIM, .comment = "this digit: 0 as bright as the tube, to 255 dark"},
    {"input", "", "hold", DISPLAY | REGISTERS, WITH_HOLD, .comment = "high: keep writes back, to show them together"},
    {"input", "[7:0]", "brightness", DISPLAY | REGISTERS, .comment = "0 dark to 255 full"},
    {"output", "", "frame", DISPLAY | REGISTERS, .comment = "high for a cycle as each scan starts"},

    {"input", "", "wb_cyc_i", .users = WISHBONE, .comment = "Wishbone B4, classic or pipelined"},
    {"input", "", "wb_stb_i", .users = WISHBONE},
    {"input", "", "wb_we_i", .users = WISHBONE},
    {"input", "[11:2]", "wb_adr_i", .users = WISHBONE, .comment = "bits 11 to 2 of the byte address"},
    {"input", "[3:0]", "wb_sel_i", .users = WISHBONE},
    {"input", "[31:0]", "wb_dat_i", .users = WISHBONE},
    {"output", "[31:0]", "wb_dat_o", .users = WISHBONE},
    {"output", "", "wb_ack_o", .users = WISHBONE},
    {"output", "", "wb_err_o", .users = WISHBONE, .comment = "low, unless ERR is 1"},
    {"output", "", "wb_stall_o", .users = WISHBONE, .comment = "a classic master leaves this open"},

    {"input", "[11:0]", "s_axi_awaddr", .users = AXI, .comment = "AXI4-Lite; rst is the inverse of aresetn"},
    {"input", "", "s_axi_awvalid", .users = AXI},
    {"output", "", "s_axi_awready", .users = AXI},
    {"input", "[31:0]", "s_axi_wdata", .users = AXI},
    {"input", "[3:0]", "s_axi_wstrb", .users = AXI},
    {"input", "", "s_axi_wvalid", .users = AXI},
    {"output", "", "s_axi_wready", .users = AXI},
    {"output", "[1:0]", "s_axi_bresp", .users = AXI},
    {"output", "", "s_axi_bvalid", .users = AXI},
    {"input", "", "s_axi_bready", .users = AXI},
    {"input", "[11:0]", "s_axi_araddr", .users = AXI},
    {"input", "", "s_axi_arvalid", .users = AXI},
    {"output", "", "s_axi_arready", .users = AXI},
    {"output", "[31:0]", "s_axi_rdata", .users = AXI},
    {"output", "[1:0]", "s_axi_rresp", .users = AXI},
    {"output", "", "s_axi_rvalid", .users = AXI},
    {"input", "", "s_axi_rready", .users = AXI},

    {"", "", "request", .users = REGISTERS | BUSES},
    {"", "", "write", .users = REGISTERS | BUSES},
    {"", "[11:2]", "address", .users = REGISTERS | BUSES},
    {"", "[3:0]", "strobes", .users = REGISTERS | BUSES},
    {"", "[31:0]", "write_data", .users = REGISTERS | BUSES},
    {"", "", "done", .users = REGISTERS | BUSES},
    {"", "", "outside", .users = REGISTERS | BUSES},
    {"", "[31:0]", "read_data", .users = REGISTERS | BUSES},
    {"output", "", "irq", REGISTERS, .comment = "high: a scan has started, and the interrupt is on"},

    {"output", "", "vfd_clk", DISPLAY, .comment = "to the clock of every chip"},
    {"output", "", "vfd_din", DISPLAY, .comment = "to the data input of the first"},
    {"output", "", "vfd_load", DISPLAY, .comment = "to every latch pin"},
    {"output", "", "vfd_blank", DISPLAY, .comment = "to every blanking pin"},
    /* clang-format on */
};
/* NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name to declare */
#define EACH_SIGNAL(s) for (const struct signal *s = signals; s < signals + COUNT(signals); s++)
/* NOLINTEND(bugprone-macro-parentheses) */

static unsigned instances(const module *m) {
    const unsigned bus = m->options.bus;
    return DISPLAY | (bus ? REGISTERS | (bus == BUS_AXI ? AXI : WISHBONE) : 0);
}

static bool is_tied(const module *m, const struct signal *s) {
    return !m->options.bus && (s->extra & ~m->options.extras);
}

static bool is_net(const module *m, const struct signal *s) {
    return !s->outer && __builtin_popcount(s->users & instances(m)) > 1;
}

static bool is_port(const module *m, const struct signal *s) {
    return (s->users & instances(m)) && !is_net(m, s) && !is_tied(m, s);
}

bool module_uses(const module *m, const char *name) {
    EACH_SIGNAL(s)
    if ((is_port(m, s) || is_net(m, s)) && strcmp(s->name, name) == 0)
        return true;
    return name_place("CLK_HZ REFRESH_HZ ERR u_display u_registers u_bus unused_pins", name) >= 0;
}

static unsigned width_of_shape(const module *m) {
    return shape_width(m->plan.w, m->plan.font);
}

static label range_of(const module *m, const struct signal *s) {
    const unsigned places = digit_count(m->plan.w) + m->plan.w->symbol_count;
    unsigned top = 0;
    while (2U << top < places)
        top++;
    label range = {""};
    if (s->range == ADDRESS || s->range == SHAPE)
        append(range.text, sizeof range.text, "[%u:0]",
               s->range == SHAPE ? width_of_shape(m) - 1 : top);
    else
        append(range.text, sizeof range.text, "%s", s->range);
    return range;
}

static void put_places(const module *m, unsigned first, unsigned count, const char *what) {
    label places = {""};
    append(places.text, sizeof places.text, count > 1 ? "%u-%u" : "%u", first, first + count - 1);
    fprintf(m->out, "// %-7s %s, from the left\n", places.text, what);
}

static void put_codes(const module *m) {
    const char *heading = "//\n// wr_char what it shows\n";
    for (unsigned code = 0; code < MOST_CODES; code++) {
        if (is_given_code(&m->plan.table, code)) {
            fprintf(m->out, "%s// %-7u U+%04X\n", heading, code, m->plan.table.characters[code]);
            heading = "";
        }
    }
}

static void put_heading(const module *m) {
    const tube_layout *w = m->plan.w;
    fputs("// verilator lint_off TIMESCALEMOD\n// verilator lint_off DECLFILENAME\n"
          "`default_nettype none\n\n// Written by vfdsim export from ",
          m->out);
    put_comment_text(m->out, basename(m->plan.path));
    fprintf(m->out, ". Change that file, not this one.\n//\n// %-7s what is there\n", "place");
    for (unsigned first = 0; first < digit_count(w); first += line_length(w)) {
        label line = {""};
        append(line.text, sizeof line.text, "line %u", first / line_length(w) + 1);
        put_places(m, first, MIN(line_length(w), digit_count(w) - first),
                   line_length(w) < digit_count(w) ? line.text : "the digits");
    }
    for (unsigned n = 0; n < w->symbol_count; n++) {
        fprintf(m->out, "// %-7u the symbol ", digit_count(w) + n);
        put_comment_text(m->out, w->symbols[n].name);
        fputs(": 1 lights it, and 0 puts it out\n", m->out);
    }
    put_codes(m);
    const vfd_port *clear = vfd_role_port(m->plan.b->units[0].chip, VFD_ROLE_CLEAR);
    if (clear)
        fprintf(m->out, "//\n// Tie each chip's %s %s.\n", clear->name,
                clear->active_low ? "high" : "low");
}

static void put_port(const module *m, const struct signal *s, unsigned *left) {
    label name = {""};
    append(name.text, sizeof name.text, "%s%s", s->name, --*left ? "," : "");
    fprintf(m->out, "    %-6s wire %6s %-*s%s%s\n", s->direction, range_of(m, s).text,
            s->comment ? 13 : 0, name.text, s->comment ? "  // " : "",
            s->comment ? s->comment : "");
}

static void put_ports(const module *m) {
    const bool wishbone = m->options.bus == BUS_WISHBONE;
    fprintf(m->out,
            "module %s #(\n    parameter integer CLK_HZ     = 12_000_000,  // clk, Hz\n"
            "    parameter integer REFRESH_HZ = %u%-*s  // scans of the whole tube, Hz\n%s) (\n",
            m->options.module, m->refresh_hz, m->refresh_hz < 100 ? 9 : 8, wishbone ? "," : "",
            wishbone ? "    parameter [0:0]   ERR        = 0            "
                       "// 1: end an access outside the map with err\n"
                     : "");
    unsigned left = m->plan.host_pins;
    EACH_SIGNAL(s)
    left += is_port(m, s);
    EACH_SIGNAL(s)
    if (is_port(m, s))
        put_port(m, s, &left);
    EACH_ELECTRODE(e, m->plan.w)
    if (e->host)
        put_port(m,
                 &(struct signal){"output", "", port_name(e),
                                  .comment = e->inverted ? "low: this electrode is on"
                                                         : "high: this electrode is on"},
                 &left);
    fputs(");\n", m->out);
    EACH_SIGNAL(s)
    if (is_net(m, s))
        fprintf(m->out, "  wire %6s %s;\n", range_of(m, s).text, s->name);
}

static void put_connections(const module *m, unsigned instance) {
    int column = 0;
    EACH_SIGNAL(s) {
        if (!(s->users & instance))
            continue;
        label value = {""};
        if (is_tied(m, s))
            append(value.text, sizeof value.text, "%u'd0",
                   s->range == SHAPE ? width_of_shape(m)
                   : *s->range       ? 8
                                     : 1);
        const char *gap = !column ? "      " : column > 80 ? ",\n      " : ", ";
        column = (column > 80 ? 0 : column) +
                 fprintf(m->out, "%s.%s(%s)", gap, s->name, *value.text ? value.text : s->name);
    }
}

static void put_display(const module *m) {
    const tube_layout *w = m->plan.w;
    fputs(m->plan.host_pins ? "" : "  wire unused_pins;\n", m->out);
    fputs("  vfd_display #(\n", m->out);
    put_parameters(m);
    fputs("\n  ) u_display (\n", m->out);
    put_connections(m, DISPLAY);

    const char *gap = ",\n      .pins({";
    for (const electrode *e = w->electrodes + w->electrode_count; e-- > w->electrodes + 1;)
        if (e->host) {
            fprintf(m->out, "%s%s", gap, port_name(e));
            gap = ", ";
        }
    fputs(m->plan.host_pins ? "})\n  );\n" : ", .pins(unused_pins)\n  );\n", m->out);
}

static void put_bus(const module *m) {
    fprintf(m->out, "\n  vfd_registers #(.DIGITS(%u), .SYMBOLS(%u), ", digit_count(m->plan.w),
            m->plan.w->symbol_count);
    put_digit_kind(m);
    fprintf(m->out, ", .DIM(1'b%d)) u_registers (\n", (m->options.extras & WITH_DIM) != 0);
    put_connections(m, REGISTERS);
    fprintf(m->out, "\n  );\n\n  %s u_bus (\n",
            m->options.bus == BUS_AXI ? "vfd_axi_lite" : "vfd_wishbone #(.ERR(ERR))");
    put_connections(m, instances(m) & BUSES);
    fputs("\n  );\n", m->out);
}

void module_write(const module *m) {
    put_heading(m);
    put_ports(m);
    put_display(m);
    if (m->options.bus)
        put_bus(m);
    fputs("endmodule\n\n`default_nettype wire\n", m->out);
}
