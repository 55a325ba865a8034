// verilator lint_off TIMESCALEMOD
`default_nettype none
`include "vfd_limits.vh"

// Shows characters on a tube, through vfd_controller. `vfdsim export` writes the parameters from a
// tube file. See docs/reference/display.md.
module vfd_display #(
    parameter         CHIP         = "max6920",   // as for vfd_controller
    parameter integer CHAIN        = 1,           // chips in series
    parameter integer VCC_MV       = 3300,        // their logic supply, mV
    parameter integer CLK_HZ       = 12_000_000,  // clk, Hz
    parameter integer REFRESH_HZ   = 200,         // scans of the whole tube, Hz
    parameter integer SEGMENTS     = 7,           // the font: 7, 14 or 16
    parameter integer GRIDS        = 4,           // grids that have digits; 1 for a static display
    parameter integer BANKS        = 1,           // digits under each grid
    parameter [0:0]   INTERLEAVED  = 0,           // 1: the digits under one grid are neighbours
    parameter integer WIRED        = 12,          // entries in WIRING
    parameter         WIRING       = {            // each output's electrode, the lowest first
      "a ", 8'd0, "b ", 8'd0, "c ", 8'd0, "d ", 8'd0, "e ", 8'd0, "f ", 8'd0, "g ", 8'd0, "dp", 8'd0,
      "gr", 8'd0, "gr", 8'd1, "gr", 8'd2, "gr", 8'd3
    },
    parameter integer PINS         = 0,           // electrodes on the FPGA's own pins
    parameter         PIN_WIRING   = {"--", 8'd0},  // as WIRING, for those
    parameter integer SYMBOLS      = 0,           // colons and other symbols
    parameter integer SYMBOL_GRIDS = 0,           // further grids, which have only symbols
    parameter         SYMBOL_WIRING = {8'd0, "--", 8'd0},  // each symbol's grid and anode
    parameter [0:0]   RAW          = 0,           // 1: use wr_raw and wr_segments
    parameter [0:0]   DIM          = 0,           // 1: use wr_dim
    parameter [0:0]   HOLD         = 0,           // 1: use hold
    parameter [0:0]   INVERT_CLK = 0, INVERT_DIN = 0, INVERT_LOAD = 0, INVERT_BLANK = 0,  // 1: invert that pin
    parameter integer DOTS         = 0,           // dots in a digit, in place of SEGMENTS
    parameter integer CODES        = 0,           // entries in FONT: 128 or 256; 0 for the font of SEGMENTS
    parameter         FONT         = 1'b0,        // each code's shape, as wr_segments, code 0 first
    parameter integer OFF_DELAY_PS = 0,           // these are as for vfd_controller
    parameter [0:0]   BY_WORD      = 0,
    parameter integer OTHER_OUTPUTS = 0, OTHER_HIGH_PS = 0, OTHER_LOW_PS = 0, OTHER_PERIOD_PS = 0,
    parameter integer OTHER_DARKEN_PS = 0, OTHER_LOAD_PS = 0, OTHER_SETTLE_PS = 0, OTHER_LIGHT_PS = 0,
    // A 1 for each output, and each of the pins, whose electrode is on while it is 0. The first is lowest.
    parameter [CHAIN*(OTHER_OUTPUTS > 0 ? OTHER_OUTPUTS : `VFD_CHIP_OUTPUTS(CHIP))-1:0] INVERT_OUTPUTS = 0,
    parameter [(PINS > 0 ? PINS : 1)-1:0] INVERT_PINS = 0
) (
    clk, rst, wr_en, wr_addr, wr_char, wr_raw, wr_segments, wr_dim, hold, brightness, frame,
    vfd_clk, vfd_din, vfd_load, vfd_blank, pins
);
  localparam DIGITS = GRIDS * BANKS, PLACES = DIGITS + SYMBOLS;
  localparam ADDR_BITS = PLACES > 1 ? $clog2(PLACES) : 1, PIN_BITS = PINS > 0 ? PINS : 1;
  localparam POINT = DOTS == 0 ? SEGMENTS : DOTS < 7 ? 7 : DOTS;  // a shape's highest bit

  input  wire                 clk;          // system clock, CLK_HZ
  input  wire                 rst;          // synchronous; high: dark, then start a scan. The text is kept
  input  wire                 wr_en;        // high: write to the place at wr_addr
  input  wire [ADDR_BITS-1:0] wr_addr;      // the digits from the left, then the symbols
  input  wire [          7:0] wr_char;      // ASCII, and the point in bit 7; 0 or " " puts a symbol out
  input  wire                 wr_raw;       // high: a digit takes wr_segments in place of wr_char
  input  wire [      POINT:0] wr_segments;  // from a, or the top left dot, in bit 0 to the point
  input  wire [          7:0] wr_dim;       // this digit: 0 as bright as the tube, to 255 dark
  input  wire                 hold;         // high: keep writes back, to show them together
  input  wire [          7:0] brightness;   // 0 dark to 255 full, in steps that look equal
  output wire                 frame;        // high for a cycle as each scan starts
  output wire                 vfd_clk;      // to every chip's clk
  output wire                 vfd_din;      // to u0's din
  output wire                 vfd_load;     // to every load, strobe or stb
  output wire                 vfd_blank;    // to every blank, gren or blank_in
  output wire [ PIN_BITS-1:0] pins;         // high: that electrode of PIN_WIRING is on; the first is lowest

  localparam integer OUTPUTS = CHAIN * (OTHER_OUTPUTS > 0 ? OTHER_OUTPUTS : `VFD_CHIP_OUTPUTS(CHIP));
  localparam [0:0] DARK = `VFD_CHIP_DARK(CHIP);
  // One pin dims all that is lit, so digits that differ in brightness cannot share a slot.
  localparam TURNS = DIM ? BANKS : 1, SLOTS = GRIDS * TURNS + SYMBOL_GRIDS;
  localparam FONT_TOP = CODES == 0 ? 0 : CODES * (POINT + 1) - 1;
  localparam SYMBOL_BITS = SYMBOLS > 0 ? SYMBOLS : 1;

  generate
    if (!`VFD_CHIP_KNOWN(CHIP) && !`VFD_CHIP_IS(CHIP, "other")) begin : bad_chip
      `VFD_CHIP_REFUSAL refused ();
    end else if (CHAIN < 1) begin : bad_chain
      vfd_CHAIN_must_be_at_least_1 refused ();
    end else if (SEGMENTS != 7 && SEGMENTS != 14 && SEGMENTS != 16) begin : bad_segments
      vfd_SEGMENTS_must_be_7_14_or_16 refused ();
    end else if (DOTS < 0 || DOTS > 256 || DOTS > 0 && CODES == 0) begin : bad_dots
      vfd_DOTS_must_be_at_most_256_and_need_a_FONT refused ();
    end else if (CODES == 0 ? FONT != 0 : CODES != 128 && CODES != 256 || FONT >> FONT_TOP > 1) begin : bad_codes
      vfd_CODES_must_be_0_128_or_256_and_FONT_no_longer refused ();
    end else if (GRIDS < 1 || SYMBOL_GRIDS < 0 || GRIDS + SYMBOL_GRIDS > 256) begin : bad_grids
      vfd_GRIDS_must_be_at_least_1_and_with_SYMBOL_GRIDS_at_most_256 refused ();
    end else if (BANKS < 1 || BANKS > 256 || BANKS > OUTPUTS) begin : bad_banks
      vfd_BANKS_must_be_from_1_to_256_and_no_more_than_the_outputs refused ();
    end else if (SYMBOLS < 0 || PINS < 0) begin : bad_count
      vfd_SYMBOLS_and_PINS_must_be_at_least_0 refused ();
    end else begin : drive
      wire sclk, sdata, load, blank;
      // Not one concatenation: Verilator 5.006 builds that wrongly if a parameter is given as 0 or 1.
      assign vfd_clk = sclk ^ INVERT_CLK;
      assign vfd_din = sdata ^ INVERT_DIN;
      assign vfd_load = load ^ INVERT_LOAD;

      // With BY_WORD, a chip that has a blanking pin is held dark only until it has latched a word.
      reg loaded = 1'b0, enabled = 1'b0;
      always @(posedge clk) {loaded, enabled} <= {loaded || load, enabled || loaded && sclk};
      assign vfd_blank = (BY_WORD ? DARK ^ enabled : blank) ^ INVERT_BLANK;

      // The scan takes no notice of the dark words, which are sent while blank says that the tube is lit.
      wire scan_clk = sclk && (!BY_WORD || blank == DARK);
      wire scan_load = BY_WORD ? blank != DARK : load;

      wire [7:0] grid, turn;
      wire taken, new_scan, fit;
      vfd_turns #(.GRIDS(GRIDS), .SYMBOL_GRIDS(SYMBOL_GRIDS), .TURNS(TURNS)) turns (
          .clk(clk), .rst(rst), .vfd_clk(scan_clk), .vfd_load(scan_load), .grid(grid), .turn(turn),
          .taken(taken), .new_scan(new_scan), .fit(fit), .frame(frame)
      );

      wire [BANKS*(POINT+1)-1:0] shapes;
      wire [7:0] dim;
      vfd_digits #(
          .SEGMENTS(POINT), .GRIDS(GRIDS), .BANKS(BANKS), .INTERLEAVED(INTERLEAVED), .ADDR_BITS(ADDR_BITS),
          .SYMBOL_GRIDS(SYMBOL_GRIDS), .RAW(RAW), .DIM(DIM), .HOLD(HOLD), .CODES(CODES), .FONT(FONT)
      ) digits (
          .clk(clk), .hold(hold), .new_scan(new_scan), .wr_en(wr_en), .wr_addr(wr_addr), .wr_char(wr_char),
          .wr_raw(wr_raw), .wr_segments(wr_segments), .wr_dim(wr_dim), .grid(grid), .turn(turn),
          .shapes(shapes), .dim(dim)
      );

      wire [SYMBOL_BITS-1:0] lit;
      if (SYMBOLS > 0) begin : some
        vfd_symbols #(.SYMBOLS(SYMBOLS), .FIRST(DIGITS), .ADDR_BITS(ADDR_BITS), .HOLD(HOLD)) store (
            .clk(clk), .hold(hold), .new_scan(new_scan), .wr_en(wr_en), .wr_addr(wr_addr),
            .wr_lit(wr_char != 0 && wr_char != " "), .lit(lit)
        );
      end else begin : none
        assign lit = 1'b0;
      end

      wire [SYMBOL_BITS-1:0] symbols = turn == 0 ? lit : {SYMBOL_BITS{1'b0}};
      wire [OUTPUTS-1:0] word;
      vfd_wiring #(
          .SEGMENTS(POINT), .DOTS(DOTS), .BANKS(BANKS), .GRIDS(GRIDS + SYMBOL_GRIDS), .OUTPUTS(OUTPUTS),
          .WIRED(WIRED), .WIRING(WIRING), .SYMBOLS(SYMBOL_BITS), .SYMBOL_WIRING(SYMBOL_WIRING)
      ) wiring (.grid(grid), .shapes(shapes), .symbols(symbols), .word(word));

      // The FPGA's own pins do as the chip's outputs do: take a word, latch it, and blank it.
      wire [PIN_BITS-1:0] pin_word;
      vfd_wiring #(
          .SEGMENTS(POINT), .DOTS(DOTS), .BANKS(BANKS), .GRIDS(GRIDS + SYMBOL_GRIDS), .OUTPUTS(PIN_BITS),
          .WIRED(PIN_BITS), .WIRING(PIN_WIRING), .SYMBOLS(SYMBOL_BITS), .SYMBOL_WIRING(SYMBOL_WIRING)
      ) pin_wiring (.grid(grid), .shapes(shapes), .symbols(symbols), .word(pin_word));
      reg [PIN_BITS-1:0] pins_taken = 0, pins_latched = 0, pins_on = 0;
      always @(posedge clk) begin
        if (taken) pins_taken <= pin_word;
        if (load) pins_latched <= BY_WORD && blank == DARK ? {PIN_BITS{1'b0}} : pins_taken;
        pins_on <= blank == DARK ? {PIN_BITS{1'b0}} : pins_latched;
      end
      assign pins = pins_on ^ INVERT_PINS;

      wire [7:0] duty;
      vfd_dimmer #(.DIM(DIM)) dimmer (.clk(clk), .brightness(brightness), .start(taken), .dim(dim), .duty(duty));
      reg [7:0] slot_duty = 8'd0;
      always @(posedge clk) if (load || BY_WORD) slot_duty <= fit ? duty : 8'd0;

      // With one slot that is written in every cycle, the controller needs no memory of its own.
      vfd_controller #(
          .CHIP(CHIP), .CHAIN(CHAIN), .VCC_MV(VCC_MV), .CLK_HZ(CLK_HZ), .SLOTS(1),
          .REFRESH_HZ(REFRESH_HZ > 2_147_483_647 / SLOTS ? 2_147_483_647 : REFRESH_HZ * SLOTS),
          .OFF_DELAY_PS(OFF_DELAY_PS), .BY_WORD(BY_WORD), .DARK_WORD(INVERT_OUTPUTS), .OTHER_OUTPUTS(OTHER_OUTPUTS),
          .OTHER_HIGH_PS(OTHER_HIGH_PS), .OTHER_LOW_PS(OTHER_LOW_PS), .OTHER_PERIOD_PS(OTHER_PERIOD_PS),
          .OTHER_DARKEN_PS(OTHER_DARKEN_PS), .OTHER_LOAD_PS(OTHER_LOAD_PS), .OTHER_SETTLE_PS(OTHER_SETTLE_PS),
          .OTHER_LIGHT_PS(OTHER_LIGHT_PS)
      ) controller (
          .clk(clk), .rst(rst), .wr_en(1'b1), .wr_slot(1'b0), .wr_data(word ^ INVERT_OUTPUTS),
          .brightness(slot_duty), .vfd_clk(sclk), .vfd_din(sdata), .vfd_load(load), .vfd_blank(blank)
      );
    end
  endgenerate
endmodule

`default_nettype wire
