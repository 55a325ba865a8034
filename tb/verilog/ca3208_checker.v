`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Checks the pins of a CA3208 against its datasheet. It drives none of them. See docs/reference/checkers.md.
module ca3208_checker #(
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10           // the most to print for each limit
) (
    input  wire              clk,        // as on the chip
    input  wire              din,        // as on the chip
    input  wire              strobe,     // as on the chip
    input  wire              ce,         // as on the chip
    input  wire              ce_n,       // as on the chip
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE [14:1] out,        // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire       [31:0] violations  // how many so far
);
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  ca3208 model (
      .clk(in[0]), .din(in[1]), .strobe(in[2]), .ce(in[3]), .ce_n(in[4]),
      .out(ideal[13:0])
  );
  assign ideal[35:14] = 0;

  vfd_checker #(
      .INTERVAL_COUNT(`VFD_CA3208_INTERVAL_COUNT), .INTERVALS(`VFD_CA3208_INTERVALS),
      .PATH_COUNT(`VFD_CA3208_PATH_COUNT), .PATHS(`VFD_CA3208_PATHS),
      .DRIVERS(14),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES)
  ) core (
      .inputs({14'd0, ce_n, ce, strobe, din, clk}), .outputs({22'd0, out}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations)
  );
endmodule

`default_nettype wire
`resetall
