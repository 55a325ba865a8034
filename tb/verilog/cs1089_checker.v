`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Checks the pins of a CS1089 against its datasheet. It drives none of them. See docs/reference/checkers.md.
module cs1089_checker #(
    parameter CHAINED = 0,            // 1: another chip's dout drives din
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10           // the most to print for each limit
) (
    input  wire              clk,        // as on the chip
    input  wire              din,        // as on the chip
    input  wire              stb,        // as on the chip
    input  wire              gren,       // as on the chip
    input  `VFD_PROBE        dout,       // not checked if left open
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE [29:1] an,         // not checked if left open
    input  `VFD_PROBE [3:1]  grid,       // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire       [31:0] violations  // how many so far
);
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  cs1089 model (
      .clk(in[0]), .din(in[1]), .stb(in[2]), .gren(in[3]),
      .dout(ideal[34]), .an(ideal[28:0]), .grid(ideal[31:29])
  );
  assign {ideal[35], ideal[33:32]} = 0;

  vfd_checker #(
      .INTERVAL_COUNT(`VFD_CS1089_INTERVAL_COUNT), .INTERVALS(`VFD_CS1089_INTERVALS),
      .PATH_COUNT(`VFD_CS1089_PATH_COUNT), .PATHS(`VFD_CS1089_PATHS),
      .DRIVERS(32), .ANODES(29), .LINKED({4'd0, CHAINED != 0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES)
  ) core (
      .inputs({15'd0, gren, stb, din, clk}), .outputs({1'b0, dout, 2'd0, grid, an}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations)
  );
endmodule

`default_nettype wire
`resetall
