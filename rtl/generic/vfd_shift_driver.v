// verilator lint_off TIMESCALEMOD
`default_nettype none

// A shift register with a latch and an enable, as a chip file describes one. The defaults are a
// 74HC595's. `vfdsim export --model` writes the parameters from the file.
//
// For a chip with no latch or no enable, tie that pin to its level. With no clear, tie it to the other.
module vfd_shift_driver #(
    parameter integer WIDTH         = 8,  // outputs, 1 to 32
    parameter [0:0]   CLOCK_LEVEL   = 1,  // 1: clk shifts as it rises; 0: as it falls
    parameter [0:0]   DOUT_LEVEL    = 1,  // 1: dout moves as clk rises; 0: as it falls
    parameter [0:0]   LATCH_LEVEL   = 1,  // the level of latch that takes the word
    parameter [0:0]   LATCH_ON_EDGE = 1,  // 1: only on reaching that level; 0: transparent while at it
    parameter [0:0]   ENABLE_LEVEL  = 0,  // the level of enable at which the outputs show
    parameter [0:0]   CLEAR_LEVEL   = 0   // the level of clear that holds the shift register at 0
) (
    input  wire             clk,     // shifts
    input  wire             din,     // serial data, the highest output first
    input  wire             latch,   // copies the shift register to the latch
    input  wire             enable,  // gates the outputs, and leaves the latch alone
    input  wire             clear,   // clears the shift register alone
    output wire             dout,    // the last stage
    output wire [WIDTH-1:0] out      // high: on
);
  generate
    if (WIDTH < 1 || WIDTH > 32) begin : bad_width
      vfd_WIDTH_must_be_from_1_to_32 refused ();
    end else begin : drive
      localparam integer LAST_STAGE = WIDTH - 1;
      // verilator lint_off UNUSEDSIGNAL
      wire [31:0] all;
      // verilator lint_on UNUSEDSIGNAL
      vfd_any_driver core (
          .last_stage(LAST_STAGE[4:0]), .clock_level(CLOCK_LEVEL), .dout_level(DOUT_LEVEL),
          .latch_level(LATCH_LEVEL), .latch_on_edge(LATCH_ON_EDGE), .enable_level(ENABLE_LEVEL),
          .clear_level(CLEAR_LEVEL), .clk(clk), .din(din), .latch(latch), .enable(enable), .clear(clear),
          .dout(dout), .out(all)
      );
      assign out = all[LAST_STAGE:0];
    end
  endgenerate
endmodule

`default_nettype wire
