`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The MAX6920 with its datasheet's delays. For simulation only.
module max6920_timed #(
    parameter CORNER = "typ",  // "min", "typ" or "max"
    parameter VCC_MV = 5000    // logic supply, mV
) (
    input  wire        clk,    // rising edge shifts
    input  wire        din,    // serial data, the highest output first
    input  wire        load,   // high: the latch is transparent
    input  wire        blank,  // high: outputs low, the latch left alone
    output wire        dout,   // last stage; changes as clk rises
    output wire [11:0] out     // high: electrode on
);
  generate
    if (VCC_MV < `VFD_MAX6920_VCC_MIN_MV || VCC_MV > `VFD_MAX6920_VCC_MAX_MV) begin : refuse
      VCC_MV_must_be_3000_to_5500 error ();
    end
  endgenerate

  wire [35:0] ideal;
  max6920 model (
      .clk(clk), .din(din), .load(load), .blank(blank),
      .dout(ideal[34]), .out(ideal[11:0])
  );
  assign {ideal[35], ideal[33:12]} = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  vfd_delay #(
      .CORNER(CORNER), .PATH_COUNT(`VFD_MAX6920_PATH_COUNT), .PATHS(`VFD_MAX6920_PATHS(VCC_MV))
  ) paths (.inputs({2'd0, blank, load, din, clk}), .ideal(ideal), .delayed(delayed));
  assign dout = delayed[34];
  assign out = delayed[11:0];
endmodule

`default_nettype wire
`resetall
