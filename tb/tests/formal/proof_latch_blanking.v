`timescale 1ns / 1ps
`default_nettype none

// Blanking never alters a latch: a chip that is blanked at will shows, whenever it is not, just what
// a chip that was never blanked shows.
module proof_latch_blanking #(
    parameter CHIP = "max6920"  // any with a transparent latch
) (
    input wire clk,  // the chip's pins, free at every step
    input wire din,
    input wire load,
    input wire blank
);
  wire dout, dout_lit;
  wire [31:0] out, out_lit;
  proof_latch_driver #(.CHIP(CHIP)) blanked (.clk(clk), .din(din), .load(load), .blank(blank), .dout(dout), .out(out));
  proof_latch_driver #(.CHIP(CHIP)) lit (.clk(clk), .din(din), .load(load), .blank(1'b0), .dout(dout_lit), .out(out_lit));

  always @* assert (dout == dout_lit && (blank || out == out_lit));
endmodule

`default_nettype wire
