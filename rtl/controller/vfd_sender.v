// verilator lint_off TIMESCALEMOD
`default_nettype none

// Holds a word for each slot, and sends one on request. The first bit is on sdata three cycles
// after fetch rises; sdata changes as sclk falls.
module vfd_sender #(
    parameter integer SLOTS     = 2,   // words
    parameter integer SLOT_BITS = 1,   // width of a slot's number
    parameter integer BITS      = 12,  // bits in a word
    parameter [63:0]  HIGH      = 1,   // sclk high, cycles
    parameter [63:0]  LOW       = 1,   // sclk low, cycles
    parameter [0:0]   BY_WORD   = 0,   // 1: a word that is not wanted is replaced, and not cut short
    parameter [BITS-1:0] DARK_WORD = 0 // by this one
) (
    input  wire                 clk,          // system clock
    input  wire                 wr_en,        // high: store wr_data as the word of wr_slot
    input  wire [SLOT_BITS-1:0] wr_slot,      // 0 to SLOTS - 1; any other is ignored
    input  wire [     BITS-1:0] wr_data,      // sent highest bit first
    input  wire [SLOT_BITS-1:0] slot,         // the word to send
    input  wire                 fetch,        // high for a cycle: send it
    input  wire                 stop,         // high: the word is not wanted; finish the present bit
    output wire                 sending,      // high from two cycles after fetch to the last fall
    output wire                 halfway,      // high: the word's lower half starts at this edge
    output reg                  sclk = 1'b0,  // serial clock
    output reg                  sdata = 1'b0  // serial data
);
  // Block RAM may read garbage from the address being written. That read is never used: the word
  // is taken from the write port instead, so Yosys need not add logic of its own (no_rw_check).
  (* no_rw_check *) reg [BITS-1:0] words[0:SLOTS-1];
  integer i;
  initial for (i = 0; i < SLOTS; i = i + 1) words[i] = {BITS{1'b0}};

  reg [BITS-1:0] stored;
  always @(posedge clk) begin
    if (wr_en && {1'b0, wr_slot} < SLOTS[SLOT_BITS:0]) words[wr_slot] <= wr_data;
    stored <= words[slot];
  end

  localparam LEFT_BITS = $clog2(BITS + 1), TIMER_BITS = $clog2(HIGH + LOW) + 1;
  localparam [63:0] HIGH_FROM = HIGH - 2, LOW_FROM = LOW - 2;
  reg [      BITS-1:0] word = {BITS{1'b0}};         // a copy, so that a write cannot tear it
  reg [ LEFT_BITS-1:0] left = {LEFT_BITS{1'b0}};    // bits of it not yet on sdata
  reg [TIMER_BITS-1:0] timer = {TIMER_BITS{1'b1}};  // negative: the pins may change
  reg                  fetched = 1'b0;
  reg                  take_stored = 1'b0;
  reg                  setting_up = 1'b0;           // sdata holds a bit that sclk has yet to send

  wire replaced = stop && BY_WORD;
  wire waited = timer[TIMER_BITS-1];
  wire next_bit = waited && !setting_up && left != 0;
  assign sending = left != 0 || setting_up || sclk;
  assign halfway = next_bit && left == BITS[LEFT_BITS:1];

  always @(posedge clk) begin
    fetched <= fetch;
    take_stored <= fetch && !replaced && !(wr_en && wr_slot == slot);
    if (fetch) word <= replaced ? DARK_WORD : wr_data;
    else if (take_stored) word <= stored;
    else if (waited && setting_up) word <= word << 1;

    if (stop && !BY_WORD) left <= {LEFT_BITS{1'b0}};
    else if (fetched) left <= BITS[LEFT_BITS-1:0];
    else if (next_bit) left <= left - 1'b1;

    if (waited) {sclk, setting_up} <= {setting_up, next_bit};
    if (next_bit) sdata <= word[BITS-1];

    if (!waited) timer <= timer - 1'b1;
    else if (setting_up) timer <= HIGH_FROM[TIMER_BITS-1:0];
    else if (next_bit) timer <= LOW_FROM[TIMER_BITS-1:0];
  end
endmodule

`default_nettype wire
