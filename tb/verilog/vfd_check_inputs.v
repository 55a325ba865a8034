`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Measures the intervals between input edges against a table, as cmodel/timing.c does. An interval
// runs from the last `from` edge to the first `to` edge after it. The parent calls the tasks.
// verilator lint_save
// verilator lint_off BLKSEQ
// verilator lint_off VARHIDDEN
module vfd_check_inputs #(
    parameter COUNT = 1,
    parameter [COUNT*`VFD_ROW_BITS-1:0] ROWS = 0,
    parameter [5:0] LINKED = 0,  // inputs that a chip drives: their limits do not apply
    parameter STOP_ON_VIOLATION = 0,
    parameter MESSAGES = 10
) (
    output wire [31:0] violations  // how many so far
);
  vfd_tally #(COUNT, ROWS, STOP_ON_VIOLATION, MESSAGES) tally (.violations(violations));

  wire [11:0] from[0:COUNT-1], to[0:COUNT-1];
  wire [5:0] high[0:COUNT-1], low[0:COUNT-1];
  wire [63:0] least[0:COUNT-1], most[0:COUNT-1];
  wire [COUNT-1:0] applies, next, when_from, when_to;

  genvar r;
  generate
    for (r = 0; r < COUNT; r = r + 1) begin : row
      localparam [`VFD_ROW_BITS-1:0] ROW = ROWS[(COUNT-1-r)*`VFD_ROW_BITS+:`VFD_ROW_BITS];
      localparam [8:0] FLAGS = ROW[`VFD_ROW_FLAGS];
      assign from[r] = ROW[`VFD_ROW_FROM];
      assign to[r] = ROW[`VFD_ROW_TO];
      assign high[r] = ROW[`VFD_ROW_HIGH];
      assign low[r] = ROW[`VFD_ROW_LOW];
      assign least[r] = {32'd0, ROW[`VFD_ROW_MIN]};
      assign most[r] = ROW[`VFD_ROW_MAX] == 0 ? ~64'd0 : {32'd0, ROW[`VFD_ROW_MAX]};
      assign applies[r] = FLAGS[`VFD_FLAG_CHAINED] ? LINKED[1] :
          ((ROW[`VFD_ROW_FROM] | ROW[`VFD_ROW_TO]) & {2{LINKED}}) == 0;
      assign next[r] = FLAGS[`VFD_FLAG_NEXT];
      assign when_from[r] = FLAGS[`VFD_FLAG_WHEN_FROM];
      assign when_to[r] = FLAGS[`VFD_FLAG_WHEN_TO];
    end
  endgenerate

  reg [COUNT-1:0] open = 0;
  reg [63:0] since[0:COUNT-1];

  // What a change does to each row depends only on the levels before and after it, so it is worked
  // out once for each such pair.
  reg [4*COUNT-1:0] plans[0:4095];
  reg [4095:0] planned = 0;
  reg [COUNT-1:0] instant, starts, ends, keeps;

  task plan(input [5:0] was, input [5:0] now);
    reg [11:0] edges;
    reg [COUNT-1:0] holds;
    integer i;
    begin
      edges = {was & ~now, ~was & now};
      for (i = 0; i < COUNT; i = i + 1) begin
        holds[i]  = (now & (high[i] | low[i])) == high[i];
        starts[i] = (edges & from[i]) != 0;
        ends[i]   = (edges & to[i]) != 0;
      end
      starts = starts & (holds | when_to) & applies;
      ends = ends & (holds | when_from);
      instant = starts & ends & ~next;
      keeps = ~ends & (holds | when_from | when_to);
      plans[{was, now}] = {instant, starts & ~instant, ends, keeps};
      planned[{was, now}] = 1'b1;
    end
  endtask

  task step(input [63:0] at, input [5:0] was, input [5:0] now);
    reg [COUNT-1:0] rows;
    reg [63:0] measured;
    integer i;
    begin
      if (!planned[{was, now}]) plan(was, now);
      {instant, starts, ends, keeps} = plans[{was, now}];
      ends = ends & open | instant;
      open = open & keeps | starts;
      for (rows = starts | ends; rows != 0; rows = rows & (rows - 1'b1)) begin
        i = $clog2(rows & -rows);
        if (ends[i]) begin
          measured = instant[i] ? 0 : at - since[i];
          if (measured < least[i] || measured > most[i])
            tally.miss(measured < least[i] ? 2 * i : 2 * i + 1, at, measured, 1'b0, 0);
        end
        if (starts[i]) since[i] = at;
      end
    end
  endtask

  task unknown(input [63:0] at);
    tally.say(2 * COUNT, 1'b0, at, "unknown-input  an input is x or z, and keeps its last level");
  endtask
endmodule
// verilator lint_restore

`default_nettype wire
`resetall
