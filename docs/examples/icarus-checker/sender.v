`timescale 1ns / 1ps
`default_nettype none

// Stands for your design: it sends one word to an HV5812 and strobes it.
module sender #(
    parameter HALF = 8  // cycles of clk in each phase of vfd_clk
) (
    input  wire        clk,        // 50 MHz
    input  wire        rst,        // synchronous; the word goes out when it falls
    input  wire [20:1] word,       // high: output on
    output reg         vfd_clk,    // to the chip
    output wire        vfd_din,    // likewise
    output reg         vfd_strobe  // likewise
);
  reg [20:1] bits;
  reg [ 7:0] cycles;
  reg [ 5:0] phase;  // two for each bit, a pause, the strobe, and then done
  assign vfd_din = bits[20];

  always @(posedge clk)
    if (rst) begin
      {vfd_clk, vfd_strobe, cycles, phase} <= 0;
      bits <= word;
    end else if (cycles != HALF - 1) begin
      cycles <= cycles + 1;
    end else if (phase != 42) begin
      cycles     <= 0;
      phase      <= phase + 1;
      vfd_clk    <= phase < 40 && !phase[0];
      vfd_strobe <= phase == 40;
      if (phase[0]) bits <= bits << 1;
    end
endmodule

`default_nettype wire
