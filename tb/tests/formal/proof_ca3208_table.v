`timescale 1ns / 1ps
`default_nettype none

// The CA3208 shows the last 14 bits that it took while enabled, as of the last rise of strobe.
module proof_ca3208_table (
    input wire step,  // the proof's clock
    input wire clk,   // the chip's pins, free at every step
    input wire din,
    input wire strobe,
    input wire ce,
    input wire ce_n
);
  wire [14:1] out;
  ca3208 chip (.clk(clk), .din(din), .strobe(strobe), .ce(ce), .ce_n(ce_n), .out(out));

  wire clk_rose, strobe_rose, settled;
  // verilator lint_off PINCONNECTEMPTY
  proof_edges #(.WIDTH(2)) edges (.step(step), .pins({clk, strobe}), .rose({clk_rose, strobe_rose}), .fell(),
                                  .settled(settled));
  // verilator lint_on PINCONNECTEMPTY

  reg [14:1] taken = 0;
  reg [14:1] shown = 0;
  always @(posedge step) begin
    if (clk_rose && {ce, ce_n} == 2'b10) taken <= taken << 1 | {13'd0, din};
    if (strobe_rose) shown <= taken;
  end

  always @* if (settled) assert (out == shown);
endmodule

`default_nettype wire
