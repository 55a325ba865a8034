// verilator lint_off TIMESCALEMOD
`default_nettype none

// RCA CA3208: 14-segment latch driver.
module ca3208 (
    input  wire        clk,     // rising edge shifts, while enabled
    input  wire        din,     // serial data, the highest output first
    input  wire        strobe,  // rising edge copies the register to the latch, enabled or not
    input  wire        ce,      // high: enables clk
    input  wire        ce_n,    // low: enables clk
    output wire [14:1] out      // high: segment on
);
  wire started;
  vfd_started clk_start (.pin(clk), .started(started));

  reg [14:1] shift = 14'd0;
  always @(posedge clk) if (started && ce && !ce_n) shift <= {shift[13:1], din};

  reg [14:1] latch = 14'd0;
  always @(posedge strobe) latch <= shift;
  assign out = latch;
endmodule

`default_nettype wire
