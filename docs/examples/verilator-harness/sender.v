`timescale 1ns / 1ps
`default_nettype none

// Your design. This one sends a word to a MAX6920, and moves a pin on every system clock.
module sender (
    input  wire        sys_clk,
    input  wire [11:0] word,      // what the outputs should be
    output reg         vfd_clk = 1'b0,
    output reg         vfd_din = 1'b0,
    output reg         vfd_load = 1'b0
);
  reg [4:0] step = 0;
  always @(posedge sys_clk) begin
    step     <= step + 1'b1;
    vfd_clk  <= step < 24 && step[0];
    vfd_din  <= step < 24 && word[4'd11-step[4:1]];
    vfd_load <= step == 25;
  end
endmodule

`default_nettype wire
