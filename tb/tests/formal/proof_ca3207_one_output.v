`timescale 1ns / 1ps
`default_nettype none

// The CA3207 never lights two outputs.
module proof_ca3207_one_output (
    input wire clk,  // the chip's pins, free at every step
    input wire sync,
    input wire gate1,
    input wire gate2
);
  wire [14:1] out;
  ca3207 chip (.clk(clk), .sync(sync), .gate1(gate1), .gate2(gate2), .out(out));

  always @* assert ((out & (out - 14'd1)) == 0);
endmodule

`default_nettype wire
