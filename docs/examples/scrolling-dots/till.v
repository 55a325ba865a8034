// verilator lint_off TIMESCALEMOD
// verilator lint_off DECLFILENAME
`default_nettype none

// Written by vfdsim export from till.tube. Change that file, not this one.
//
// place   what is there
// 0-19    line 1, from the left
// 20-39   line 2, from the left
//
// wr_char what it shows
// 1       U+2665
module till #(
    parameter integer CLK_HZ     = 12_000_000,  // clk, Hz
    parameter integer REFRESH_HZ = 200          // scans of the whole tube, Hz
) (
    input  wire        clk,           // system clock, CLK_HZ
    input  wire        rst,           // synchronous, active high; it may be tied low
    input  wire        wr_en,         // high: write to the place at wr_addr
    input  wire  [5:0] wr_addr,       // 0 is the leftmost digit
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
      .CHIP("hv5812"), .CHAIN(4), .CLK_HZ(CLK_HZ), .REFRESH_HZ(REFRESH_HZ),
      .DOTS(35), .GRIDS(40), .BANKS(1),
      .WIRED(80), .WIRING({
        "*", 8'd0, 8'd0,  // u0.out[1]
        "*", 8'd1, 8'd0,  // u0.out[2]
        "*", 8'd2, 8'd0,  // u0.out[3]
        "*", 8'd3, 8'd0,  // u0.out[4]
        "*", 8'd4, 8'd0,  // u0.out[5]
        "*", 8'd5, 8'd0,  // u0.out[6]
        "*", 8'd6, 8'd0,  // u0.out[7]
        "*", 8'd7, 8'd0,  // u0.out[8]
        "*", 8'd8, 8'd0,  // u0.out[9]
        "*", 8'd9, 8'd0,  // u0.out[10]
        "*", 8'd10, 8'd0,  // u0.out[11]
        "*", 8'd11, 8'd0,  // u0.out[12]
        "*", 8'd12, 8'd0,  // u0.out[13]
        "*", 8'd13, 8'd0,  // u0.out[14]
        "*", 8'd14, 8'd0,  // u0.out[15]
        "*", 8'd15, 8'd0,  // u0.out[16]
        "*", 8'd16, 8'd0,  // u0.out[17]
        "*", 8'd17, 8'd0,  // u0.out[18]
        "*", 8'd18, 8'd0,  // u0.out[19]
        "*", 8'd19, 8'd0,  // u0.out[20]
        "*", 8'd20, 8'd0,  // u1.out[1]
        "*", 8'd21, 8'd0,  // u1.out[2]
        "*", 8'd22, 8'd0,  // u1.out[3]
        "*", 8'd23, 8'd0,  // u1.out[4]
        "*", 8'd24, 8'd0,  // u1.out[5]
        "*", 8'd25, 8'd0,  // u1.out[6]
        "*", 8'd26, 8'd0,  // u1.out[7]
        "*", 8'd27, 8'd0,  // u1.out[8]
        "*", 8'd28, 8'd0,  // u1.out[9]
        "*", 8'd29, 8'd0,  // u1.out[10]
        "*", 8'd30, 8'd0,  // u1.out[11]
        "*", 8'd31, 8'd0,  // u1.out[12]
        "*", 8'd32, 8'd0,  // u1.out[13]
        "*", 8'd33, 8'd0,  // u1.out[14]
        "*", 8'd34, 8'd0,  // u1.out[15]
        "--", 8'd0,  // u1.out[16]
        "--", 8'd0,  // u1.out[17]
        "--", 8'd0,  // u1.out[18]
        "--", 8'd0,  // u1.out[19]
        "--", 8'd0,  // u1.out[20]
        "gr", 8'd0,  // u2.out[1]
        "gr", 8'd1,  // u2.out[2]
        "gr", 8'd2,  // u2.out[3]
        "gr", 8'd3,  // u2.out[4]
        "gr", 8'd4,  // u2.out[5]
        "gr", 8'd5,  // u2.out[6]
        "gr", 8'd6,  // u2.out[7]
        "gr", 8'd7,  // u2.out[8]
        "gr", 8'd8,  // u2.out[9]
        "gr", 8'd9,  // u2.out[10]
        "gr", 8'd10,  // u2.out[11]
        "gr", 8'd11,  // u2.out[12]
        "gr", 8'd12,  // u2.out[13]
        "gr", 8'd13,  // u2.out[14]
        "gr", 8'd14,  // u2.out[15]
        "gr", 8'd15,  // u2.out[16]
        "gr", 8'd16,  // u2.out[17]
        "gr", 8'd17,  // u2.out[18]
        "gr", 8'd18,  // u2.out[19]
        "gr", 8'd19,  // u2.out[20]
        "gr", 8'd20,  // u3.out[1]
        "gr", 8'd21,  // u3.out[2]
        "gr", 8'd22,  // u3.out[3]
        "gr", 8'd23,  // u3.out[4]
        "gr", 8'd24,  // u3.out[5]
        "gr", 8'd25,  // u3.out[6]
        "gr", 8'd26,  // u3.out[7]
        "gr", 8'd27,  // u3.out[8]
        "gr", 8'd28,  // u3.out[9]
        "gr", 8'd29,  // u3.out[10]
        "gr", 8'd30,  // u3.out[11]
        "gr", 8'd31,  // u3.out[12]
        "gr", 8'd32,  // u3.out[13]
        "gr", 8'd33,  // u3.out[14]
        "gr", 8'd34,  // u3.out[15]
        "gr", 8'd35,  // u3.out[16]
        "gr", 8'd36,  // u3.out[17]
        "gr", 8'd37,  // u3.out[18]
        "gr", 8'd38,  // u3.out[19]
        "gr", 8'd39   // u3.out[20]
      }),
      .CODES(128), .FONT({
        36'h000000000, 36'h008efff60, 36'h000000000, 36'h000000000,  // from 0
        36'h000000000, 36'h000000000, 36'h000000000, 36'h000000000,  // from 4
        36'h000000000, 36'h000000000, 36'h000000000, 36'h000000000,  // from 8
        36'h000000000, 36'h000000000, 36'h000000000, 36'h000000000,  // from 12
        36'h000000000, 36'h000000000, 36'h000000000, 36'h000000000,  // from 16
        36'h000000000, 36'h000000000, 36'h000000000, 36'h000000000,  // from 20
        36'h000000000, 36'h000000000, 36'h000000000, 36'h000000000,  // from 24
        36'h000000000, 36'h000000000, 36'h000000000, 36'h000000000,  // from 28
        36'h000000000, 36'h100421084, 36'h00000014a, 36'h295f57d4a,  // from 32
        36'h11f4717c4, 36'h672222273, 36'h5935114a2, 36'h000000884,  // from 36
        36'h208210888, 36'h088842082, 36'h02aefbaa0, 36'h0084f9080,  // from 40
        36'h088600000, 36'h0000f8000, 36'h18c000000, 36'h042222210,  // from 44
        36'h3a33ae62e, 36'h3884210c4, 36'h7c226422e, 36'h3a306422e,  // from 48
        36'h211f4a988, 36'h3a3083c3f, 36'h3a317844c, 36'h10844221f,  // from 52
        36'h3a317462e, 36'h1910f462e, 36'h00c6018c0, 36'h0886018c0,  // from 56
        36'h208208888, 36'h001f07c00, 36'h088882082, 36'h10046422e,  // from 60
        36'h383daf62e, 36'h4631fc62e, 36'h3e317c62f, 36'h3a210862e,  // from 64
        36'h3e318c62f, 36'h7c217843f, 36'h04217843f, 36'h3a31e862e,  // from 68
        36'h4631fc631, 36'h38842108e, 36'h19284211c, 36'h452519531,  // from 72
        36'h7c2108421, 36'h4631ad771, 36'h4639ace31, 36'h3a318c62e,  // from 76
        36'h04217c62f, 36'h59358c62e, 36'h45257c62f, 36'h3a307062e,  // from 80
        36'h10842109f, 36'h3a318c631, 36'h114a8c631, 36'h4775ac631,  // from 84
        36'h462a22a31, 36'h108422a31, 36'h7c222221f, 36'h38421084e,  // from 88
        36'h420820821, 36'h39084210e, 36'h000004544, 36'h7c0000000,  // from 92
        36'h000002082, 36'h7a3e83800, 36'h3e318bc21, 36'h78210f800,  // from 96
        36'h7a318fa10, 36'h383f8b800, 36'h084278a4c, 36'h3a1e8c7c0,  // from 100
        36'h46318bc21, 36'h388421804, 36'h192843008, 36'h45272a421,  // from 104
        36'h388421086, 36'h56b5aac00, 36'h46319b400, 36'h3a318b800,  // from 108
        36'h042f8bc00, 36'h421e8f800, 36'h04219b400, 36'h3e0e0f800,  // from 112
        36'h324213c42, 36'h5b318c400, 36'h11518c400, 36'h2ab58c400,  // from 116
        36'h454454400, 36'h3a1e8c400, 36'h7c4447c00, 36'h608411098,  // from 120
        36'h108421084, 36'h0c8441083, 36'h0008a8800, 36'h000032526   // from 124
      })
  ) u_display (
      .clk(clk), .rst(rst), .wr_en(wr_en), .wr_addr(wr_addr), .wr_char(wr_char), .wr_raw(1'd0),
      .wr_segments(36'd0), .wr_dim(8'd0), .hold(1'd0), .brightness(brightness), .frame(frame),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank), .pins(unused_pins)
  );
endmodule

`default_nettype wire
