`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Checks the pins of a DS8187 against its datasheet. It drives none of them. See docs/reference/checkers.md.
module ds8187_checker #(
    parameter CHAINED = 0,            // 1: another chip's dout drives din
    parameter AUTOLOAD = 0,           // 1: a dout drives load
    parameter CHECK_DELAYS = 1,       // 0: the outputs have no delays, so check only their values
    parameter STOP_ON_VIOLATION = 0,  // 1: the first violation ends the simulation
    parameter MESSAGES = 10,          // the most to print for each limit
    parameter [33*6-1:0] PATTERN = `VFD_DS8187_PATTERN  // the mask option, as in ds8187
) (
    input  wire              clk,        // as on the chip
    input  wire              din,        // as on the chip
    input  wire              load,       // as on the chip
    input  wire              vk,         // low if left open
    input  wire              blank_in,   // as on the chip
    input  wire              osc,        // low if left open
    input  wire       [12:0] vd_mv,      // mV; low if left open
    input  `VFD_PROBE        dout,       // not checked if left open
    input  `VFD_PROBE        pwm_out,    // not checked if left open
    // verilator lint_off MULTIDRIVEN
    input  `VFD_PROBE [33:1] out,        // not checked if left open
    // verilator lint_on MULTIDRIVEN
    output wire       [31:0] violations  // how many so far
);
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] in;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  ds8187 #(.PATTERN(PATTERN)) model (
      .clk(in[0]), .din(in[1]), .load(in[2]), .vk(in[3]), .blank_in(in[4]), .osc(in[5]),
      .vd_mv(in[18:6]), .dout(ideal[34]), .pwm_out(ideal[35]), .out(ideal[32:0])
  );
  assign ideal[33] = 0;

  vfd_checker #(
      .INTERVAL_COUNT(`VFD_DS8187_INTERVAL_COUNT), .INTERVALS(`VFD_DS8187_INTERVALS),
      .PATH_COUNT(`VFD_DS8187_PATH_COUNT), .PATHS(`VFD_DS8187_PATHS),
      .OUT_ALLOWANCE(`VFD_DS8187_OUT_ALLOWANCE),
      .DOUT_ALLOWANCE(`VFD_DS8187_DOUT_ALLOWANCE),
      .PWM_OUT_ALLOWANCE(`VFD_DS8187_PWM_OUT_ALLOWANCE),
      .DRIVERS(33), .OPTIONAL(~19'b10111), .LINKED({3'd0, AUTOLOAD != 0, CHAINED != 0, 1'b0}),
      .CHECK_DELAYS(CHECK_DELAYS), .STOP_ON_VIOLATION(STOP_ON_VIOLATION), .MESSAGES(MESSAGES)
  ) core (
      .inputs({vd_mv, osc, blank_in, vk, load, din, clk}), .outputs({pwm_out, dout, 1'b0, out}),
      .model_inputs(in), .model_outputs(ideal), .violations(violations)
  );
endmodule

`default_nettype wire
`resetall
