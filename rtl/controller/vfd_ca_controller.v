// verilator lint_off TIMESCALEMOD
`default_nettype none
`include "vfd_limits.vh"

// Drives a real CA3207 on 14 grids, with one CA3208 on the segments (14 characters) or two (28),
// from one system clock. With two, seq_clk also drives u0's ce_n and u1's ce. See docs/reference/fpga.md.
module vfd_ca_controller #(
    parameter integer CHARACTERS = 14,          // 14, or 28: two on each grid
    parameter integer CLK_HZ     = 12_000_000,  // clk, Hz
    parameter integer REFRESH_HZ = 200          // scans of all the grids, Hz
) (
    input  wire                  clk,         // system clock, CLK_HZ
    input  wire                  rst,         // synchronous; high: dark, then start from slot 0
    input  wire                  wr_en,       // high: store wr_data as the word of wr_slot
    input  wire [           3:0] wr_slot,     // 0 to 13: the CA3207's out[1] to out[14]
    input  wire [CHARACTERS-1:0] wr_data,     // the outputs of the CA3208s in order, u0 lowest
    input  wire [           7:0] brightness,  // 0 dark to 255 full
    output wire                  seq_clk,     // to the CA3207's clk
    output wire                  seq_sync,    // to its sync
    output wire                  seq_gate,    // to its gate1; tie gate2 low
    output wire                  seg_clk,     // to every CA3208's clk
    output wire                  seg_din,     // to every din
    output wire                  seg_strobe   // to every strobe
);
  // These run at elaboration only.
  // verilator coverage_off
  function integer max(input integer a, input integer b);
    max = a > b ? a : b;
  endfunction
  // verilator coverage_on

  // din can rise at every other clock. The enables change as seg_clk falls, like din.
  localparam PERIOD_PS = max(`VFD_CA3208_FCL_MIN, (`VFD_CA3208_FD_MIN + 1) / 2);
  localparam LOW_PS = max(`VFD_CA3208_TSU_MIN, `VFD_CA3208_TCE_MIN);
  // seq_sync is high while the segments settle.
  localparam SEGMENTS_PS = max(`VFD_CA3208_TPLH_MAX, `VFD_CA3208_TPHL_MAX);
  localparam GRIDS_PS = max(`VFD_CA3207_TSW_MIN, max(`VFD_CA3207_TSG_MIN, `VFD_CA3207_TCG_MIN));

  generate
    if (CHARACTERS != 14 && CHARACTERS != 28) begin : bad_characters
      vfd_CHARACTERS_must_be_14_or_28 refused ();
    end else begin : drive
      // The datasheet gives the strobe no width, so it gets half a clock period.
      vfd_scanner #(
          .CLK_HZ(CLK_HZ), .SLOTS(14), .SLOT_BITS(4), .REFRESH_HZ(REFRESH_HZ),
          .BITS(CHARACTERS), .DARK(1'b1), .STEP_PS(`VFD_CA3207_FCL_MIN),
          .HIGH_PS(`VFD_CA3208_TH_MIN), .LOW_PS(LOW_PS), .PERIOD_PS(PERIOD_PS),
          .DARKEN_PS(`VFD_CA3207_TGI_MAX), .LOAD_PS(PERIOD_PS / 2),
          .SETTLE_PS(max(SEGMENTS_PS, GRIDS_PS)), .LIGHT_PS(`VFD_CA3207_TGE_MAX)
      ) scanner (
          .clk(clk), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(wr_data),
          .brightness(brightness), .sclk(seg_clk), .sdata(seg_din), .load(seg_strobe),
          .blank(seq_gate), .step(seq_clk), .sync(seq_sync)
      );
    end
  endgenerate
endmodule

`default_nettype wire
