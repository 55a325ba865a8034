// verilator lint_off TIMESCALEMOD
`default_nettype none

// The board's wiring: which outputs must be high to show these shapes and symbols under one grid.
// docs/reference/display.md has the form of WIRING and SYMBOL_WIRING.
module vfd_wiring #(
    parameter integer SEGMENTS = 7,  // of the font: 7, 14 or 16; with DOTS, the point's bit in a shape
    parameter integer BANKS    = 1,  // sets of segment wires
    parameter integer GRIDS    = 1,  // in a scan, those of symbols too
    parameter integer OUTPUTS  = 1,  // of all the chips
    parameter integer WIRED    = 1,  // entries in WIRING
    parameter         WIRING   = {"a ", 8'd0},
    parameter integer SYMBOLS  = 1,  // entries in SYMBOL_WIRING
    parameter         SYMBOL_WIRING = {8'd0, "--", 8'd0},
    parameter integer DOTS     = 0   // in a digit, in place of segments
) (
    input  wire [                   7:0] grid,     // the grid that is on
    input  wire [BANKS*(SEGMENTS+1)-1:0] shapes,   // each bank's segments, bank 0 lowest
    input  wire [           SYMBOLS-1:0] symbols,  // high: lit, if this is its grid
    output wire [           OUTPUTS-1:0] word      // as vfd_controller's wr_data
);
  // This runs at elaboration only.
  // verilator coverage_off
  // The bits of a shape that light a wire. Any font fits any digit: a whole bar lights with either
  // half, and both halves with a whole bar. The font of 7 leaves the inner segments dark.
  function [16:0] lit_by(input [15:0] name, input integer font);
    reg [3*17-1:0] of;  // in the fonts of 7, 14 and 16
    begin
      case (name)
        "a ": of = {17'h01, 17'h0001, 17'h00003};
        "a1": of = {17'h01, 17'h0001, 17'h00001};
        "a2": of = {17'h01, 17'h0001, 17'h00002};
        "b ": of = {17'h02, 17'h0002, 17'h00004};
        "c ": of = {17'h04, 17'h0004, 17'h00008};
        "d ": of = {17'h08, 17'h0008, 17'h00030};
        "d1": of = {17'h08, 17'h0008, 17'h00010};
        "d2": of = {17'h08, 17'h0008, 17'h00020};
        "e ": of = {17'h10, 17'h0010, 17'h00040};
        "f ": of = {17'h20, 17'h0020, 17'h00080};
        "g ": of = {17'h40, 17'h00c0, 17'h00300};
        "g1": of = {17'h40, 17'h0040, 17'h00100};
        "g2": of = {17'h40, 17'h0080, 17'h00200};
        "h ": of = {17'h00, 17'h0100, 17'h00400};
        "j ": of = {17'h00, 17'h0200, 17'h00800};
        "k ": of = {17'h00, 17'h0400, 17'h01000};
        "l ": of = {17'h00, 17'h0800, 17'h02000};
        "m ": of = {17'h00, 17'h1000, 17'h04000};
        "n ": of = {17'h00, 17'h2000, 17'h08000};
        "dp": of = {17'h80, 17'h4000, 17'h10000};
        default: of = 51'd0;
      endcase
      lit_by = font == 7 ? of[34+:17] : font == 14 ? of[17+:17] : of[0+:17];
    end
  endfunction

  // The same for dots too. A dot's name is "*" and its number.
  function [SEGMENTS:0] bits_of(input [15:0] name);
    reg [16:0] segments;
    integer i;
    begin
      segments = lit_by(name, SEGMENTS);
      for (i = 0; i <= SEGMENTS; i = i + 1)
        bits_of[i] = DOTS == 0 ? segments[i%17] : i < DOTS ? name == {"*", i[7:0]} : i == SEGMENTS && name == "dp";
    end
  endfunction

  function is_element(input [15:0] name);
    is_element = DOTS == 0 ? lit_by(name, 16) != 0 : bits_of(name) != 0;
  endfunction

  function [SYMBOLS-1:0] symbols_on(input [23:0] entry);
    integer s;
    for (s = 0; s < SYMBOLS; s = s + 1) symbols_on[s] = SYMBOL_WIRING[32*(SYMBOLS-1-s)+:24] == entry;
  endfunction
  // verilator coverage_on

  wire [SYMBOLS-1:0] showing;
  wire unused = ^{grid, shapes, showing};  // a board need not wire them all

  genvar n;
  generate
    if (WIRED < 1 || WIRED > OUTPUTS) begin : bad_count
      vfd_WIRED_must_be_from_1_to_the_outputs_of_the_chain refused ();
    end else if (WIRING >> (24 * WIRED - 1) > 1) begin : long_wiring
      vfd_WIRING_has_more_entries_than_WIRED refused ();
    end else if (SYMBOL_WIRING >> (32 * SYMBOLS - 1) > 1) begin : long_symbols
      vfd_SYMBOL_WIRING_has_more_entries_than_SYMBOLS refused ();
    end else begin : wired
      for (n = 0; n < SYMBOLS; n = n + 1) begin : symbol
        localparam [31:0] ENTRY = SYMBOL_WIRING[32*(SYMBOLS-1-n)+:32];
        if ({24'd0, ENTRY[31:24]} >= GRIDS || ENTRY[23:8] != "an" && ENTRY[23:8] != "--" && !is_element(ENTRY[23:8]))
        begin : bad_entry
          vfd_SYMBOL_WIRING_has_an_entry_that_is_no_grid_and_anode refused ();
        end
        assign showing[n] = symbols[n] && grid == ENTRY[31:24];
      end

      for (n = 0; n < WIRED; n = n + 1) begin : out
        localparam [23:0] ENTRY = WIRING[24*(WIRED-1-n)+:24];
        localparam [15:0] NAME = ENTRY[23:8];
        localparam integer NUMBER = {24'd0, ENTRY[7:0]};
        localparam [SEGMENTS:0] LIT_BY = bits_of(NAME);
        localparam [SYMBOLS-1:0] ITS_SYMBOLS = symbols_on(ENTRY);
        if (NAME == "--" || NAME == "on") begin : fixed
          assign word[n] = NAME == "on";
        end else if (NAME == "gr" && NUMBER < GRIDS) begin : is_grid
          assign word[n] = grid == ENTRY[7:0];
        end else if (NAME == "an") begin : is_anode
          assign word[n] = |(showing & ITS_SYMBOLS);
        end else if (is_element(NAME) && NUMBER < BANKS) begin : is_segment
          assign word[n] = |(shapes[NUMBER*(SEGMENTS+1)+:SEGMENTS+1] & LIT_BY) || |(showing & ITS_SYMBOLS);
        end else begin : bad_entry
          vfd_WIRING_has_an_entry_that_is_no_electrode_of_this_tube refused ();
        end
      end

      for (n = WIRED; n < OUTPUTS; n = n + 1) begin : spare
        assign word[n] = 1'b0;
      end
    end
  endgenerate
endmodule

`default_nettype wire
