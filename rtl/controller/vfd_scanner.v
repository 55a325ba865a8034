// verilator lint_off TIMESCALEMOD
`default_nettype none

// The core of both controllers. It turns a chip's times into clock cycles, and runs each slot:
//
//   phase | DARKEN | LOAD | SETTLE | LIGHT |          RAMP           |
//   load   ________/^^^^^^\__________________________________________
//   lit    ________________________/^^^^^^^^^^^^^^^^^\...brightness..\
//   sclk   __________________________/\/\/\/\/\/\____________________    the next slot's word
//
// A reset darkens the display at once but cuts no other pulse short: the phases go on, and only
// the sending and the latch are left out. So the registers rely on their initial values.
//
// BY_WORD does without a blanking pin. A slot is then two rounds of the phases, which share one ramp,
// and a reset darkens the display as soon as the dark word has been sent.
//
//   round |              the word's              |            the dark word's           |
//   load   ____/^\____________________________________/^\_______________________________
//   lit    ____/^^^^^^^^^^^^^^^^^^^^^...brightness..^^\_________________________________
//   sclk   __________/\/\/\/\___ the dark word ______________/\/\/\/\___ the next word __
module vfd_scanner #(
    parameter integer CLK_HZ     = 12_000_000,  // clk, Hz
    parameter integer SLOTS      = 2,           // words shown in turn
    parameter integer SLOT_BITS  = 1,           // width of wr_slot
    parameter integer REFRESH_HZ = 200,         // scans of all the slots, Hz
    parameter integer BITS       = 12,          // bits in a word
    parameter [0:0]   DARK       = 1'b1,        // the level of blank that darkens the display
    // The least times, in picoseconds.
    parameter integer HIGH_PS    = 1,           // sclk high
    parameter integer LOW_PS     = 1,           // sclk low
    parameter integer PERIOD_PS  = 1,           // sclk rise to rise
    parameter integer DARKEN_PS  = 1,           // from dark, and from the last sclk, to load
    parameter integer LOAD_PS    = 1,           // load high
    parameter integer SETTLE_PS  = 1,           // from the fall of load to light
    parameter integer LIGHT_PS   = 1,           // lit, before brightness starts to count
    parameter integer STEP_PS    = 0,           // step rise to rise; 0 where step is not used
    parameter [0:0]   BY_WORD    = 0,           // 1: darken by latching DARK_WORD; blank only tells the rounds apart
    parameter [BITS-1:0] DARK_WORD = 0          // sent like wr_data
) (
    input  wire                 clk,          // system clock
    input  wire                 rst,          // synchronous; high: dark, then start from slot 0
    input  wire                 wr_en,        // high: store wr_data as the word of wr_slot
    input  wire [SLOT_BITS-1:0] wr_slot,      // 0 to SLOTS - 1
    input  wire [     BITS-1:0] wr_data,      // sent highest bit first
    input  wire [          7:0] brightness,   // 0 dark to 255 full; read once a slot
    output wire                 sclk,         // serial clock
    output wire                 sdata,        // serial data
    output reg                  load = 1'b0,  // high: latch the word
    output reg                  blank = DARK, // DARK, or lit
    output reg                  step = 1'b0,  // rises with LOAD, falls halfway through the next word
    output reg                  sync = 1'b0   // high while slot 0 settles
);
  // These run at elaboration only.
  // verilator coverage_off
  function [63:0] wide(input integer value);
    wide = {32'd0, value};
  endfunction

  function [63:0] max(input [63:0] a, input [63:0] b);
    max = a > b ? a : b;
  endfunction

  // Rounded up, for a clock that runs 1 % fast: no oscillator is exact.
  function [63:0] cycles(input integer ps);
    cycles = (wide(ps) * (wide(CLK_HZ) * 101 / 100) + 64'd999_999_999_999) / 64'd1_000_000_000_000;
  endfunction
  // verilator coverage_on

  localparam [63:0] PERIOD = cycles(PERIOD_PS);
  localparam [63:0] HIGH = max(cycles(HIGH_PS), PERIOD / 2);
  localparam [63:0] LOW = max(HIGH + cycles(LOW_PS), PERIOD) - HIGH;
  localparam [63:0] FETCH = 3;  // from the start of LIGHT to the first bit on sdata

  localparam [63:0] SLOT_HZ = max(1, wide(SLOTS) * wide(REFRESH_HZ));
  localparam [63:0] SLOT = (wide(CLK_HZ) + SLOT_HZ / 2) / SLOT_HZ;
  localparam [63:0] DARKEN = cycles(DARKEN_PS), LOAD = cycles(LOAD_PS), SETTLE = cycles(SETTLE_PS);
  localparam [63:0] SEND = FETCH + wide(BITS) * (HIGH + LOW);
  localparam [63:0] LIGHT = max(cycles(LIGHT_PS), BY_WORD ? SEND : FETCH);
  localparam [63:0] ROUND = DARKEN + LOAD + SETTLE + LIGHT;
  // The ramp's last cycle in the first round is also its first in the second.
  localparam [63:0] FIXED = BY_WORD ? 2 * ROUND + 1 : ROUND;
  localparam [63:0] SHORTEST = max(FIXED + 1, DARKEN + LOAD + SETTLE + SEND);
  localparam [63:0] RAMP = max(SLOT, SHORTEST) - FIXED;

  generate
    if (CLK_HZ < 1) begin : bad_clock
      vfd_CLK_HZ_must_be_at_least_1 refused ();
    end else if (SLOTS < 1) begin : bad_slots
      vfd_SLOTS_must_be_at_least_1 refused ();
    end else if (REFRESH_HZ < 1) begin : bad_refresh
      vfd_REFRESH_HZ_must_be_at_least_1 refused ();
    end else if (SLOT < cycles(STEP_PS)) begin : fast_step
      vfd_REFRESH_HZ_is_too_high_for_the_clock_of_the_ca3207 refused ();
    end else if (SLOT < SHORTEST) begin : short_slot
      vfd_REFRESH_HZ_is_too_high_to_send_and_latch_a_word_in_each_slot refused ();
    end
  endgenerate

  // The timer counts down through 0, so that its sign is the flop that ends a phase.
  localparam TIMER_BITS = $clog2(max(SLOT, SHORTEST)) + 1;
  localparam [63:0] DARKEN_FROM = DARKEN - 2, LOAD_FROM = LOAD - 2, SETTLE_FROM = SETTLE - 2;
  localparam [63:0] LIGHT_FROM = LIGHT - 2, RAMP_FROM = RAMP - 2;
  reg [TIMER_BITS-1:0] timer = DARKEN_FROM[TIMER_BITS-1:0];
  reg darkening = 1'b1, loading = 1'b0, settling = 1'b0, lighting = 1'b0, ramping = 1'b0;

  reg fresh = 1'b0;  // no reset since the last word was fetched
  reg shown = 1'b0;  // no reset since the word in the latch was fetched
  reg fetch = 1'b0;
  reg [SLOT_BITS-1:0] slot = {SLOT_BITS{1'b0}};  // the slot being sent
  localparam integer LAST_SLOT = SLOTS - 1;

  // Without BY_WORD, the one round both latches a word and fetches the next.
  reg second_round = 1'b0;
  reg [TIMER_BITS-1:0] ramp_left = {TIMER_BITS{1'b0}};
  wire latches_word = !BY_WORD || !second_round, fetches_word = !BY_WORD || second_round;
  wire faded;
  wire ending = timer[TIMER_BITS-1] || !fetches_word && ramping && (faded || !shown);

  wire sending, halfway;
  vfd_sender #(
      .SLOTS(SLOTS), .SLOT_BITS(SLOT_BITS), .BITS(BITS), .HIGH(HIGH), .LOW(LOW),
      .BY_WORD(BY_WORD), .DARK_WORD(DARK_WORD)
  ) sender (
      .clk(clk), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(wr_data), .slot(slot), .fetch(fetch),
      .stop(BY_WORD ? !fetches_word : !fresh), .sending(sending), .halfway(halfway), .sclk(sclk), .sdata(sdata)
  );

  always @(posedge clk) begin
    timer <= timer - 1'b1;
    // With nothing to show, the slot ends once its word is sent, unless that would hurry step.
    if (STEP_PS == 0 && !BY_WORD && ramping && !shown && !sending) timer[TIMER_BITS-1] <= 1'b1;
    if (ending) begin
      {darkening, loading, settling, lighting, ramping} <= {ramping, darkening, loading, settling, lighting};
      timer <= {TIMER_BITS{ramping}} & DARKEN_FROM[TIMER_BITS-1:0] |
               {TIMER_BITS{darkening}} & LOAD_FROM[TIMER_BITS-1:0] |
               {TIMER_BITS{loading}} & SETTLE_FROM[TIMER_BITS-1:0] |
               {TIMER_BITS{settling}} & LIGHT_FROM[TIMER_BITS-1:0] |
               {TIMER_BITS{lighting}} & (latches_word ? RAMP_FROM[TIMER_BITS-1:0] : ramp_left);
      load <= darkening && (!latches_word || fresh && !rst && (!BY_WORD || brightness != 0));
      sync <= load && shown && slot == 0;
    end

    if (ending && darkening) step <= 1'b1;
    else if (halfway) step <= 1'b0;

    fetch <= ending && settling;
    if (ending && ramping) {second_round, ramp_left} <= {!second_round, timer};
    if (ending && settling && fetches_word) fresh <= 1'b1;
    if (ending && darkening && latches_word) shown <= fresh;
    if (ending && loading && latches_word && shown) slot <= slot == LAST_SLOT[SLOT_BITS-1:0] ? {SLOT_BITS{1'b0}} : slot + 1'b1;
    if (rst) {fresh, shown, slot} <= {SLOT_BITS + 2{1'b0}};
  end

  // The light goes out two cycles after brightness has run down to 0. DRAIN is rounded down, so
  // that 255 lasts the whole ramp, and has 9 or 10 significant bits, so that 254 does not.
  localparam [63:0] SPAN = max(RAMP, 3) - 2;
  localparam FRACTION = $clog2(SPAN) + 1;
  localparam [63:0] DRAIN = (64'd255 << FRACTION) / SPAN;
  reg [FRACTION+8:0] glow = {FRACTION + 9{1'b0}};
  assign faded = glow[FRACTION+8];
  always @(posedge clk) begin
    if (settling) glow <= {1'b0, brightness, {FRACTION{1'b0}}};
    else if (ramping) glow <= glow - DRAIN[FRACTION+8:0];

    if (BY_WORD) begin
      if (rst) blank <= DARK;
      else if (ending && darkening) blank <= latches_word && fresh ? !DARK : DARK;
    end else if (rst || ramping && (ending || faded)) blank <= DARK;
    else if (ending && settling && shown && brightness != 0) blank <= !DARK;
  end
endmodule

`default_nettype wire
