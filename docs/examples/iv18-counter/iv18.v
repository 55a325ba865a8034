// verilator lint_off TIMESCALEMOD
// verilator lint_off DECLFILENAME
`default_nettype none

// Written by vfdsim export from iv18.tube. Change that file, not this one.
//
// place   what is there
// 0-8     the digits, from the left
module iv18 #(
    parameter integer CLK_HZ     = 12_000_000,  // clk, Hz
    parameter integer REFRESH_HZ = 200          // scans of the whole tube, Hz
) (
    input  wire        clk,           // system clock, CLK_HZ
    input  wire        rst,           // synchronous, active high; it may be tied low
    input  wire        wr_en,         // high: write to the place at wr_addr
    input  wire  [3:0] wr_addr,       // 0 is the leftmost digit
    input  wire  [7:0] wr_char,       // ASCII, and the decimal point in bit 7
    input  wire  [7:0] brightness,    // 0 dark to 255 full
    output wire        frame,         // high for a cycle as each scan starts
    output wire        vfd_clk,       // to the clock of every chip
    output wire        vfd_din,       // to the data input of the first
    output wire        vfd_load,      // to every latch pin
    output wire        vfd_blank      // to every blanking pin
);
  wire unused_pins;
  vfd_display #(
      .CHIP("max6921"), .CHAIN(1), .CLK_HZ(CLK_HZ), .REFRESH_HZ(REFRESH_HZ),
      .SEGMENTS(7), .GRIDS(9), .BANKS(1),
      .WIRED(20), .WIRING({
        "a ", 8'd0,  // u0.out[0]
        "b ", 8'd0,  // u0.out[1]
        "c ", 8'd0,  // u0.out[2]
        "d ", 8'd0,  // u0.out[3]
        "e ", 8'd0,  // u0.out[4]
        "f ", 8'd0,  // u0.out[5]
        "g ", 8'd0,  // u0.out[6]
        "dp", 8'd0,  // u0.out[7]
        "gr", 8'd8,  // u0.out[8]
        "gr", 8'd7,  // u0.out[9]
        "gr", 8'd6,  // u0.out[10]
        "gr", 8'd5,  // u0.out[11]
        "gr", 8'd4,  // u0.out[12]
        "gr", 8'd3,  // u0.out[13]
        "gr", 8'd2,  // u0.out[14]
        "gr", 8'd1,  // u0.out[15]
        "gr", 8'd0,  // u0.out[16]
        "--", 8'd0,  // u0.out[17]
        "--", 8'd0,  // u0.out[18]
        "--", 8'd0   // u0.out[19]
      })
  ) u_display (
      .clk(clk), .rst(rst), .wr_en(wr_en), .wr_addr(wr_addr), .wr_char(wr_char), .wr_raw(1'd0),
      .wr_segments(8'd0), .wr_dim(8'd0), .hold(1'd0), .brightness(brightness), .frame(frame),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank), .pins(unused_pins)
  );
endmodule

`default_nettype wire
