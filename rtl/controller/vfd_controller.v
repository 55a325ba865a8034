// verilator lint_off TIMESCALEMOD
`default_nettype none
`include "vfd_limits.vh"

// Drives a real chip that has a latch, or a chain of them, from one system clock.
// vfd_limits.vh knows the chips, and vfd_scanner does the work. See docs/reference/fpga.md.
module vfd_controller #(
    parameter         CHIP       = "max6920",   // any that VFD_CHIP_KNOWN lists, or "other"
    parameter integer CHAIN      = 1,           // chips in series
    parameter integer VCC_MV     = 5000,        // logic supply, mV, where the timing depends on it
    parameter integer CLK_HZ     = 12_000_000,  // clk, Hz
    parameter integer SLOTS      = 1,           // words shown in turn; 1 is a static display
    parameter integer REFRESH_HZ = 200,         // scans of all the slots, Hz
    parameter integer OFF_DELAY_PS = 0,         // how long a buffer after the chips takes to turn off
    parameter [0:0]   BY_WORD    = 0,           // 1: darken by latching DARK_WORD; vfd_blank goes to no pin
    // These describe an "other" chip. Its least times are in picoseconds, as in vfd_scanner.
    parameter integer OTHER_OUTPUTS = 0, OTHER_HIGH_PS = 0, OTHER_LOW_PS = 0, OTHER_PERIOD_PS = 0,
    parameter integer OTHER_DARKEN_PS = 0, OTHER_LOAD_PS = 0, OTHER_SETTLE_PS = 0, OTHER_LIGHT_PS = 0,
    parameter [CHAIN*(OTHER_OUTPUTS > 0 ? OTHER_OUTPUTS : `VFD_CHIP_OUTPUTS(CHIP))-1:0] DARK_WORD = 0  // as wr_data
) (
    clk, rst, wr_en, wr_slot, wr_data, brightness, vfd_clk, vfd_din, vfd_load, vfd_blank
);
  localparam OTHER = `VFD_CHIP_IS(CHIP, "other");
  localparam OUTPUTS = OTHER_OUTPUTS > 0 ? OTHER_OUTPUTS : `VFD_CHIP_OUTPUTS(CHIP);
  localparam STAGES = OTHER ? OUTPUTS : `VFD_CHIP_STAGES(CHIP);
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

  localparam STAGE_MAP = `VFD_CHIP_STAGE_MAP(CHIP);
  localparam CHAIN_PS = `VFD_CHIP_CHAIN_PS(CHIP, VCC_MV);
  localparam PERIOD_PS = OTHER ? OTHER_PERIOD_PS : CHAIN > 1 ? CHAIN_PS : `VFD_CHIP_PERIOD_PS(CHIP, VCC_MV);
  localparam HIGH_PS = OTHER ? OTHER_HIGH_PS : `VFD_CHIP_HIGH_PS(CHIP, VCC_MV);
  localparam LOW_PS = OTHER ? OTHER_LOW_PS : `VFD_CHIP_LOW_PS(CHIP, VCC_MV);
  localparam DARKEN_PS = OTHER ? OTHER_DARKEN_PS : `VFD_CHIP_DARKEN_PS(CHIP, VCC_MV);
  localparam LOAD_PS = OTHER ? OTHER_LOAD_PS : `VFD_CHIP_LOAD_PS(CHIP, VCC_MV);
  localparam SETTLE_PS = OTHER ? OTHER_SETTLE_PS : `VFD_CHIP_SETTLE_PS(CHIP, VCC_MV);
  localparam LIGHT_PS = OTHER ? OTHER_LIGHT_PS : `VFD_CHIP_LIGHT_PS(CHIP, VCC_MV);
  localparam [7:0] DESCRIBED = {
    OTHER_OUTPUTS > 0, OTHER_HIGH_PS > 0, OTHER_LOW_PS > 0, OTHER_PERIOD_PS > 0,
    OTHER_DARKEN_PS > 0, OTHER_LOAD_PS > 0, OTHER_SETTLE_PS > 0, OTHER_LIGHT_PS > 0
  };

  // These run at elaboration only.
  // verilator coverage_off
  // The bit of the stream that carries a bit of wr_data.
  function integer stage(input integer of);
    stage = OTHER ? of : of / OUTPUTS * STAGES + {26'd0, STAGE_MAP[6*(of%OUTPUTS)+:6]};
  endfunction

  function [CHAIN*STAGES-1:0] as_sent(input [CHAIN*OUTPUTS-1:0] word);
    integer i;
    begin
      as_sent = 0;
      for (i = 0; i < CHAIN * OUTPUTS; i = i + 1) as_sent[stage(i)] = word[i];
    end
  endfunction
  // verilator coverage_on

  genvar chip, n;
  generate
    if (!OTHER && !`VFD_CHIP_KNOWN(CHIP)) begin : bad_chip
      `VFD_CHIP_REFUSAL refused ();
    end else if (DESCRIBED != {8{OTHER}}) begin : bad_other
      vfd_each_OTHER_parameter_must_be_above_0_if_CHIP_is_other_and_only_then refused ();
    end else if (OFF_DELAY_PS < 0 || OFF_DELAY_PS > 1_000_000_000) begin : bad_delay
      vfd_OFF_DELAY_PS_must_be_from_0_to_1_ms refused ();
    end else if (CHAIN < 1) begin : bad_chain
      vfd_CHAIN_must_be_at_least_1 refused ();
    end else if (CHAIN > 1 && !OTHER && !`VFD_CHIP_HAS_DOUT(CHIP)) begin : no_dout
      vfd_CHAIN_must_be_1_for_a_chip_with_no_dout refused ();
    end else if (!`VFD_CHIP_TAKES_VCC(CHIP, VCC_MV)) begin : bad_vcc
      vfd_VCC_MV_is_outside_the_supply_range_of_the_chip refused ();
    end else begin : drive
      wire [CHAIN*STAGES-1:0] stream;  // wr_data as it is sent, the highest bit first
      for (chip = 0; chip < CHAIN; chip = chip + 1) begin : chips
        for (n = 0; n < OUTPUTS; n = n + 1) begin : outputs
          localparam STAGE = stage(chip * OUTPUTS + n);
          assign stream[STAGE] = wr_data[chip*OUTPUTS+n];
        end
        for (n = OUTPUTS; n < STAGES; n = n + 1) begin : spare
          assign stream[chip*STAGES+n] = 1'b0;
        end
      end

      wire unused_step, unused_sync;
      vfd_scanner #(
          .CLK_HZ(CLK_HZ), .SLOTS(SLOTS), .SLOT_BITS(SLOT_BITS), .REFRESH_HZ(REFRESH_HZ),
          .BITS(CHAIN * STAGES), .DARK(`VFD_CHIP_DARK(CHIP)),
          .HIGH_PS(HIGH_PS), .LOW_PS(LOW_PS), .PERIOD_PS(PERIOD_PS),
          .DARKEN_PS(DARKEN_PS + OFF_DELAY_PS), .LOAD_PS(LOAD_PS), .SETTLE_PS(SETTLE_PS), .LIGHT_PS(LIGHT_PS),
          .BY_WORD(BY_WORD), .DARK_WORD(as_sent(DARK_WORD))
      ) scanner (
          .clk(clk), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(stream),
          .brightness(brightness), .sclk(vfd_clk), .sdata(vfd_din), .load(vfd_load),
          .blank(vfd_blank), .step(unused_step), .sync(unused_sync)
      );
    end
  endgenerate
endmodule

`default_nettype wire
