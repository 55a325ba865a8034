// verilator lint_off TIMESCALEMOD
`default_nettype none

// ON Semiconductor CS1089: serial VFD driver for 29 anodes and 3 grids.
module cs1089 (
    input  wire        clk,   // rising edge shifts
    input  wire        din,   // serial data, bit 1 of Table 1 first
    input  wire        stb,   // high: the latch is transparent
    input  wire        gren,  // low: grids low, the anodes left alone
    output wire        dout,  // last stage; changes as clk falls
    output wire [29:1] an,    // high: anode on
    output wire [ 3:1] grid   // high: grid on
);
  wire        last;
  wire [31:0] latch;
  vfd_shift_latch #(.WIDTH(32)) core (.clk(clk), .din(din), .load(stb), .last(last), .latch(latch));

  reg last_at_fall = 1'b0;
  always @(negedge clk) last_at_fall <= last;
  assign dout = last_at_fall;

  // Table 1, bits 1 to 32.
  wire [3:1] g;
  assign {an[1],  an[2],  an[3],  an[4],  an[5],  an[6],  an[7],  an[8],
          an[16], an[15], an[14], an[13], an[12], an[11], an[10], an[9],
          an[23], an[22], an[21], an[20], an[19], an[18], an[17], g[3],
          an[24], an[25], an[26], an[27], an[28], an[29], g[1],   g[2]} = latch;

  // gren has a pull-down, which only a simulator with z can show.
`ifdef __ICARUS__
  assign grid = gren && gren !== 1'bz ? g : 3'd0;
`else
  assign grid = gren ? g : 3'd0;
`endif
endmodule

`default_nettype wire
