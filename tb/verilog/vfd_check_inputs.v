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
    parameter MESSAGES = 10,
    parameter PIN_NAMES = "",  // 12 characters for each input, the first lowest; vd_mv is the seventh
    parameter STRICT = 0,
    parameter [63:0] FROM = 0  // as in vfd_tally
) (
    output wire [31:0] violations  // how many so far
);
  // verilator lint_off WIDTH
  localparam [7*96-1:0] NAMES = PIN_NAMES;
  // verilator lint_on WIDTH
  vfd_tally #(COUNT, ROWS, STOP_ON_VIOLATION, MESSAGES, STRICT, FROM) tally (.violations(violations));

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
  reg [63:0] last = 0;  // the time of the last step
  reg [63:0] since[1:COUNT];  // when each row began, counting from 1; rows that start alike share one
  integer slot[0:COUNT-1];
  integer rows = COUNT;  // not a constant, or Verilator would unroll the loops at each call

  // What a change does to each row depends only on the levels before and after it, so it is worked
  // out once for each such pair. A list holds numbers from 1, in 5 bits each, and ends on a 0.
  reg planned[0:4095];
  reg [63:0] calm[0:4095];  // after a pause this long, the change can break no limit
  reg [COUNT-1:0] starts[0:4095], keeps[0:4095], instant[0:4095];
  reg [5*COUNT-1:0] ending[0:4095], stamping[0:4095];  // lists, of rows and of their slots

`ifndef __ICARUS__
  integer k;  // where there is x, that stands for these
  initial for (k = 0; k < 4096; k = k + 1) {planned[k], calm[k]} = {1'b0, ~64'd0};
`endif

  // verilator lint_off WIDTH
  task plan(input [11:0] change);
    reg [11:0] edges;
    reg [COUNT-1:0] holds, begins, ends, at_once;
    reg [COUNT:1] stamped;
    integer i, j;
    begin
      edges = {change[11:6] & ~change[5:0], ~change[11:6] & change[5:0]};
      for (i = 0; i < rows; i = i + 1) begin
        holds[i]  = (change[5:0] & (high[i] | low[i])) == high[i];
        begins[i] = (edges & from[i]) != 0;
        ends[i]   = (edges & to[i]) != 0;
        for (j = i; j >= 0; j = j - 1)
          if (j == i || {from[j], high[j], low[j], when_to[j]} == {from[i], high[i], low[i], when_to[i]})
            slot[i] = j + 1;
      end
      begins = begins & (holds | when_to) & applies;
      ends = ends & (holds | when_from) & applies;
      at_once = begins & ends & ~next;
      {planned[change], instant[change], starts[change]} = {1'b1, at_once, begins & ~at_once};
      keeps[change] = ~ends & (holds | when_from | when_to);

      {calm[change], ending[change], stamping[change], stamped} = 0;
      for (i = rows - 1; i >= 0; i = i - 1) begin
        if (ends[i]) begin
          ending[change] = ending[change] << 5 | i + 1;
          if (at_once[i] || ~most[i] != 0) calm[change] = ~64'd0;
          else if (least[i] > calm[change]) calm[change] = least[i];
        end
        if (begins[i] && !stamped[slot[i]]) begin
          stamping[change] = stamping[change] << 5 | slot[i];
          stamped[slot[i]] = 1'b1;
        end
      end
    end
  endtask

  // `change` is the levels before, and then those after.
  task step(input [63:0] at, input [11:0] change);
    reg [5*COUNT:0] list;  // with a bit to spare, or slang warns of the shifts of a list of one
    reg [63:0] measured;
    integer i;
    begin
      if ((at - last >= calm[change]) !== 1'b1) begin
        if (planned[change] !== 1'b1) plan(change);
        for (list = ending[change]; list != 0; list = list >> 5) begin
          i = list[4:0] - 1;
          measured = instant[change][i] ? 0 : at - since[slot[i]];
          if (measured < least[i] || measured > most[i])
            if (open[i] || instant[change][i])
              tally.miss(measured < least[i] ? 2 * i : 2 * i + 1, at, measured, 1'b0, 0);
        end
      end
      open = open & keeps[change] | starts[change];
      for (list = stamping[change]; list != 0; list = list >> 5) since[list[4:0]] = at;
      last = at;
    end
  endtask

  // An edge before FROM begins no interval.
  task start_judging;
    open = 0;
  endtask

  // Warns of each input in `set`. `kind` tells the warnings apart, for their counts.
  task warn(input integer kind, input [63:0] at, input [18:0] set, input [8*260-1:0] text);
    reg [6:0] ports;
    reg [8*260-1:0] words;
    for (ports = {|set[18:6], set[5:0]}; ports != 0; ports = ports & ports - 1'b1) begin
      $sformat(words, "%0s (%0s)", text, tally.trimmed(NAMES[96*$clog2(ports&-ports)+:96]));
      tally.say(2 * COUNT + kind, 1'b0, at, words);
    end
  endtask
  // verilator lint_on WIDTH

  task unknown(input [63:0] at, input [18:0] set);
    warn(0, at, set, "unknown-input  an input is x or z, and keeps its last level");
  endtask

  task absent(input [63:0] at, input [18:0] set);
    warn(1, at, set, "unknown-input  an input has had no level, so what depends on it is not checked");
  endtask

  task glitch(input [63:0] at, input [18:0] set);
    warn(2, at, set, "glitch  a pulse has no width; a real chip may or may not take it");
  endtask

  task no_time(input [63:0] at);
    tally.say(2 * COUNT + 3, 1'b1, at, "no-time  the clock pulses, but time does not move between its edges");
  endtask
endmodule
// verilator lint_restore

`default_nettype wire
`resetall
