// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CA3208's checker: it watches the pins, and drives none. See docs/reference/checkers.md.
module ca3208_checker #(
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10,          // the most to print for each limit
    parameter STRICT = 0,             // 1: warnings count, as does a clock or latch that has yet to move
    parameter FROM_NS = 0             // nothing is judged before this time, ns
) (
    input  wire clk,
    input  wire din,
    input  wire strobe,
    input  wire ce,
    input  wire ce_n,
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE [14:1] out,  // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire [31:0] violations  // how many so far
);
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  ca3208_checker_model model (
      .clk(in[0]), .din(in[1]), .strobe(in[2]), .ce(in[3]), .ce_n(in[4]),
      .out(ideal[13:0])
  );
  assign ideal[35:14] = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire pull_low;
  // verilator lint_on UNUSEDSIGNAL
`ifdef VFD_PROBE_PULLED_UP
  // These show which ports are open. They do not reach your nets.
  // verilator lint_off ASSIGNIN
  // verilator lint_off MULTIDRIVEN
  assign out = pull_low ? 14'b0 : 14'bz;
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
      .INTERVAL_COUNT(`VFD_CA3208_INTERVAL_COUNT), .INTERVALS(`VFD_CA3208_INTERVALS),
      .PATH_COUNT(`VFD_CA3208_PATH_COUNT), .PATHS(`VFD_CA3208_PATHS),
      .DRIVERS(14), .ANODES(0), .FIRST(1), .OPTIONAL(19'o0),
      .OUTPUTS(36'h3fff), .STROBES(19'o5), .DOUT_NEEDS(19'o33),
      .PIN_NAMES({"ce_n        ", "ce          ", "strobe      ", "din         ", "clk         "}),
      .MODULE("ca3208_checker"), .LATCH(19'o4),
      .LINKED({3'd0, 1'b0, 1'b0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES),
      .STRICT(STRICT), .FROM_NS(FROM_NS)
  ) core (
      .inputs({14'd0, ce_n, ce, strobe, din, clk}),
      .outputs({22'd0, out}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations), .pull_low(pull_low)
  );
endmodule

// A copy of rtl/chips/ca3208.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module ca3208_checker_model (
    input  wire        clk,
    input  wire        din,
    input  wire        strobe,
    input  wire        ce,
    input  wire        ce_n,
    output wire [14:1] out
);
  wire started;
  ca3208_checker_vfd_started clk_start (.pin(clk), .started(started));
  reg [14:1] shift = 14'd0;
  always @(posedge clk) if (started && ce && !ce_n) shift <= {shift[13:1], din};
  reg [14:1] latch = 14'd0;
  always @(posedge strobe) latch <= shift;
  assign out = latch;
endmodule
module ca3208_checker_vfd_started (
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
