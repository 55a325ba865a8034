`timescale 1ns / 1ns
`default_nettype none

// Writes numbered texts to a vfd_display at random times, and judges each slot by the outputs of a
// MAX6921 model: the right grid, a text that is recent, the same text through a scan if it was held,
// and the right time alight. Prints PASS or FAIL.
//
// The tube has 7-segment digits and three symbols: one under grid 0 on an FPGA pin, and two under a
// grid of their own, on the wires of bank 0's a and b. With one grid it is static, and has the first.
// With DOTS, the same seven anodes count as dots, under a font of the bench's own.
// verilator lint_off BLKSEQ
// verilator lint_off SYNCASYNCNET
// verilator lint_off UNUSEDSIGNAL
// verilator lint_off WIDTH
module display_bench #(
    parameter GRIDS = 3, BANKS = 2,  // 1 or 3, and 1 or 2
    parameter INTERLEAVED = 0, RAW = 0, DIM = 0, HOLD = 0, DOTS = 0, BY_WORD = 0,
    parameter [3:0] INVERT = 0,      // clk, din, load and blank, from bit 3 down
    parameter [20:0] INVERTED = 0,   // electrodes: the pin, and then the outputs
    parameter SLOT = 48,             // cycles; 47 is the least, or 94 with BY_WORD
    parameter TEXTS = 40
);
  localparam STATIC = GRIDS == 1, DIGITS = GRIDS * BANKS, PLACES = DIGITS + (STATIC ? 1 : 3);
  localparam integer TURNS = DIM ? BANKS : 1, SLOTS = GRIDS * TURNS + !STATIC, ADDR_BITS = $clog2(PLACES);
  localparam [8*24-1:0] BANK0 = DOTS ?
      {"*", 16'h000, "*", 16'h100, "*", 16'h200, "*", 16'h300, "*", 16'h400, "*", 16'h500, "*", 16'h600, "dp", 8'd0} :
      {"a ", 8'd0, "b ", 8'd0, "c ", 8'd0, "d ", 8'd0, "e ", 8'd0, "f ", 8'd0, "g ", 8'd0, "dp", 8'd0};
  localparam [8*24-1:0] BANK1 = BANKS == 2 ? BANK0 | {8{24'd1}} : {8{"--", 8'd0}};
  localparam [4*24-1:0] GRID_WIRES = STATIC ? {"on", 8'd0, {3{"--", 8'd0}}} : {"gr", 8'd0, "gr", 8'd1, "gr", 8'd2, "gr", 8'd3};
  localparam [3*32-1:0] SYMBOL_WIRES = {8'd0, "an", 8'd0, 8'd3, BANK0[7*24+:24], 8'd3, BANK0[6*24+:24]};
  localparam [10*7-1:0] NUMERALS = {7'h6f, 7'h7f, 7'h07, 7'h7d, 7'h6d, 7'h66, 7'h4f, 7'h5b, 7'h06, 7'h3f};
  localparam [128*8-1:0] FONT = {{48{8'd0}}, 80'h3f_06_5b_4f_66_6d_7d_07_7f_6f, {70{8'd0}}};
  // The cycles of a slot that are lit at any brightness but 0, and those that are never lit. With
  // BY_WORD, each has three to latch a word and 43 to send the next.
  localparam LEAST_LIT = BY_WORD ? 47 : 3, LEAST_DARK = BY_WORD ? 47 : 3;

  reg clk = 1'b0;
  always #1 clk = !clk;

  reg rst = 1'b0, wr_en = 1'b0, wr_raw = 1'b0, hold = 1'b0;
  reg [ADDR_BITS-1:0] wr_addr = 0;
  reg [7:0] wr_char = 0, wr_segments = 0, wr_dim = 0, brightness = 255;
  wire [3:0] wires;
  wire frame, pin_level, sclk, din, chip_load, chip_blank, unused_dout;
  vfd_display #(
      .CHIP("max6921"), .CLK_HZ(SLOT * SLOTS * 100), .REFRESH_HZ(100), .GRIDS(GRIDS), .BANKS(BANKS),
      .INTERLEAVED(INTERLEAVED != 0), .WIRED(STATIC ? 17 : 20), .WIRING({BANK0, BANK1, GRID_WIRES} >> 72 * STATIC),
      .PINS(1), .PIN_WIRING({"an", 8'd0}),
      .SYMBOLS(PLACES - DIGITS), .SYMBOL_GRIDS(STATIC ? 0 : 1), .SYMBOL_WIRING(SYMBOL_WIRES >> 64 * STATIC),
      .RAW(RAW != 0), .DIM(DIM != 0), .HOLD(HOLD != 0), .INVERT_CLK(INVERT[3]), .INVERT_DIN(INVERT[2]),
      .INVERT_LOAD(INVERT[1]), .INVERT_BLANK(INVERT[0]), .INVERT_OUTPUTS(INVERTED[19:0]), .INVERT_PINS(INVERTED[20]),
      .DOTS(DOTS ? 7 : 0), .CODES(DOTS ? 128 : 0), .FONT(DOTS ? FONT : 0), .BY_WORD(BY_WORD != 0)
  ) display (
      clk, rst, wr_en, wr_addr, wr_char, wr_raw, wr_segments, wr_dim, hold, brightness, frame,
      wires[3], wires[2], wires[1], wires[0], pin_level
  );
  assign {sclk, din, chip_load, chip_blank} = wires ^ INVERT;
  wire [19:0] levels, word;
  wire pin;
  max6921 chip (sclk, din, chip_load, 1'b0, unused_dout, levels);
  assign {pin, word} = {pin_level, levels} ^ INVERTED;
  // With BY_WORD, a slot that stays dark has no latch pulse of its own to show where it starts.
  wire load = BY_WORD ? display.drive.scan_load : chip_load;
  wire blank = chip_blank || BY_WORD && word == 0;

  reg failed = 1'b0;
  task require(input holds, input [8*48-1:0] otherwise);
    if (holds !== 1'b1 && !failed) begin
      $display("FAIL in cycle %0d, slot %0d: %0s", $time / 2, slot, otherwise);
      failed = 1'b1;
      $finish;
    end
  endtask

  // What text number `text` writes to a place, as {raw, dim, segments, point, numeral}. Text 0 is
  // what the display starts with.
  function [21:0] content(input integer text, input integer place);
    reg [31:0] hash;
    begin
      hash = (text * 64 + place) * 32'h9e3779b1;
      hash = (hash ^ hash >> 15) * 32'h85ebca6b;
      content[3:0] = hash[13:4] % 10;
      content[21:4] = text == 0 ? 0 : hash[31:14];
    end
  endfunction

  function [7:0] shape(input integer text, input integer place);
    reg [21:0] c;
    begin
      c = content(text, place);
      shape = text == 0 ? 0 : RAW && c[21] ? c[12:5] : {c[4], NUMERALS[7*c[3:0]+:7]};
    end
  endfunction

  function is_lit(input integer text, input integer symbol);
    is_lit = content(text, DIGITS + symbol) >> 21;
  endfunction

  function integer place_of(input integer grid, input integer bank);
    place_of = INTERLEAVED ? grid * BANKS + bank : bank * GRIDS + grid;
  endfunction

  // The judge. `slot` is in the latch, or is -1 from a reset until the first word that counts.
  integer begun = 0, finished = 0;  // texts
  integer slot = -1, latches = 0, frames = 0, alight = 0, length = 0, judged = 0;
  integer oldest = 0, finished_at[0:2*SLOTS+2];  // as of the last few latches
  reg [TEXTS:0] scan_texts = {TEXTS + 1{1'b1}};  // those that all of this scan agrees with
  reg [7:0] level;                               // brightness, if it has been steady for this slot and the last
  integer steady = 0;
  reg [19:0] shown = 0;
  reg pin_shown = 1'b0, was_loading = 1'b0, was_dark = 1'b1;

  function lasts_right(input [7:0] dim);
    integer lightness;
    real error;
    begin
      lightness = level * (256 - dim) / 256;
      error = alight - LEAST_LIT - (SLOT - LEAST_LIT - LEAST_DARK) * ((lightness / 2.55 + 16) / 116) ** 3;
      lasts_right = steady < 3 || (lightness == 0 ? alight == 0 : alight > 0 && error < 3 && error > -3);
    end
  endfunction

  // Each of the slot's four parts must be that of some text: two banks, two symbols' bits, the pin.
  task judge_slot;
    integer text, grid, turn;
    reg [4:0] agrees, any;
    reg [15:0] expected;
    reg unlatched;
    begin
      unlatched = BY_WORD && shown == 0;
      grid = slot / TURNS;
      turn = slot % TURNS;
      require(unlatched || shown[19:16] === 4'd1 << grid, "the wrong grid is on");
      any = 0;
      for (text = 0; text <= TEXTS; text = text + 1) begin
        agrees = 0;
        if (text >= oldest && text <= (HOLD ? finished : begun)) begin
          if (grid == GRIDS) expected = {is_lit(text, 2), is_lit(text, 1)};
          else expected = {BANKS == 2 ? shape(text, place_of(grid, 1)) : 8'd0, shape(text, place_of(grid, 0))};
          if (DIM) expected = expected & 16'hff << 8 * turn;
          agrees = {
            lasts_right(DIM && grid < GRIDS ? content(text, place_of(grid, turn)) >> 13 : 0),
            alight < 2 || pin_shown === (slot == 0 && is_lit(text, 0)),
            shown[15:8] === expected[15:8],
            grid == GRIDS ? {shown[7:1] === expected[7:1], shown[0] === expected[0]} : {2{shown[7:0] === expected[7:0]}}
          } | {1'b0, {4{unlatched}}};
        end
        any = any | agrees;
        if (!(&agrees)) scan_texts[text] = 1'b0;
      end
      require(&any[3:0], "it shows no recent text");
      require(any[4], "it is lit for the wrong time");
      require(!HOLD || scan_texts != 0, "a scan shows part of a text");
      require(frames == (slot == 0), "frame is not high once in each scan");
      require(length == SLOT, "the wrong refresh rate");
      judged = judged + 1;
    end
  endtask

  integer n, fading = 0;  // the cycles that a reset may yet take to darken the tube
  reg whole = 1'b0;  // no reset has cut this slot short
  always @(posedge clk) begin
    if (load && !was_loading) begin
      if (whole && slot >= 0) judge_slot;
      latches = latches + 1;
      slot = latches == 1 ? -1 : (slot + 1) % SLOTS;
      if (slot == 0) scan_texts = {TEXTS + 1{1'b1}};
      for (n = 2 * SLOTS + 2; n > 0; n = n - 1) finished_at[n] = finished_at[n-1];
      finished_at[0] = finished;
      // A word is taken just after the latch before its own. A held text waits for a scan to end too,
      // and a reset lengthens that wait.
      if (!HOLD) oldest = finished_at[2];
      else if (slot == 0 && latches > 2 + SLOTS) oldest = finished_at[2];
      {alight, frames, length} = 0;
      {whole, shown, pin_shown} = {1'b1, word, 1'b0};
      steady = steady + 1;
    end
    require(blank || (slot >= 0 || fading > 0) && word === shown, "it is lit with no word to show");
    require(!BY_WORD || chip_blank == ($time < 2 * (LEAST_LIT + 7)) || $time / 20 == (LEAST_LIT + 7) / 10,
            "the chip is not enabled after its first word");
    if (BY_WORD) fading = rst && slot >= 0 ? LEAST_LIT : fading - 1;
    require(!pin || !was_dark, "the pin is on while the tube is dark");
    require(!frame || slot == 0 || !whole, "frame is high in the wrong slot");
    alight = alight + !blank;
    frames = frames + frame;
    length = length + 1;
    pin_shown = pin_shown | pin;
    {was_loading, was_dark} = {load, blank};
    if (brightness !== level) {level, steady} = {brightness, 32'd0};
    if (rst) {whole, latches, slot, steady, length} = {1'b0, 32'd0, -32'd1, 64'd0};
    require(length < 2 * SLOT, "the scan has stopped");
  end

  // The stimulus. Inputs change as clk falls, and those that must not matter are random.
  integer seed = 1;
  function integer draw(input integer range);
    draw = $unsigned($random(seed)) % range;
  endfunction

  task idle(input integer cycles);
    repeat (cycles) begin
      {wr_addr, wr_char, wr_raw, wr_segments, wr_dim} = $random(seed);
      wr_en = wr_addr >= PLACES;
      if (!HOLD) hold = draw(2);
      @(negedge clk);
    end
  endtask

  task write(input integer place);
    reg [21:0] c;
    begin
      c = content(begun, place);
      {wr_en, wr_addr, wr_raw, wr_dim, wr_segments} = {1'b1, place[ADDR_BITS-1:0], c[21:5]};
      if (place < DIGITS) wr_char = {c[4], 3'd3, c[3:0]};
      else wr_char = c[21] ? (c[4] ? ":" : 8'd1) : (c[4] ? " " : 8'd0);
      @(negedge clk) wr_en = 1'b0;
    end
  endtask

  integer place, first;
  initial begin
    for (n = 0; n <= 2 * SLOTS + 2; n = n + 1) finished_at[n] = 0;
    @(negedge clk) idle(SLOT * (SLOTS + 2));
    while (begun < TEXTS) begin
      begun = begun + 1;
      first = draw(PLACES);
      // The hold ends with the last write, or after it. The next may begin a cycle later.
      for (place = 0; place < PLACES; place = place + 1) begin
        hold = 1'b1;
        idle(begun % 4 == 0 ? draw(SLOT) : draw(2));
        if (place == PLACES - 1 && begun % 2 == 0) hold = 1'b0;
        write((first + place) % PLACES);
      end
      if (begun % 2 == 1) begin
        hold = 1'b0;
        idle(1);
      end
      finished = begun;
      idle(draw(3) == 0 ? 0 : draw((2 * SLOTS + 4) * SLOT));
      if (begun % 7 == 0) brightness = begun == 14 ? 0 : begun == 21 ? 255 : 100 + draw(156);
      if (begun % 3 == 0) begin
        rst = 1'b1;
        idle(begun % 2 == 0 ? 1 : draw(2 * SLOT));
        rst = 1'b0;
      end
    end
    idle(SLOT * (2 * SLOTS + 4));
    require(oldest == TEXTS && judged > TEXTS / 2, "the last text never had to show");
    if (!failed) $display("PASS %0d slots judged", judged);
    $finish;
  end
endmodule

`default_nettype wire
