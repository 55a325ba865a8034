// verilator lint_off TIMESCALEMOD
`default_nettype none

// Which symbols of vfd_display are lit. They are few and of one bit, so they live in flops.
module vfd_symbols #(
    parameter integer SYMBOLS   = 1,  // symbols
    parameter integer FIRST     = 0,  // the address of symbol 0
    parameter integer ADDR_BITS = 1,  // width of an address
    parameter [0:0]   HOLD      = 0   // 1: use hold and new_scan
) (
    input  wire                 clk,       // system clock
    input  wire                 hold,      // high: keep writes back
    input  wire                 new_scan,  // high: from now on, show what has been let through
    input  wire                 wr_en,     // high: store wr_lit
    input  wire [ADDR_BITS-1:0] wr_addr,   // from FIRST; any other is ignored
    input  wire                 wr_lit,    // high: lit
    output wire [  SYMBOLS-1:0] lit        // symbol 0 lowest
);
  reg [SYMBOLS-1:0] written = {SYMBOLS{1'b0}}, released = {SYMBOLS{1'b0}}, shown = {SYMBOLS{1'b0}};
  wire [SYMBOLS-1:0] newest;
  assign lit = HOLD ? shown : written;

  genvar n;
  generate
    for (n = FIRST; n < FIRST + SYMBOLS; n = n + 1) begin : symbol
      localparam integer PLACE = n;
      assign newest[n-FIRST] = wr_en && wr_addr == PLACE[ADDR_BITS-1:0] ? wr_lit : written[n-FIRST];
    end
  endgenerate

  always @(posedge clk) begin
    written <= newest;
    if (!hold) released <= newest;
    if (new_scan) shown <= released;
  end
endmodule

`default_nettype wire
