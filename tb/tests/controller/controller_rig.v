`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// A controller wired to timed chips, with a checker on each. "ca3208" is vfd_ca_controller, with
// CHAIN segment drivers and a CA3207.
module controller_rig #(
    parameter [55:0] CHIP = "max6920",
    parameter CHAIN = 1, VCC_MV = 5000, CLK_HZ = 1_000_000, SLOTS = 2, REFRESH_HZ = 1000,
    parameter CORNER = "max",  // of the chips' delays
    parameter OUTPUTS = 12,    // of one chip
    parameter SLOT_BITS = 1    // width of wr_slot
) (
    input  wire                     clk,         // the controller's inputs
    input  wire                     rst,
    input  wire                     wr_en,
    input  wire [    SLOT_BITS-1:0] wr_slot,
    input  wire [CHAIN*OUTPUTS-1:0] wr_data,
    input  wire [              7:0] brightness,
    output wire                     sclk,        // its serial clock
    output wire                     load,        // its latch pin
    output wire                     enabled,     // its blanking pin, high for light
    output wire [CHAIN*OUTPUTS-1:0] glowing,     // the chips' outputs, but 0 where no grid lets them show
    output wire [             14:1] grids,       // the CA3207's outputs, or 0
    output wire                     violated     // high: a checker has counted a violation
);
  // verilator lint_off UNUSEDSIGNAL
  wire seq_clk, sync;  // for the CA3207
  // verilator lint_on UNUSEDSIGNAL
  wire blank, host_din;
  wire [CHAIN:0] link, counted;
  assign link[0] = host_din;
  assign violated = |counted;
  assign enabled = blank != `VFD_CHIP_DARK(CHIP);

  genvar n;
  generate
    if (CHIP == "ca3208") begin : ca
      vfd_ca_controller #(.CHARACTERS(14 * CHAIN), .CLK_HZ(CLK_HZ), .REFRESH_HZ(REFRESH_HZ)) controller (
          .clk(clk), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(wr_data), .brightness(brightness),
          .seq_clk(seq_clk), .seq_sync(sync), .seq_gate(blank), .seg_clk(sclk), .seg_din(host_din), .seg_strobe(load)
      );
      wire [31:0] violations;
      ca3207_timed #(.CORNER(CORNER)) chip (seq_clk, sync, blank, 1'b0, grids);
      ca3207_checker check (seq_clk, sync, blank, 1'b0, grids, violations);
      assign counted[CHAIN] = violations != 0;
    end else begin : serial
      vfd_controller #(
          .CHIP(CHIP), .CHAIN(CHAIN), .VCC_MV(VCC_MV), .CLK_HZ(CLK_HZ), .SLOTS(SLOTS), .REFRESH_HZ(REFRESH_HZ)
      ) controller (
          .clk(clk), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(wr_data), .brightness(brightness),
          .vfd_clk(sclk), .vfd_din(host_din), .vfd_load(load), .vfd_blank(blank)
      );
      assign {seq_clk, sync, grids, counted[CHAIN]} = 0;
    end

    for (n = 0; n < CHAIN; n = n + 1) begin : u
      wire din = link[CHIP == "ca3208" ? 0 : n];
      wire dout, shows;
      wire [OUTPUTS-1:0] out;
      wire [31:0] violations;
      assign link[n+1] = dout;
      assign counted[n] = violations != 0;
      assign glowing[n*OUTPUTS+:OUTPUTS] = shows ? out : {OUTPUTS{1'b0}};
      assign shows = CHIP == "ca3208" ? grids != 0 : CHIP != "cs1089" || out[OUTPUTS-1-:3] != 0;

      if (CHIP != "ca3208") begin : part
        controller_part #(.CHIP(CHIP), .CORNER(CORNER), .VCC_MV(VCC_MV), .CHAINED(n > 0)) chip (
            sclk, din, load, blank, dout, out, violations
        );
      end else begin : part
        wire ce = n == 0 || seq_clk, ce_n = n == 0 && CHAIN == 2 && seq_clk;
        ca3208_timed #(.CORNER(CORNER)) chip (sclk, din, load, ce, ce_n, out);
        ca3208_checker check (sclk, din, load, ce, ce_n, out, violations);
        assign dout = 1'b0;
      end
    end
  endgenerate
endmodule

`default_nettype wire
