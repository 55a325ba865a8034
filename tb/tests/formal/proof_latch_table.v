`timescale 1ns / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The truth table of the MAX6920 (its Table 1), and of every other chip with a transparent latch.
module proof_latch_table #(
    parameter CHIP = "max6920"
) (
    input wire step,  // the proof's clock
    input wire clk,   // the chip's pins, free at every step
    input wire din,
    input wire load,
    input wire blank
);
  localparam CS1089 = `VFD_CHIP_IS(CHIP, "cs1089"), BITS = `VFD_CHIP_STAGES(CHIP);
  localparam HAS_DOUT = `VFD_CHIP_HAS_DOUT(CHIP);

  // The bit of the CS1089's Table 1 that drives anode n, or grid n - 29.
  function integer table1(input integer n);
    table1 = n <= 8 ? n : n <= 16 ? 25 - n : n <= 23 ? 40 - n : n <= 31 ? n + 1 : 24;
  endfunction

  wire        dout;
  wire [31:0] out;
  proof_latch_driver #(.CHIP(CHIP)) driver (.clk(clk), .din(din), .load(load), .blank(blank), .dout(dout), .out(out));

  // verilator lint_off UNUSEDSIGNAL
  wire [1:0] rose, fell;
  // verilator lint_on UNUSEDSIGNAL
  wire settled;
  proof_edges #(.WIDTH(2)) edges (.step(step), .pins({load, clk}), .rose(rose), .fell(fell), .settled(settled));

  // Bit 1 is the oldest of the last BITS bits sent.
  reg  [BITS:1] sent = 0;
  reg  [BITS:1] latched = 0;
  reg           half_cycle_late = 1'b0;
  wire [BITS:1] sent_now = rose[0] ? {din, sent[BITS:2]} : sent;
  always @(posedge step) begin
    sent <= sent_now;
    if (load) latched <= sent_now;
    if (fell[0]) half_cycle_late <= sent[1];
  end

  reg [31:0] expected;
  integer n;
  always @* begin
    expected = 0;
    for (n = 1; n <= BITS; n = n + 1)
      expected[n-1] = CS1089 ? latched[table1(n)] && !(blank && n > 29) : latched[BITS+1-n] && !blank;
  end

  always @* if (settled) assert (out == expected && dout == (CS1089 ? half_cycle_late : HAS_DOUT && sent[1]));
endmodule

`default_nettype wire
