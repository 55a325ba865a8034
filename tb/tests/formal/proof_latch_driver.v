`timescale 1ns / 1ps
`default_nettype none

// The four parts with a transparent latch, behind one set of pins.
module proof_latch_driver #(
    parameter [55:0] CHIP = "max6920"  // or max6921, hv5812, cs1089
) (
    input  wire        clk,    // clk
    input  wire        din,    // din
    input  wire        load,   // load, strobe or stb
    input  wire        blank,  // blank, or gren inverted
    output wire        dout,   // dout
    output wire [31:0] out     // out, or {grid, an}; 0 above the part's width
);
  generate
    if (CHIP == "max6920") begin : is_max6920
      max6920 chip (.clk(clk), .din(din), .load(load), .blank(blank), .dout(dout), .out(out[11:0]));
      assign out[31:12] = 20'd0;
    end else if (CHIP == "max6921") begin : is_max6921
      max6921 chip (.clk(clk), .din(din), .load(load), .blank(blank), .dout(dout), .out(out[19:0]));
      assign out[31:20] = 12'd0;
    end else if (CHIP == {8'd0, "hv5812"}) begin : is_hv5812
      hv5812 chip (.clk(clk), .din(din), .strobe(load), .blank(blank), .dout(dout), .out(out[19:0]));
      assign out[31:20] = 12'd0;
    end else if (CHIP == {8'd0, "cs1089"}) begin : is_cs1089
      cs1089 chip (.clk(clk), .din(din), .stb(load), .gren(!blank), .dout(dout), .an(out[28:0]), .grid(out[31:29]));
    end
  endgenerate
endmodule

`default_nettype wire
