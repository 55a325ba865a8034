// verilator lint_off TIMESCALEMOD
`default_nettype none

// Supertex HV5812: 20-output serial VFD driver.
module hv5812 (
    input  wire        clk,     // rising edge shifts
    input  wire        din,     // serial data, the highest output first
    input  wire        strobe,  // high: the latch is transparent
    input  wire        blank,   // high: outputs low, the latch left alone
    output wire        dout,    // last stage; changes as clk rises
    output wire [20:1] out      // high: electrode on
);
  wire [20:1] latch;
  vfd_shift_latch #(.WIDTH(20)) core (.clk(clk), .din(din), .load(strobe), .last(dout), .latch(latch));

  assign out = blank ? 20'd0 : latch;
endmodule

`default_nettype wire
