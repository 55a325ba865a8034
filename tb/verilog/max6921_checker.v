`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Checks the pins of a MAX6921 against its datasheet. It drives none of them. See docs/reference/checkers.md.
module max6921_checker #(
    parameter VCC_MV = 5000,          // logic supply, mV
    parameter CHAINED = 0,            // 1: another chip's dout drives din
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10           // the most to print for each limit
) (
    input  wire              clk,        // as on the chip
    input  wire              din,        // as on the chip
    input  wire              load,       // as on the chip
    input  wire              blank,      // as on the chip
    input  `VFD_PROBE        dout,       // not checked if left open
    input  `VFD_PROBE [19:0] out,        // not checked if left open
    output wire       [31:0] violations  // how many so far
);
  generate
    if (VCC_MV < `VFD_MAX6921_VCC_MIN_MV || VCC_MV > `VFD_MAX6921_VCC_MAX_MV) begin : refuse
      VCC_MV_must_be_3000_to_5500 error ();
    end
  endgenerate

  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  max6921 model (
      .clk(in[0]), .din(in[1]), .load(in[2]), .blank(in[3]),
      .dout(ideal[34]), .out(ideal[19:0])
  );
  assign {ideal[35], ideal[33:20]} = 0;

  vfd_checker #(
      .INTERVAL_COUNT(`VFD_MAX6921_INTERVAL_COUNT), .INTERVALS(`VFD_MAX6921_INTERVALS(VCC_MV)),
      .PATH_COUNT(`VFD_MAX6921_PATH_COUNT), .PATHS(`VFD_MAX6921_PATHS(VCC_MV)),
      .DRIVERS(20), .FIRST(0), .LINKED({4'd0, CHAINED != 0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES)
  ) core (
      .inputs({15'd0, blank, load, din, clk}), .outputs({1'b0, dout, 14'd0, out}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations)
  );
endmodule

`default_nettype wire
`resetall
