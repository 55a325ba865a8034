`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Uses a controller as a design would, and judges it by the chips' outputs: a word that is written
// must come out of the models, so the bench needs no table of bit order. Prints PASS or FAIL.
// verilator lint_off BLKSEQ
// verilator lint_off SYNCASYNCNET
module controller_bench #(
    parameter [55:0] CHIP = "max6920",  // as in controller_rig
    parameter CHAIN = 1, VCC_MV = 5000, CLK_HZ = 12_000_000, SLOTS = CHIP == "ca3208" ? 14 : 3, CORNER = "max",
    parameter REFRESH_HZ = 0,           // 0: as fast as the datasheet leaves room for
    parameter LEVEL_STEP = 127,         // between the brightness levels tried, from 1; divides 254
    parameter RESETS = 0                // moments in a slot at which to reset, besides mid-word
);
  localparam CA = CHIP == "ca3208", CS1089 = CHIP == "cs1089", DS8187 = CHIP == "ds8187", HV5812 = CHIP == "hv5812";
  localparam OUTPUTS = CA ? 14 : `VFD_CHIP_OUTPUTS(CHIP);
  localparam WIDTH = CHAIN * OUTPUTS, SLOT_BITS = SLOTS > 1 ? $clog2(SLOTS) : 1;

  // From the datasheets, in ps: a bit, the outputs after a latch, and all that a slot must spend
  // dark (outputs off, latch pulse, outputs settled, outputs on). See docs/reference/fpga.md for the HV5812.
  localparam real BIT = CA ? 2233e3 : CS1089 ? 1000e3 : DS8187 ? 4000e3 : HV5812 ? 275e3 : 250e3;
  localparam real SETTLE = CA ? 2600e3 : CS1089 ? 5000e3 : DS8187 ? 8000e3 : HV5812 ? 4000e3 : 2400e3;
  localparam real DARK = CA ? 7517e3 : CS1089 ? 12500e3 : DS8187 ? 23300e3 : HV5812 ? 12100e3 : 6755e3;
  localparam real CYCLE = 1e12 / CLK_HZ;
  localparam real NEEDED = 1.01 * DARK + 6 * CYCLE + CHAIN * (OUTPUTS + 1) * (1.01 * BIT + 2 * CYCLE);
  localparam SCANS = REFRESH_HZ != 0 ? REFRESH_HZ : $rtoi(1e12 / SLOTS / (CA && NEEDED < 74e6 ? 74e6 : NEEDED));
  localparam real SLOT = 1e12 / SCANS / SLOTS;

  localparam HALF_CYCLE = $rtoi(CYCLE / 2);
  reg clk = 1'b0;
  always #HALF_CYCLE clk = !clk;

  reg rst = 1'b0, wr_en = 1'b0;
  reg [SLOT_BITS-1:0] wr_slot = 0;
  reg [WIDTH-1:0] wr_data = 0;
  reg [7:0] brightness = 255;
  wire sclk, load, enabled, violated;
  wire [WIDTH-1:0] glowing;
  wire [14:1] grids;
  controller_rig #(
      .CHIP(CHIP), .CHAIN(CHAIN), .VCC_MV(VCC_MV), .CLK_HZ(CLK_HZ), .SLOTS(SLOTS), .REFRESH_HZ(SCANS),
      .CORNER(CORNER), .OUTPUTS(OUTPUTS), .SLOT_BITS(SLOT_BITS)
  ) rig (clk, rst, wr_en, wr_slot, wr_data, brightness, sclk, load, enabled, glowing, grids, violated);

  reg failed = 1'b0;
  task require(input holds, input [8*48-1:0] otherwise);
    if (holds !== 1'b1 && !failed) begin
      $display("FAIL at %0.3f us, slot %0d: %0s", $realtime / 1e6, slot, otherwise);
      failed = 1'b1;
      $finish;
    end
  endtask

  // What a slot holds after that many writes: random, but never dark once it has been written.
  function [WIDTH-1:0] word(input integer of_slot, input integer count);
    reg [31:0] hash;
    integer i;
    begin
      for (i = 0; i < WIDTH; i = i + 1) begin
        if (i % 16 == 0) begin
          hash = ((count * 1024 + of_slot) * 257 + i) * 32'h9e3779b1;
          hash = (hash ^ hash >> 15) * 32'h85ebca6b;
        end
        word[i] = hash[16+i%16];
      end
      for (i = 1; i <= CHAIN; i = i + 1) word[i*OUTPUTS-1-count%3] = 1'b1;
      if (count == 0) word = 0;
    end
  endfunction

  // The judge. Each latch moves on one slot, and may show any word that the slot has held since
  // the latch or reset before.
  integer writes[0:SLOTS-1];
  integer slot = 0, next_slot = 0, oldest = 0, newest = 0, next_oldest = 0, flashes = 0;
  reg known = 1'b0;  // a word has been latched since the last reset
  reg steady = 1'b0;  // so had one before that
  real latched_at = 0, slot_time = 0, lit_at = 0, lit_for = 0, last_lit_for = 0, active_at = 0;
  reg [WIDTH+13:0] seen = 0;
  event latched;

  always @(posedge load) begin
    require(seen == 0 && !enabled, "latched before the display was dark");
    if (known) begin
      require(!steady || $realtime - latched_at == slot_time, "slots of unequal length");
      slot_time = $realtime - latched_at;
      require(slot_time > SLOT * 0.999 - CYCLE / 2 && slot_time < SLOT * 1.001 + CYCLE / 2, "wrong refresh rate");
    end
    {steady, known} = {known, 1'b1};
    latched_at = $realtime;
    active_at = $realtime;
    last_lit_for = lit_for;
    lit_for = 0;
    slot = next_slot;
    oldest = next_oldest;
    newest = writes[slot];
    next_slot = (slot + 1) % SLOTS;
    next_oldest = writes[next_slot];
    ->latched;
  end

  always @(posedge rig.seq_clk) require(seen == 0, "the grid moved on while it was lit");

  always @(posedge enabled) begin
    require(known, "lit before a word was latched");
    require($realtime - latched_at >= SETTLE, "lit before the latch had settled");
  end

  always @(glowing or grids) begin : eye
    integer count;
    #1;  // outputs that change together are seen together
    if (glowing === 0) begin
      if (seen != 0) lit_for = $realtime - lit_at;
      seen = 0;
    end else if ({grids, glowing} !== seen) begin
      require(seen == 0 && lit_for == 0, "more than one picture in a slot");
      count = oldest;
      while (count <= newest && glowing !== word(slot, count)) count = count + 1;
      require(count <= newest, "shows something other than its word");
      require(!CA || grids === 14'd1 << slot, "the wrong grid is on");
      seen = {grids, glowing};
      lit_at = $realtime;
      flashes = flashes + 1;
    end
  end

  always @(posedge violated) require(1'b0, "a checker found a violation");

  always #(SLOT) require($realtime - active_at < 4 * SLOT, "the scan has stopped");

  // The stimulus. Inputs change as clk falls.
  task pause(input real ps);
    #(ps) @(negedge clk);
  endtask

  task write(input integer to);
    begin
      if (to < SLOTS) writes[to] = writes[to] + 1;
      {wr_en, wr_slot} = {1'b1, to[SLOT_BITS-1:0]};
      wr_data = to < SLOTS ? word(to, writes[to]) : {WIDTH{1'b1}};
      @(negedge clk) {wr_en, wr_data} = {1'b0, ~wr_data};
    end
  endtask

  task reset(input real ps);
    begin
      @(negedge clk) rst = 1'b1;
      @(negedge clk) require(!enabled, "still lit after a reset");
      known = 1'b0;
      if (ps > 0) pause(ps);
      require(!known, "latched during a reset");
      rst = 1'b0;
      next_slot = 0;
      next_oldest = writes[0];
      active_at = $realtime;
    end
  endtask

  // Runs from one latch to the next, so that last_lit_for is that slot's time alight.
  task show(input [7:0] level);
    begin
      @(negedge clk) brightness = level;
      @(latched) require((last_lit_for > 0) == (level > 0), "dark when it should be lit, or the reverse");
    end
  endtask

  task try_brightness;
    real full, least, previous, error;
    integer level;
    begin
      show(255);
      full = last_lit_for;
      require(full > SLOT - 1.01 * DARK - 4 * CYCLE, "255 is not full");
      show(0);
      show(1);
      least = last_lit_for;
      previous = least;
      require(least < 4e6 + DARK / 2 + 5 * CYCLE + SLOT / 255, "1 is not dim");
      for (level = 1 + LEVEL_STEP; level <= 255; level = level + LEVEL_STEP) begin
        show(level[7:0]);
        require(last_lit_for > previous, "a higher brightness is no brighter");
        error = last_lit_for - least - (full - least) * (level - 1) / 254;
        require(error < 3 * CYCLE + SLOT / 255 && -error < 3 * CYCLE + SLOT / 255, "brightness is not linear");
        previous = last_lit_for;
      end
    end
  endtask

  integer n, round;
  reg [8*256-1:0] vcd;
  initial begin
    if ($value$plusargs("vcd=%s", vcd)) begin
      $dumpfile(vcd);
      $dumpvars(1, rst, wr_en, wr_slot, wr_data, brightness, slot, rig);
    end
    for (n = 0; n < SLOTS; n = n + 1) writes[n] = 0;

    // From power-up with no reset and no write, the judge allows no light.
    repeat (2) @(latched);
    @(negedge clk) for (n = 0; n < 2 ** SLOT_BITS; n = n + 1) write(n);
    reset(SLOT / 3);
    @(latched) repeat (CA ? SLOTS + 1 : SLOTS) show(255);
    try_brightness;

    // A write and a new brightness in every cycle, while the slot's word is fetched and sent.
    // The last round writes to another slot.
    for (round = 0; round < 3; round = round + 1) begin
      pause(SETTLE);
      while ($realtime - latched_at < SETTLE + 1.4e6 + 12 * CYCLE + 2 * BIT) begin
        brightness = brightness * 8'd5 + 8'd2;
        write((next_slot + round / 2) % SLOTS);
      end
      for (n = 0; n < 2 ** SLOT_BITS; n = n + 1) write(n);
      @(latched);
    end

    repeat (OUTPUTS / 2) @(posedge sclk);
    reset(0);
    @(latched) repeat (2) show(255);

    // Every other reset is long, and every third comes again while the first word is being sent.
    for (n = 0; n < RESETS; n = n + 1) begin
      #(SLOT * n / RESETS);
      reset(n % 2 == 0 ? 0 : SLOT * (n * 37 % 150) / 100);
      if (n % 3 == 0) begin
        repeat (1 + n * 7 / 3 % OUTPUTS) @(posedge sclk);
        reset(0);
      end
      @(negedge clk) write(0);
      @(latched) show(255);
    end

    pause(SETTLE);
    require(!violated, "a checker found a violation");
    if (!failed) $display("PASS %0d words shown", flashes);
    $finish;
  end
endmodule

`default_nettype wire
