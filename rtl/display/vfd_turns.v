// verilator lint_off TIMESCALEMOD
`default_nettype none

// Follows a one-slot vfd_controller by its pins, and says whose word it will take next.
//
//   vfd_load   _/\______________/\______________/\______________/\___
//   vfd_clk    ____/\/\/\__________/\/\/\__________/\/\/\__________/\
//   sent            word 0          word 1          word 2
//   grid       0   | 1             | 2             | 3
//   on the tube   dark            word 0          word 1
//
// The controller has its copy of a word by the first clock pulse after a latch, which leaves a whole
// slot to make the next. The word that it latches first after a reset was taken at no known time,
// so that one is not shown.
module vfd_turns #(
    parameter integer GRIDS        = 2,  // grids that have digits
    parameter integer SYMBOL_GRIDS = 0,  // grids that follow them
    parameter integer TURNS        = 1   // slots that each of the first kind has
) (
    input  wire       clk,           // system clock
    input  wire       rst,           // the controller's reset
    input  wire       vfd_clk,       // its serial clock
    input  wire       vfd_load,      // its latch pulse
    output reg  [7:0] grid = 8'd0,   // of the next word
    output reg  [7:0] turn = 8'd0,   // likewise; 0 to TURNS - 1
    output wire       taken,         // high: that word is taken, so grid and turn move on
    output wire       new_scan,      // high: and it was the last of a scan
    output reg        fit = 1'b0,    // high: a word has been taken since the last reset
    output reg        frame = 1'b0   // high for a cycle after the first word of a scan is latched
);
  localparam integer LAST_GRID = GRIDS + SYMBOL_GRIDS - 1, LAST_TURN = TURNS - 1;
  // These tell synthesis that the counters' upper bits stay at 0.
  localparam [7:0] GRID_MASK = ~(8'hff << $clog2(LAST_GRID + 1)), TURN_MASK = ~(8'hff << $clog2(TURNS));

  reg was_loading = 1'b0;
  reg latched = 1'b0;  // and no clock pulse since
  reg first = 1'b0;    // the last was the first of a scan

  wire latching = vfd_load && !was_loading;
  wire last_turn = turn == LAST_TURN[7:0] || {24'd0, grid} >= GRIDS;
  wire last_grid = grid == LAST_GRID[7:0];
  assign taken = latched && vfd_clk;
  assign new_scan = taken && last_turn && last_grid;

  always @(posedge clk) begin
    was_loading <= vfd_load;
    frame <= latching && first;
    if (latching) latched <= 1'b1;
    if (taken) begin
      {latched, fit, first} <= {2'b01, grid == 0 && turn == 0};
      turn <= last_turn ? 8'd0 : turn + 8'd1 & TURN_MASK;
      if (last_turn) grid <= last_grid ? 8'd0 : grid + 8'd1 & GRID_MASK;
    end
    if (rst) {latched, fit, first, grid, turn} <= 19'd0;
  end
endmodule

`default_nettype wire
