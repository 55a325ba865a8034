`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Gives a zero-delay model's outputs the delays of a table of paths. Each change takes the first
// path that fits the input edges behind it, or no time if none does. Delays are transport delays,
// so a pulse shorter than the delay comes through, but a change that overtakes others cancels them.
// verilator lint_save
// verilator lint_off BLKSEQ
// verilator lint_off SYNCASYNCNET
// verilator lint_off ZERODLY
module vfd_delay #(
    parameter CORNER = "typ",  // "min", "typ" or "max"
    parameter PATH_COUNT = 1,
    parameter [PATH_COUNT*`VFD_ROW_BITS-1:0] PATHS = 0,
    parameter DEPTH = 1024  // a power of 2: with this many changes on their way, the oldest lands early
) (
    input  wire [ 5:0] inputs,  // the model's inputs, placed as the table has them
    input  wire [35:0] ideal,   // its outputs, likewise
    output reg  [35:0] delayed  // the same, each after its delay
);
  // If inlined, Verilator 5.006 would scale the delays by the parent's timescale.
  // verilator no_inline_module

  generate
    if (CORNER != "min" && CORNER != "typ" && CORNER != "max") begin : refuse
      CORNER_must_be_min_typ_or_max error ();
    end
  endgenerate

  // The changes on their way, oldest first, from `head` up to `tail`.
  reg [63:0] cause[0:DEPTH-1], due[0:DEPTH-1];
  reg [35:0] moving[0:DEPTH-1], target[0:DEPTH-1];
  reg [$clog2(DEPTH)-1:0] head = 0, tail = 0, slot;

  wire [11:0] from[0:PATH_COUNT-1];
  wire [5:0] high[0:PATH_COUNT-1], low[0:PATH_COUNT-1];
  wire [35:0] rising[0:PATH_COUNT-1], falling[0:PATH_COUNT-1];
  wire [63:0] delay[0:PATH_COUNT-1];
  reg [64*PATH_COUNT-1:0] last_due = 0;  // of each path's newest change
  wire [PATH_COUNT-1:0] alarms;  // each flips when a change on its path is due

  genvar p;
  generate
    for (p = 0; p < PATH_COUNT; p = p + 1) begin : path
      localparam [`VFD_ROW_BITS-1:0] ROW = PATHS[(PATH_COUNT-1-p)*`VFD_ROW_BITS+:`VFD_ROW_BITS];
      localparam [8:0] FLAGS = ROW[`VFD_ROW_FLAGS];
      localparam [63:0] DELAY = {32'd0, CORNER == "min" ? ROW[`VFD_ROW_AT_MIN] :
                                        CORNER == "typ" ? ROW[`VFD_ROW_AT_TYP] : ROW[`VFD_ROW_AT_MAX]};
      assign from[p] = ROW[`VFD_ROW_FROM];
      assign high[p] = ROW[`VFD_ROW_HIGH];
      assign low[p] = ROW[`VFD_ROW_LOW];
      assign rising[p] = FLAGS[`VFD_FLAG_ONLY_FALLING] ? 36'd0 : ROW[`VFD_ROW_OUTPUTS];
      assign falling[p] = FLAGS[`VFD_FLAG_ONLY_RISING] ? 36'd0 : ROW[`VFD_ROW_OUTPUTS];
      assign delay[p] = DELAY;

      // Not `x <= #DELAY y`: with two of those in flight, Verilator 5.048 gives both the later y.
      reg alarm = 1'b0;
      reg [63:0] next = 0;
      reg [$clog2(DEPTH)-1:0] s;
      always begin
        wait (last_due[64*p+:64] != next);
        next = last_due[64*p+:64];
        for (s = head; s != tail; s = s + 1'b1)
          if (due[s] - cause[s] == DELAY && due[s] > $time && due[s] < next) next = due[s];
        #(next - $time) alarm = !alarm;
      end
      assign alarms[p] = alarm;
    end
  endgenerate

  reg started = 1'b0;
  reg [63:0] now, last_time = 0;
  reg [5:0] last_inputs;
  reg [35:0] level, last_level = 0, shown = 0;
  reg [35:0] unknown = 0;  // x where the model's output is, and 0 elsewhere
  reg [35:0] at_once = 0;  // what took no time, of the changes at `last_time`

  function [35:0] ones(input [35:0] bits);  // x reads as 0
    integer i;
    for (i = 0; i < 36; i = i + 1) ones[i] = bits[i] === 1'b1;
  endfunction

  task enqueue(input [35:0] bits, input [63:0] time_due);
    begin
      cause[tail] = now;
      due[tail] = time_due;
      moving[tail] = bits;
      target[tail] = level;
      tail = tail + 1'b1;
      if (tail == head) begin
        shown = shown & ~moving[head] | target[head] & moving[head];
        head  = head + 1'b1;
      end
    end
  endtask

  task launch;
    reg [35:0] changed, undone, taken;
    reg [11:0] edges;
    integer i;
    begin
      if (now != last_time) at_once = 0;
      last_time = now;

      // A change that is undone within its time stamp never happened.
      changed = level ^ last_level;
      slot = tail;
      while (slot != head && cause[slot-1'b1] == now) begin
        slot = slot - 1'b1;
        undone = moving[slot] & changed;
        moving[slot] = moving[slot] & ~undone;
        changed = changed & ~undone;
      end

      edges = {last_inputs & ~inputs, ~last_inputs & inputs};
      for (i = 0; i < PATH_COUNT && changed != 0; i = i + 1)
        if ((edges & from[i]) != 0 && (inputs & (high[i] | low[i])) == high[i]) begin
          taken = changed & ~at_once & (level & rising[i] | ~level & falling[i]);
          if (taken != 0) begin
            enqueue(taken, now + delay[i]);
            last_due[64*i+:64] = now + delay[i];
            changed = changed & ~taken;
          end
        end
      if (changed != 0) enqueue(changed, now);
      at_once = at_once ^ changed;
    end
  endtask

  task land;
    reg [35:0] overtaken;
    begin
      overtaken = 0;
      slot = tail;
      while (slot != head) begin
        slot = slot - 1'b1;
        moving[slot] = moving[slot] & ~overtaken;
        if (due[slot] <= now) begin
          shown = shown & ~moving[slot] | target[slot] & moving[slot];
          overtaken = overtaken | moving[slot];
          moving[slot] = 0;
        end
      end
      while (head != tail && moving[head] == 0) head = head + 1'b1;
    end
  endtask

  // The model has settled once its inputs have come through two nonblocking assignments.
  // `awake` catches the levels that were set before these processes began to wait.
  reg awake = 1'b0;
  // verilator lint_off INITIALDLY
  initial awake <= 1'b1;
  // verilator lint_on INITIALDLY
  reg [6:0] settling = 0, settled = 0;
  always @(inputs or awake) settling <= {awake, inputs};
  always @(settling) settled <= settling;

  always @(settled or ideal or alarms) begin
    now = $time;
    if (settled === {1'b1, inputs} && settling === settled) begin
      unknown = ideal ^ ideal;
      level = unknown === 0 ? ideal : ones(ideal);
      started = started || ^inputs !== 1'bx;
      // A first level is not an edge: it comes at time 0, or else from x, which fits no path.
      if (now == 0) shown = level;
      else if (level != last_level) launch;
      last_inputs = inputs;
      last_level = level;
    end
    if (head != tail) land;
    delayed <= started ? shown ^ unknown : shown;
  end
endmodule
// verilator lint_restore

`default_nettype wire
`resetall
