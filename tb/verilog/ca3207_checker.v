// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CA3207's checker: it watches the pins, and drives none. See docs/reference/checkers.md.
module ca3207_checker #(
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10,          // the most to print for each limit
    parameter STRICT = 0,             // 1: warnings count, as does a clock or latch that has yet to move
    parameter FROM_NS = 0             // nothing is judged before this time, ns
) (
    input  wire clk,
    input  wire sync,
    input  wire gate1,
    input  wire gate2,
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE [14:1] out,  // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire [31:0] violations  // how many so far
);
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  ca3207_checker_model model (
      .clk(in[0]), .sync(in[1]), .gate1(in[2]), .gate2(in[3]),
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
      .INTERVAL_COUNT(`VFD_CA3207_INTERVAL_COUNT), .INTERVALS(`VFD_CA3207_INTERVALS),
      .PATH_COUNT(`VFD_CA3207_PATH_COUNT), .PATHS(`VFD_CA3207_PATHS),
      .OUT_ALLOWANCE(2300000),
      .DRIVERS(14), .ANODES(0), .FIRST(1), .OPTIONAL(19'o0),
      .OUTPUTS(36'h3fff), .STROBES(19'o3), .DOUT_NEEDS(19'o1),
      .PIN_NAMES({"gate2       ", "gate1       ", "sync        ", "clk         "}),
      .MODULE("ca3207_checker"), .LATCH(19'o0),
      .LINKED({3'd0, 1'b0, 1'b0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES),
      .STRICT(STRICT), .FROM_NS(FROM_NS)
  ) core (
      .inputs({15'd0, gate2, gate1, sync, clk}),
      .outputs({22'd0, out}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations), .pull_low(pull_low)
  );
endmodule

// A copy of rtl/chips/ca3207.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module ca3207_checker_model (
    input  wire        clk,
    input  wire        sync,
    input  wire        gate1,
    input  wire        gate2,
    output wire [14:1] out
);
  wire started;
  ca3207_checker_vfd_started clk_start (.pin(clk), .started(started));
  reg  [1:0] request = 2'd0;
  reg  [1:0] served = 2'd0;
  always @(posedge sync) request <= request ^ ((request ^ served) == 2'b01 ? 2'b10 : 2'b01);
  reg  [6:0] stages = 7'd0;
  wire [6:0] johnson = request == served ? stages : 7'd0;
  always @(posedge clk)
    if (started) begin
      stages <= {johnson[5:0], ~johnson[6]};
      served <= request;
    end
  wire [13:0] ring = {~johnson, johnson};
  assign out = gate1 || gate2 ? 14'd0 : {ring[12:0], ring[13]} & ~ring;
endmodule
module ca3207_checker_vfd_started (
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
