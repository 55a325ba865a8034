// verilator lint_off TIMESCALEMOD
`default_nettype none

// Keeps the text of vfd_display, and gives the shapes of the digits under one grid. The banks share
// one font, so they are looked up one after another, round and round. A change shows in `shapes`
// within BANKS + 4 cycles, which is less than a word takes to send.
module vfd_digits #(
    parameter integer SEGMENTS = 7, GRIDS = 2, BANKS = 1, SYMBOL_GRIDS = 0,  // as in vfd_display; a dot counts as a segment
    parameter [0:0]   INTERLEAVED = 0, RAW = 0, DIM = 0, HOLD = 0,           // likewise
    parameter integer ADDR_BITS = 1,                                         // width of wr_addr
    parameter integer CODES = 0,                                             // as in vfd_display
    parameter         FONT = 1'b0
) (
    input  wire                          clk,          // these are vfd_display's
    input  wire                          hold,
    input  wire                          wr_en,
    input  wire [         ADDR_BITS-1:0] wr_addr,
    input  wire [                   7:0] wr_char,
    input  wire                          wr_raw,
    input  wire [            SEGMENTS:0] wr_segments,
    input  wire [                   7:0] wr_dim,
    input  wire                          new_scan,     // these are from vfd_turns
    input  wire [                   7:0] grid,
    input  wire [                   7:0] turn,         // with DIM, the one bank that shows
    output wire [BANKS*(SEGMENTS+1)-1:0] shapes,       // bank 0 lowest; none under a symbols' grid
    output wire [                   7:0] dim           // with DIM, that digit's wr_dim
);
  localparam integer LAST_BANK = BANKS - 1;
  localparam [7:0] BANK_MASK = ~(8'hff << $clog2(BANKS));
  reg [7:0] next_bank = 8'd0;
  always @(posedge clk) next_bank <= next_bank == LAST_BANK[7:0] ? 8'd0 : next_bank + 8'd1 & BANK_MASK;
  wire [7:0] bank = DIM ? turn : next_bank;
  wire present = SYMBOL_GRIDS == 0 || {24'd0, grid} < GRIDS;

  // Three stages: the digit's address, its entry, and its shape. Its bank goes along with it.
  wire [31:0] place = INTERLEAVED ? grid * BANKS + {24'd0, bank} : bank * GRIDS + {24'd0, grid};
  reg [ADDR_BITS-1:0] address = {ADDR_BITS{1'b0}};
  reg [3*8-1:0] banks = 24'd0;
  always @(posedge clk) {address, banks} <= {place[ADDR_BITS-1:0], banks[15:0], bank};

  // An entry is {dim, raw, the character or the segments}, without the parts that are not used.
  localparam DATA = RAW ? SEGMENTS + 2 : 8, WIDTH = DATA + (DIM ? 8 : 0);
  wire [WIDTH-1:0] written, entry;
  vfd_store #(.DIGITS(GRIDS * BANKS), .ADDR_BITS(ADDR_BITS), .WIDTH(WIDTH), .HOLD(HOLD)) store (
      .clk(clk), .hold(hold), .new_scan(new_scan), .wr_en(wr_en), .wr_addr(wr_addr), .wr_data(written),
      .rd_addr(address), .rd_data(entry)
  );

  wire [SEGMENTS:0] letter;
  reg [DATA-1:0] data = {DATA{1'b0}};
  always @(posedge clk) data <= entry[DATA-1:0];
  wire [SEGMENTS:0] shape;
  wire unused = ^{place, data, wr_raw, wr_segments, wr_dim};

  genvar n;
  generate
    if (CODES == 0) begin : usual
      vfd_font #(.SEGMENTS(SEGMENTS)) font (.clk(clk), .code(entry[6:0]), .shape(letter));
    end else begin : own
      reg [SEGMENTS:0] font[0:CODES-1], found;
      integer code;
      initial for (code = 0; code < CODES; code = code + 1) font[code] = FONT[(SEGMENTS+1)*(CODES-1-code)+:SEGMENTS+1];
      always @(posedge clk) found <= font[entry[$clog2(CODES)-1:0]];
      assign letter = found;
    end

    if (RAW) begin : with_raw
      assign written[DATA-1:0] = {wr_raw, wr_raw ? wr_segments : {{SEGMENTS - 7{1'b0}}, wr_char}};
      assign shape = data[DATA-1] ? data[SEGMENTS:0] : letter | {data[7], {SEGMENTS{1'b0}}};
    end else begin : text_only
      assign written[DATA-1:0] = wr_char;
      assign shape = letter | {data[7], {SEGMENTS{1'b0}}};
    end

    if (DIM) begin : with_dim
      assign written[DATA+:8] = wr_dim;
      assign dim = present ? entry[DATA+:8] : 8'd0;
    end else begin : even
      assign dim = 8'd0;
    end

    for (n = 0; n < BANKS; n = n + 1) begin : digit
      reg [SEGMENTS:0] kept = {SEGMENTS + 1{1'b0}};
      always @(posedge clk)
        if (!present || DIM && turn != n) kept <= {SEGMENTS + 1{1'b0}};
        else if (banks[23:16] == n) kept <= shape;
      assign shapes[n*(SEGMENTS+1)+:SEGMENTS+1] = kept;
    end
  endgenerate
endmodule

`default_nettype wire
