// verilator lint_off TIMESCALEMOD
`default_nettype none

// Maxim MAX6921: 20-output serial VFD driver.
module max6921 (
    input  wire        clk,    // rising edge shifts
    input  wire        din,    // serial data, the highest output first
    input  wire        load,   // high: the latch is transparent
    input  wire        blank,  // high: outputs low, the latch left alone
    output wire        dout,   // last stage; changes as clk rises
    output wire [19:0] out     // high: electrode on
);
  wire [19:0] latch;
  vfd_shift_latch #(.WIDTH(20)) core (.clk(clk), .din(din), .load(load), .last(dout), .latch(latch));

  assign out = blank ? 20'd0 : latch;
endmodule

`default_nettype wire
