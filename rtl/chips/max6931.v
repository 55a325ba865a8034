// verilator lint_off TIMESCALEMOD
`default_nettype none

// Maxim MAX6931: 20-output serial VFD driver with no serial output.
module max6931 (
    input  wire        clk,    // rising edge shifts
    input  wire        din,    // serial data, the highest output first
    input  wire        load,   // high: the latch is transparent
    input  wire        blank,  // high: outputs low, the latch left alone
    output wire [19:0] out     // high: electrode on
);
  wire        unused_last;
  wire [19:0] latch;
  vfd_shift_latch #(.WIDTH(20)) core (.clk(clk), .din(din), .load(load), .last(unused_last), .latch(latch));

  assign out = blank ? 20'd0 : latch;
endmodule

`default_nettype wire
