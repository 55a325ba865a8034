`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The HV5812 with its datasheet's delays. For simulation only.
module hv5812_timed #(
    parameter CORNER = "typ"  // "min", "typ" or "max"
) (
    input  wire        clk,     // rising edge shifts
    input  wire        din,     // serial data, the highest output first
    input  wire        strobe,  // high: the latch is transparent
    input  wire        blank,   // high: outputs low, the latch left alone
    output wire        dout,    // last stage; changes as clk rises
    output wire [20:1] out      // high: electrode on
);
  wire [35:0] ideal;
  hv5812 model (
      .clk(clk), .din(din), .strobe(strobe), .blank(blank),
      .dout(ideal[34]), .out(ideal[19:0])
  );
  assign {ideal[35], ideal[33:20]} = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  vfd_delay #(
      .CORNER(CORNER), .PATH_COUNT(`VFD_HV5812_PATH_COUNT), .PATHS(`VFD_HV5812_PATHS)
  ) paths (.inputs({2'd0, blank, strobe, din, clk}), .ideal(ideal), .delayed(delayed));
  assign dout = delayed[34];
  assign out = delayed[19:0];
endmodule

`default_nettype wire
`resetall
