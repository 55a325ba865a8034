`timescale 1ns / 1ps
`default_nettype none

// The CA3207 selects the output numbered by the clocks since the last rise of sync. The gates hide it,
// and nothing more.
module proof_ca3207_table (
    input wire step,  // the proof's clock
    input wire clk,   // the chip's pins, free at every step
    input wire sync,
    input wire gate1,
    input wire gate2
);
  wire [14:1] out;
  ca3207 chip (.clk(clk), .sync(sync), .gate1(gate1), .gate2(gate2), .out(out));

  wire clk_rose, sync_rose, settled;
  // verilator lint_off PINCONNECTEMPTY
  proof_edges #(.WIDTH(2)) edges (.step(step), .pins({clk, sync}), .rose({clk_rose, sync_rose}), .fell(),
                                  .settled(settled));
  // verilator lint_on PINCONNECTEMPTY

  reg [3:0] index = 0;
  always @(posedge step)
    if (sync_rose) index <= 0;
    else if (clk_rose) index <= index == 13 ? 4'd0 : index + 1'b1;

  always @* if (settled) assert (out == (gate1 || gate2 ? 14'd0 : 14'd1 << index));
endmodule

`default_nettype wire
