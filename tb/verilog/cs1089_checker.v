// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CS1089's checker: it watches the pins, and drives none. See docs/reference/checkers.md.
module cs1089_checker #(
    parameter CHAINED = 0,            // 1: another chip's dout drives din
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10,          // the most to print for each limit
    parameter STRICT = 0,             // 1: warnings count, as does a clock or latch that has yet to move
    parameter FROM_NS = 0             // nothing is judged before this time, ns
) (
    input  wire clk,
    input  wire din,
    input  wire stb,
    input  wire gren,  // low if left open
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE dout,  // not checked if left open
    input  `VFD_PROBE [29:1] an,  // not checked if left open
    input  `VFD_PROBE [3:1] grid,  // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire [31:0] violations  // how many so far
);
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  cs1089_checker_model model (
      .clk(in[0]), .din(in[1]), .stb(in[2]), .gren(in[3]),
      .dout(ideal[34]), .an(ideal[28:0]), .grid(ideal[31:29])
  );
  assign ideal[33:32] = 0;
  assign ideal[35] = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire pull_low;
  // verilator lint_on UNUSEDSIGNAL
`ifdef VFD_PROBE_PULLED_UP
  // These show which ports are open. They do not reach your nets.
  // verilator lint_off ASSIGNIN
  // verilator lint_off MULTIDRIVEN
  assign dout = pull_low ? 1'b0 : 1'bz;
  assign an = pull_low ? 29'b0 : 29'bz;
  assign grid = pull_low ? 3'b0 : 3'bz;
  // verilator lint_on ASSIGNIN
  // verilator lint_on MULTIDRIVEN
`endif

  // vfdsim looks for this name in a dump, and then checks no delays either.
  generate
    if (CHECK_DELAYS == 0) begin : values_only
      reg unused = 1'b1;
    end
  endgenerate

  vfd_checker #(
      .INTERVAL_COUNT(`VFD_CS1089_INTERVAL_COUNT), .INTERVALS(`VFD_CS1089_INTERVALS),
      .PATH_COUNT(`VFD_CS1089_PATH_COUNT), .PATHS(`VFD_CS1089_PATHS),
      .DRIVERS(32), .ANODES(29), .FIRST(1), .OPTIONAL(19'o0),
      .OUTPUTS(36'h4ffffffff), .STROBES(19'o5), .DOUT_NEEDS(19'o3),
      .PIN_NAMES({"gren        ", "stb         ", "din         ", "clk         "}),
      .MODULE("cs1089_checker"), .LATCH(19'o4),
      .LINKED({3'd0, 1'b0, CHAINED != 0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES),
      .STRICT(STRICT), .FROM_NS(FROM_NS)
  ) core (
      .inputs({15'd0, `VFD_LOW_IF_OPEN(gren), stb, din, clk}),
      .outputs({1'd0, dout, 2'd0, grid, an}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations), .pull_low(pull_low)
  );
endmodule

// A copy of rtl/chips/cs1089.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module cs1089_checker_model (
    input  wire        clk,
    input  wire        din,
    input  wire        stb,
    input  wire        gren,
    output wire        dout,
    output wire [29:1] an,
    output wire [ 3:1] grid
);
  wire        last;
  wire [31:0] latch;
  cs1089_checker_vfd_shift_latch #(.WIDTH(32)) core (.clk(clk), .din(din), .load(stb), .last(last), .latch(latch));
  reg last_at_fall = 1'b0;
  always @(negedge clk) last_at_fall <= last;
  assign dout = last_at_fall;
  wire [3:1] g;
  assign {an[1],  an[2],  an[3],  an[4],  an[5],  an[6],  an[7],  an[8],
          an[16], an[15], an[14], an[13], an[12], an[11], an[10], an[9],
          an[23], an[22], an[21], an[20], an[19], an[18], an[17], g[3],
          an[24], an[25], an[26], an[27], an[28], an[29], g[1],   g[2]} = latch;
`ifdef __ICARUS__
  assign grid = gren && gren !== 1'bz ? g : 3'd0;
`else
  assign grid = gren ? g : 3'd0;
`endif
endmodule
module cs1089_checker_vfd_shift_latch #(
    parameter WIDTH = 12
) (
    input  wire             clk,
    input  wire             din,
    input  wire             load,
    output wire             last,
    output wire [WIDTH-1:0] latch
);
  wire started;
  cs1089_checker_vfd_started clk_start (.pin(clk), .started(started));
  reg [WIDTH-1:0] shift = {WIDTH{1'b0}};
  always @(posedge clk) if (started) shift <= {shift[WIDTH-2:0], din};
  assign last = shift[WIDTH-1];
  reg [WIDTH-1:0] held = {WIDTH{1'b0}};
  always @(negedge load) held <= shift;
  assign latch = load ? shift : held;
endmodule
module cs1089_checker_vfd_started (
    // verilator lint_off UNUSEDSIGNAL
    input  wire pin,
    // verilator lint_on UNUSEDSIGNAL
    output wire started
);
`ifdef __ICARUS__
  reg had_level = 1'b0;
  initial wait (^pin !== 1'bx) had_level <= 1'b1;
  assign started = had_level;
`else
  assign started = 1'b1;
`endif
endmodule

`default_nettype wire
`resetall
