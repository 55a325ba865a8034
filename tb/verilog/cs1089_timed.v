`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CS1089 with its datasheet's delays. For simulation only.
module cs1089_timed #(
    parameter CORNER = "typ"  // "min", "typ" or "max"
) (
    input  wire        clk,   // rising edge shifts
    input  wire        din,   // serial data, bit 1 of Table 1 first
    input  wire        stb,   // high: the latch is transparent
    input  wire        gren,  // low: grids low, the anodes left alone
    output wire        dout,  // last stage; changes as clk falls
    output wire [29:1] an,    // high: anode on
    output wire [ 3:1] grid   // high: grid on
);
  wire [35:0] ideal;
  cs1089 model (
      .clk(clk), .din(din), .stb(stb), .gren(gren),
      .dout(ideal[34]), .an(ideal[28:0]), .grid(ideal[31:29])
  );
  assign {ideal[35], ideal[33:32]} = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  vfd_delay #(
      .CORNER(CORNER), .PATH_COUNT(`VFD_CS1089_PATH_COUNT), .PATHS(`VFD_CS1089_PATHS)
  ) paths (.inputs({2'd0, gren, stb, din, clk}), .ideal(ideal), .delayed(delayed));
  assign dout = delayed[34];
  assign an = delayed[28:0];
  assign grid = delayed[31:29];
endmodule

`default_nettype wire
`resetall
