// verilator lint_off TIMESCALEMOD
`default_nettype none
`include "vfd_limits.vh"

// Drives a real MAX6920, MAX6921, HV5812, CS1089 or DS8187, or a chain of them, from one system
// clock. This file knows the chips; vfd_scanner does the work. See docs/reference/fpga.md.
module vfd_controller #(
    parameter         CHIP       = "max6920",   // or "max6921", "hv5812", "cs1089", "ds8187"
    parameter integer CHAIN      = 1,           // chips in series
    parameter integer VCC_MV     = 5000,        // logic supply of a MAX6920 or MAX6921, mV
    parameter integer CLK_HZ     = 12_000_000,  // clk, Hz
    parameter integer SLOTS      = 1,           // words shown in turn; 1 is a static display
    parameter integer REFRESH_HZ = 200          // scans of all the slots, Hz
) (
    clk, rst, wr_en, wr_slot, wr_data, brightness, vfd_clk, vfd_din, vfd_load, vfd_blank
);
  // verilator lint_off WIDTH
  localparam MAX6920 = CHIP == "max6920", MAX6921 = CHIP == "max6921", HV5812 = CHIP == "hv5812";
  localparam CS1089 = CHIP == "cs1089", DS8187 = CHIP == "ds8187";
  // verilator lint_on WIDTH
  localparam OUTPUTS = MAX6920 ? 12 : CS1089 ? 32 : DS8187 ? 33 : 20;
  localparam STAGES = DS8187 ? 34 : OUTPUTS;  // the DS8187's position 0 drives only dout
  localparam SLOT_BITS = SLOTS > 1 ? $clog2(SLOTS) : 1;

  input  wire                     clk;         // system clock, CLK_HZ
  input  wire                     rst;         // synchronous; high: dark, then start from slot 0
  input  wire                     wr_en;       // high: store wr_data as the word of wr_slot
  input  wire [    SLOT_BITS-1:0] wr_slot;     // 0 to SLOTS - 1; any other is ignored
  input  wire [CHAIN*OUTPUTS-1:0] wr_data;     // the outputs in order, u0 lowest; cs1089: {grid, an}
  input  wire [              7:0] brightness;  // 0 dark to 255 full
  output wire                     vfd_clk;     // to every chip's clk
  output wire                     vfd_din;     // to u0's din
  output wire                     vfd_load;    // to every load, strobe or stb
  output wire                     vfd_blank;   // to every blank, gren or blank_in, in its polarity

  // These run at elaboration only.
  // verilator coverage_off
  function integer max(input integer a, input integer b);
    max = a > b ? a : b;
  endfunction

  function integer by_chip(input integer max6920, max6921, hv5812, cs1089, ds8187);
    by_chip = MAX6920 ? max6920 : MAX6921 ? max6921 : HV5812 ? hv5812 : CS1089 ? cs1089 : ds8187;
  endfunction
  // verilator coverage_on

  // din changes as the clock falls, so the low time is also the setup and the high time the hold.
  localparam HIGH_PS = by_chip(
      max(`VFD_MAX6920_TCH_MIN, `VFD_MAX6920_TDH_MIN(VCC_MV)),
      max(`VFD_MAX6921_TCH_MIN, `VFD_MAX6921_TDH_MIN(VCC_MV)),
      max(`VFD_HV5812_TPWCLK_MIN, `VFD_HV5812_TH_MIN),
      `VFD_CS1089_TCH_MIN,
      max(`VFD_DS8187_PWC_MIN, `VFD_DS8187_TH_MIN));
  // The CS1089's dout moves after the fall, and no setup time is given: allow TCD a second time.
  localparam LOW_PS = by_chip(
      max(`VFD_MAX6920_TCL_MIN, `VFD_MAX6920_TDS_MIN),
      max(`VFD_MAX6921_TCL_MIN, `VFD_MAX6921_TDS_MIN),
      `VFD_HV5812_TSU_MIN,
      max(`VFD_CS1089_TCL_MIN, 2 * `VFD_CS1089_TCD_MAX),
      max(`VFD_DS8187_PWC_MIN, `VFD_DS8187_TS_MIN));
  localparam PERIOD_PS = by_chip(
      `VFD_MAX6920_TCP_MIN,
      `VFD_MAX6921_TCP_MIN,
      max(`VFD_HV5812_FCLK_MIN, `VFD_HV5812_TPWD_MIN),
      `VFD_CS1089_FC_MIN,
      `VFD_DS8187_FC_MIN);
  localparam CHAIN_PS = by_chip(
      `VFD_MAX6920_TCHAIN_MIN(VCC_MV),
      `VFD_MAX6921_TCHAIN_MIN(VCC_MV),
      `VFD_HV5812_DOUT_ALLOWANCE + `VFD_HV5812_TSU_MIN,
      `VFD_CS1089_FC_MIN,
      `VFD_DS8187_DOUT_ALLOWANCE + `VFD_DS8187_TS_MIN);
  // The HV5812 guarantees no output delay. Its allowance is twice the slowest typical figure.
  localparam DARKEN_PS = by_chip(
      max(`VFD_MAX6920_TBLANK_F_MAX, `VFD_MAX6920_TCSH_MIN),
      max(`VFD_MAX6921_TBLANK_F_MAX, `VFD_MAX6921_TCSH_MIN),
      max(`VFD_HV5812_OUT_ALLOWANCE, `VFD_HV5812_TCKS_MIN),
      `VFD_CS1089_TGO_MAX,
      `VFD_DS8187_TODB_MAX);
  localparam LOAD_PS = by_chip(
      `VFD_MAX6920_TCSW_MIN,
      `VFD_MAX6921_TCSW_MIN,
      `VFD_HV5812_TPWS_MIN,
      `VFD_CS1089_TST_MIN,
      `VFD_DS8187_PWL_MIN);
  localparam SETTLE_PS = by_chip(
      max(`VFD_MAX6920_TLOAD_F_MAX, `VFD_MAX6920_TLOAD_R_MAX),
      max(`VFD_MAX6921_TLOAD_F_MAX, `VFD_MAX6921_TLOAD_R_MAX),
      `VFD_HV5812_OUT_ALLOWANCE,
      max(max(`VFD_CS1089_TAN_MAX, `VFD_CS1089_TGO_MAX), `VFD_CS1089_TSC_MIN),
      `VFD_DS8187_TODL_MAX);
  localparam LIGHT_PS = by_chip(
      `VFD_MAX6920_TBLANK_R_MAX,
      `VFD_MAX6921_TBLANK_R_MAX,
      `VFD_HV5812_OUT_ALLOWANCE,
      `VFD_CS1089_TGL_MAX,
      `VFD_DS8187_TODB_MAX);

  // Each output's place in the order of sending, from 1, lowest output first: the CS1089's Table 1
  // (anodes, then grids) and the DS8187's Table I, pattern "AA".
  localparam [32*6-1:0] CS1089_PLACES = {
    6'd1,  6'd2,  6'd3,  6'd4,  6'd5,  6'd6,  6'd7,  6'd8,  6'd16, 6'd15, 6'd14,
    6'd13, 6'd12, 6'd11, 6'd10, 6'd9,  6'd23, 6'd22, 6'd21, 6'd20, 6'd19, 6'd18,
    6'd17, 6'd25, 6'd26, 6'd27, 6'd28, 6'd29, 6'd30, 6'd31, 6'd32, 6'd24
  };
  localparam [33*6-1:0] DS8187_PLACES = {
    6'd14, 6'd15, 6'd1,  6'd33, 6'd5,  6'd6,  6'd7,  6'd28, 6'd27, 6'd31, 6'd18,
    6'd2,  6'd10, 6'd26, 6'd29, 6'd8,  6'd3,  6'd9,  6'd4,  6'd11, 6'd16, 6'd17,
    6'd12, 6'd19, 6'd24, 6'd25, 6'd20, 6'd32, 6'd21, 6'd22, 6'd23, 6'd30, 6'd13
  };
  localparam [33*6-1:0] PLACES = CS1089 ? {CS1089_PLACES, 6'd0} : DS8187_PLACES;

  genvar chip, n;
  generate
    if (!(MAX6920 || MAX6921 || HV5812 || CS1089 || DS8187)) begin : bad_chip
      vfd_CHIP_must_be_max6920_max6921_hv5812_cs1089_or_ds8187 refused ();
    end else if (CHAIN < 1) begin : bad_chain
      vfd_CHAIN_must_be_at_least_1 refused ();
    end else if (MAX6920 && (VCC_MV < `VFD_MAX6920_VCC_MIN_MV || VCC_MV > `VFD_MAX6920_VCC_MAX_MV) ||
                 MAX6921 && (VCC_MV < `VFD_MAX6921_VCC_MIN_MV || VCC_MV > `VFD_MAX6921_VCC_MAX_MV))
    begin : bad_vcc
      vfd_VCC_MV_is_outside_the_supply_range_of_the_chip refused ();
    end else begin : drive
      wire [CHAIN*STAGES-1:0] stream;  // wr_data as it is sent, the highest bit first
      for (chip = 0; chip < CHAIN; chip = chip + 1) begin : chips
        for (n = 0; n < OUTPUTS; n = n + 1) begin : outputs
          localparam STAGE = CS1089 || DS8187 ? OUTPUTS - {26'd0, PLACES[6*(32-n)+:6]} : n;
          assign stream[chip*STAGES+STAGE] = wr_data[chip*OUTPUTS+n];
        end
        if (DS8187) begin : position0
          assign stream[chip*STAGES+OUTPUTS] = 1'b0;
        end
      end

      wire unused_step, unused_sync;
      vfd_scanner #(
          .CLK_HZ(CLK_HZ), .SLOTS(SLOTS), .SLOT_BITS(SLOT_BITS), .REFRESH_HZ(REFRESH_HZ),
          .BITS(CHAIN * STAGES), .DARK(!(CS1089 || DS8187)),
          .HIGH_PS(HIGH_PS), .LOW_PS(LOW_PS), .PERIOD_PS(max(PERIOD_PS, CHAIN > 1 ? CHAIN_PS : 0)),
          .DARKEN_PS(DARKEN_PS), .LOAD_PS(LOAD_PS), .SETTLE_PS(SETTLE_PS), .LIGHT_PS(LIGHT_PS)
      ) scanner (
          .clk(clk), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(stream),
          .brightness(brightness), .sclk(vfd_clk), .sdata(vfd_din), .load(vfd_load),
          .blank(vfd_blank), .step(unused_step), .sync(unused_sync)
      );
    end
  endgenerate
endmodule

`default_nettype wire
