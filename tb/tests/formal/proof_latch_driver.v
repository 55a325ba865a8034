// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ns / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The parts with a transparent latch, behind one set of pins.
module proof_latch_driver #(
    parameter CHIP = "max6920"
) (
    input  wire        clk,
    input  wire        din,
    input  wire        load,   // the latch pin, whatever its name
    input  wire        blank,  // high: dark, whatever the pin's polarity
    output wire        dout,   // 0 if the part has none
    output wire [31:0] out     // its drivers in order; 0 above the part's width
);
  generate
    if (`VFD_CHIP_IS(CHIP, "max6920")) begin : part
      max6920 chip (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .dout(dout), .out(out[11:0])
      );
      assign out[31:12] = 0;
    end else if (`VFD_CHIP_IS(CHIP, "max6921")) begin : part
      max6921 chip (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .dout(dout), .out(out[19:0])
      );
      assign out[31:20] = 0;
    end else if (`VFD_CHIP_IS(CHIP, "max6931")) begin : part
      max6931 chip (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .out(out[19:0])
      );
      assign out[31:20] = 0;
      assign dout = 1'b0;
    end else if (`VFD_CHIP_IS(CHIP, "hv5812")) begin : part
      hv5812 chip (
          .clk(clk), .din(din), .strobe(load), .blank(blank),
          .dout(dout), .out(out[19:0])
      );
      assign out[31:20] = 0;
    end else if (`VFD_CHIP_IS(CHIP, "cs1089")) begin : part
      cs1089 chip (
          .clk(clk), .din(din), .stb(load), .gren(!blank),
          .dout(dout), .an(out[28:0]), .grid(out[31:29])
      );
    end else begin : part
      `VFD_CHIP_REFUSAL refused ();
    end
  endgenerate
endmodule

`default_nettype wire
