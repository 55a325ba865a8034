`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Checks the pins of an HV5812 against its datasheet. It drives none of them. See docs/reference/checkers.md.
module hv5812_checker #(
    parameter CHAINED = 0,            // 1: another chip's dout drives din
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10           // the most to print for each limit
) (
    input  wire              clk,        // as on the chip
    input  wire              din,        // as on the chip
    input  wire              strobe,     // as on the chip
    input  wire              blank,      // as on the chip
    input  `VFD_PROBE        dout,       // not checked if left open
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE [20:1] out,        // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire       [31:0] violations  // how many so far
);
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  hv5812 model (
      .clk(in[0]), .din(in[1]), .strobe(in[2]), .blank(in[3]),
      .dout(ideal[34]), .out(ideal[19:0])
  );
  assign {ideal[35], ideal[33:20]} = 0;

  vfd_checker #(
      .INTERVAL_COUNT(`VFD_HV5812_INTERVAL_COUNT), .INTERVALS(`VFD_HV5812_INTERVALS),
      .PATH_COUNT(`VFD_HV5812_PATH_COUNT), .PATHS(`VFD_HV5812_PATHS),
      .OUT_ALLOWANCE(`VFD_HV5812_OUT_ALLOWANCE),
      .DOUT_ALLOWANCE(`VFD_HV5812_DOUT_ALLOWANCE),
      .DRIVERS(20), .LINKED({4'd0, CHAINED != 0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES)
  ) core (
      .inputs({15'd0, blank, strobe, din, clk}), .outputs({1'b0, dout, 14'd0, out}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations)
  );
endmodule

`default_nettype wire
`resetall
