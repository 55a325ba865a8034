// verilator lint_off TIMESCALEMOD
`default_nettype none

// The register map of both buses. vfd_registers.h gives it to the software, and
// docs/reference/buses.md describes it. An access takes three cycles: read, merge, done.
module vfd_registers #(
    parameter integer DIGITS   = 4,  // GRIDS * BANKS of the vfd_display
    parameter integer SYMBOLS  = 0,  // its SYMBOLS
    parameter integer SEGMENTS = 7,  // its SEGMENTS
    parameter [0:0]   DIM      = 1,  // its DIM; it must have HOLD, and RAW unless it has dots
    parameter integer DOTS     = 0   // its DOTS, which are too many for a place: those take only characters
) (
    clk, rst, request, write, address, strobes, write_data, done, outside, read_data, irq,
    wr_en, wr_addr, wr_char, wr_raw, wr_segments, wr_dim, hold, brightness, frame
);
  localparam integer PLACES = DIGITS + SYMBOLS;
  localparam ADDR_BITS = PLACES > 1 ? $clog2(PLACES) : 1;
  localparam POINT = DOTS == 0 ? SEGMENTS : DOTS < 7 ? 7 : DOTS;

  input  wire                 clk;              // system clock
  input  wire                 rst;              // synchronous; high: reset all but the places
  input  wire                 request;          // high until done; falling sooner drops the access
  input  wire                 write;            // these four stay as they are during a request
  input  wire [         11:2] address;          // of a 32-bit word
  input  wire [          3:0] strobes;          // high: write that byte
  input  wire [         31:0] write_data;
  output reg                  done = 1'b0;      // high for a cycle
  output reg                  outside = 1'b0;   // with done: there is no such register
  output reg  [         31:0] read_data = 0;    // with done: the register, or 0
  output wire                 irq;              // high: a scan has started, and the interrupt is on
  output reg                  wr_en = 1'b0;     // the rest are vfd_display's
  output reg  [ADDR_BITS-1:0] wr_addr = 0;
  output wire [          7:0] wr_char;
  output wire                 wr_raw;
  output wire [      POINT:0] wr_segments;
  output wire [          7:0] wr_dim;
  output reg                  hold = 1'b0;
  output reg  [          7:0] brightness = 255;
  input  wire                 frame;

  localparam [9:0] INFO = 0, CONTROL = 1, BRIGHTNESS = 2, STATUS = 3, FIRST_PLACE = 512;
  localparam [7:0] RAW_SEGMENTS = DOTS == 0 ? SEGMENTS[7:0] : 8'd0;
  localparam [31:0] PLACE_BITS = {DIM ? 8'hff : 8'h00, DOTS == 0 ? {1'b1, ~(23'h7fffff << SEGMENTS + 1)} : 24'hff};

  generate
    if (DIGITS < 1 || SYMBOLS < 0 || SYMBOLS > 255 || PLACES > 512) begin : bad_places
      vfd_the_map_holds_1_to_512_places_and_255_SYMBOLS_at_most refused ();
    end
  endgenerate

  // The display's memory has no port to spare, so this copy serves reads and partial writes. Its
  // read in the cycle of a write is never used (no_rw_check).
  (* no_rw_check *) reg [31:0] places[0:2**ADDR_BITS-1];
  integer i;
  initial for (i = 0; i < 2 ** ADDR_BITS; i = i + 1) places[i] = 32'd0;

  reg merging = 1'b0, is_place = 1'b0, is_control = 1'b0, interrupts = 1'b0, framed = 1'b0;
  reg [31:0] old = 32'd0, merged = 32'd0;
  wire [31:0] lanes = {{8{strobes[3]}}, {8{strobes[2]}}, {8{strobes[1]}}, {8{strobes[0]}}};
  wire writing = merging && request && write;
  wire [3:0] chosen = {3'd0, is_control} << address[3:2];
  wire [3:0] written = writing && strobes[0] ? chosen : 4'd0;

  assign {wr_dim, wr_raw, wr_char} = {merged[31:23], merged[7:0]};
  assign irq = framed && interrupts;
  generate
    if (DOTS == 0) begin : segments
      assign wr_segments = merged[SEGMENTS:0];
    end else begin : dots
      assign wr_segments = {POINT + 1{1'b0}};
    end
  endgenerate

  always @(posedge clk) begin
    merging <= request && !merging && !done;
    is_place <= address[11] == FIRST_PLACE[9] && {23'd0, address[10:2]} < PLACES;
    is_control <= address <= STATUS;
    old <= places[address[2+:ADDR_BITS]];

    done <= merging && request;
    outside <= !is_place && !is_control;
    read_data <= {32{is_place}} & old & PLACE_BITS |
                 {32{chosen[INFO[1:0]]}} & {RAW_SEGMENTS, SYMBOLS[7:0], DIGITS[15:0]} |
                 {32{chosen[CONTROL[1:0]]}} & {30'd0, interrupts, hold} |
                 {32{chosen[BRIGHTNESS[1:0]]}} & {24'd0, brightness} |
                 {32{chosen[STATUS[1:0]]}} & {31'd0, framed};

    {wr_en, wr_addr} <= {writing && is_place, address[2+:ADDR_BITS]};
    merged <= (write_data & lanes | old & ~lanes) & PLACE_BITS;
    if (wr_en) places[wr_addr] <= merged;

    if (written[CONTROL[1:0]]) {interrupts, hold} <= write_data[1:0];
    if (written[BRIGHTNESS[1:0]]) brightness <= write_data[7:0];
    // A scan that starts as the flag is cleared must not be lost.
    framed <= frame || framed && !(written[STATUS[1:0]] && write_data[0]);

    if (rst) {merging, done, wr_en, interrupts, hold, framed, brightness} <= {6'd0, 8'd255};
  end
endmodule

`default_nettype wire
