`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CA3208 with its datasheet's delays. For simulation only.
module ca3208_timed #(
    parameter CORNER = "typ"  // "min", "typ" or "max"
) (
    input  wire        clk,     // rising edge shifts, while enabled
    input  wire        din,     // serial data, the highest output first
    input  wire        strobe,  // rising edge copies the register to the latch, enabled or not
    input  wire        ce,      // high: enables clk
    input  wire        ce_n,    // low: enables clk
    output wire [14:1] out      // high: segment on
);
  wire [35:0] ideal;
  ca3208 model (
      .clk(clk), .din(din), .strobe(strobe), .ce(ce), .ce_n(ce_n),
      .out(ideal[13:0])
  );
  assign ideal[35:14] = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  vfd_delay #(
      .CORNER(CORNER), .PATH_COUNT(`VFD_CA3208_PATH_COUNT), .PATHS(`VFD_CA3208_PATHS)
  ) paths (.inputs({1'd0, ce_n, ce, strobe, din, clk}), .ideal(ideal), .delayed(delayed));
  assign out = delayed[13:0];
endmodule

`default_nettype wire
`resetall
