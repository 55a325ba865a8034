// verilator lint_off TIMESCALEMOD
`default_nettype none

// A MAX6920 with a planted fault, for the harness to catch: out[3] ignores BLANK.
module max6920 (
    input  wire        clk,    // rising edge shifts
    input  wire        din,    // serial data, the highest output first
    input  wire        load,   // high: the latch is transparent
    input  wire        blank,  // high: outputs low, the latch left alone
    output wire        dout,   // last stage; changes as clk rises
    output wire [11:0] out     // high: electrode on
);
  wire [11:0] latch;
  vfd_shift_latch #(.WIDTH(12)) core (.clk(clk), .din(din), .load(load), .last(dout), .latch(latch));

  assign out = blank ? latch & 12'h008 : latch;
endmodule

`default_nettype wire
