// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The MAX6931's checker: it watches the pins, and drives none. See docs/reference/checkers.md.
module max6931_checker #(
    parameter VCC_MV = 5000,          // logic supply, mV
    parameter CHAINED = 0,            // 1: another chip's dout drives din
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10,          // the most to print for each limit
    parameter STRICT = 0,             // 1: warnings count, as does a clock or latch that has yet to move
    parameter FROM_NS = 0             // nothing is judged before this time, ns
) (
    input  wire clk,
    input  wire din,
    input  wire load,
    input  wire blank,
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE [19:0] out,  // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire [31:0] violations  // how many so far
);
  generate
    if (VCC_MV < 3000 || VCC_MV > 5500) begin : refuse
      VCC_MV_must_be_3000_to_5500 error ();
    end
  endgenerate

  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  max6931_checker_model model (
      .clk(in[0]), .din(in[1]), .load(in[2]), .blank(in[3]),
      .out(ideal[19:0])
  );
  assign ideal[35:20] = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire pull_low;
  // verilator lint_on UNUSEDSIGNAL
`ifdef VFD_PROBE_PULLED_UP
  // These show which ports are open. They do not reach your nets.
  // verilator lint_off ASSIGNIN
  // verilator lint_off MULTIDRIVEN
  assign out = pull_low ? 20'b0 : 20'bz;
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
      .INTERVAL_COUNT(`VFD_MAX6931_INTERVAL_COUNT), .INTERVALS(`VFD_MAX6931_INTERVALS(VCC_MV)),
      .PATH_COUNT(`VFD_MAX6931_PATH_COUNT), .PATHS(`VFD_MAX6931_PATHS(VCC_MV)),
      .DRIVERS(20), .ANODES(0), .FIRST(0), .OPTIONAL(19'o0),
      .OUTPUTS(36'hfffff), .STROBES(19'o5), .DOUT_NEEDS(19'o3),
      .PIN_NAMES({"blank       ", "load        ", "din         ", "clk         "}),
      .MODULE("max6931_checker"), .LATCH(19'o4),
      .LINKED({3'd0, 1'b0, CHAINED != 0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES),
      .STRICT(STRICT), .FROM_NS(FROM_NS)
  ) core (
      .inputs({15'd0, blank, load, din, clk}),
      .outputs({16'd0, out}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations), .pull_low(pull_low)
  );
endmodule

// A copy of rtl/chips/max6931.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module max6931_checker_model (
    input  wire        clk,
    input  wire        din,
    input  wire        load,
    input  wire        blank,
    output wire [19:0] out
);
  wire        unused_last;
  wire [19:0] latch;
  max6931_checker_vfd_shift_latch #(.WIDTH(20)) core (.clk(clk), .din(din), .load(load), .last(unused_last), .latch(latch));
  assign out = blank ? 20'd0 : latch;
endmodule
module max6931_checker_vfd_shift_latch #(
    parameter WIDTH = 12
) (
    input  wire             clk,
    input  wire             din,
    input  wire             load,
    output wire             last,
    output wire [WIDTH-1:0] latch
);
  wire started;
  max6931_checker_vfd_started clk_start (.pin(clk), .started(started));
  reg [WIDTH-1:0] shift = {WIDTH{1'b0}};
  always @(posedge clk) if (started) shift <= {shift[WIDTH-2:0], din};
  assign last = shift[WIDTH-1];
  reg [WIDTH-1:0] held = {WIDTH{1'b0}};
  always @(negedge load) held <= shift;
  assign latch = load ? shift : held;
endmodule
module max6931_checker_vfd_started (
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
