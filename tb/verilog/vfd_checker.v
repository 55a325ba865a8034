`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// What every <chip>_checker is made of. It gathers the changes of one time stamp, and 1 ps later
// plays them to the input checks, to the chip's zero-delay model and to the output checks.
// verilator lint_save
// verilator lint_off BLKSEQ
// verilator lint_off UNUSEDSIGNAL
// verilator lint_off SYNCASYNCNET
// verilator lint_off ZERODLY
module vfd_checker #(
    parameter INTERVAL_COUNT = 1,
    parameter [INTERVAL_COUNT*`VFD_ROW_BITS-1:0] INTERVALS = 0,
    parameter PATH_COUNT = 1,
    parameter [PATH_COUNT*`VFD_ROW_BITS-1:0] PATHS = 0,
    parameter OUT_ALLOWANCE = 0,  // ps
    parameter DOUT_ALLOWANCE = 0,
    parameter PWM_OUT_ALLOWANCE = 0,
    parameter FIRST = 1,  // the lowest driver's number
    parameter ANODES = 0,  // if not 0, the drivers are this many `an` and then `grid`
    parameter DRIVERS = 1,
    parameter [18:0] OPTIONAL = 0,  // inputs that are low until they have a level
    parameter [5:0] LINKED = 0,  // inputs that a chip's output drives
    parameter CHECK_DELAYS = 1,
    parameter STOP_ON_VIOLATION = 0,
    parameter MESSAGES = 10
) (
    input  wire [18:0] inputs,            // the chip's, placed as the tables have them
    input  wire [35:0] outputs,           // likewise
    output reg  [18:0] model_inputs = 0,  // to the zero-delay model
    input  wire [35:0] model_outputs,     // from it
    output wire [31:0] violations         // how many so far
);
  // If inlined, Verilator 5.006 would scale the delays by the parent's timescale.
  // verilator no_inline_module
  localparam [18:0] CLOCKS = 19'b100001;  // clk and osc
  localparam [18:0] LINKS = {13'd0, LINKED};
  localparam [63:0] NEVER = ~64'd0;

  wire [31:0] input_violations, output_violations;
  wire [63:0] deadline;
  vfd_check_inputs #(
      INTERVAL_COUNT, INTERVALS, LINKED, STOP_ON_VIOLATION, MESSAGES
  ) check_inputs (.violations(input_violations));
  vfd_check_outputs #(
      PATH_COUNT, PATHS, OUT_ALLOWANCE, DOUT_ALLOWANCE, PWM_OUT_ALLOWANCE, FIRST, ANODES,
      CHECK_DELAYS, STOP_ON_VIOLATION, MESSAGES
  ) check_outputs (.violations(output_violations), .deadline(deadline));
  assign violations = input_violations > ~output_violations ? ~32'd0 :
      input_violations + output_violations;

  function [35:0] unknown_in(input [35:0] bits);  // x or z
    integer i;
    for (i = 0; i < 36; i = i + 1) unknown_in[i] = ^bits[i] === 1'bx;
  endfunction

  function [35:0] connected(input [35:0] bits);
`ifdef VERILATOR
    // With no z here, the ports are pulled up, and one that shows no 0 counts as unconnected.
    reg [35:0] port, rest;
    begin
      port = ~(~36'd0 << (ANODES != 0 ? ANODES : DRIVERS));
      rest = ~(~36'd0 << DRIVERS) & ~port;
      connected = ~bits | ((~bits & port) != 0 ? port : 0) | ((~bits & rest) != 0 ? rest : 0);
    end
`else
    integer i;
    for (i = 0; i < 36; i = i + 1) connected[i] = bits[i] !== 1'bz;
`endif
  endfunction

  // The time stamp being gathered. A linked input may answer the host's change within it, even with
  // a pulse of no width, as in autoload: so it has up to three steps.
  reg gathering = 1'b0, started = 1'b0;
  reg [63:0] stamp = NEVER;
  reg [18:0] raw, clean = 0, with_host = 0, pulsed = 0;
  reg [35:0] unknown = 0, raw_outputs;

  // The time stamp that has closed.
  reg closed = 1'b0;  // flips
  reg [63:0] at;
  reg [3*19-1:0] steps = 0;  // the inputs at each step, the last lowest
  reg [18:0] was_unknown = 0, went_unknown, seen_low = 0;
  reg [35:0] pins;

  task gather_inputs;
    reg [18:0] previous;
    begin
      previous = clean;
      raw = inputs;
      unknown = ^raw === 1'bx ? unknown_in({17'd0, raw}) : 0;
      clean = raw & ~unknown[18:0] | steps[18:0] & unknown[18:0];  // x and z keep the last level
      if (((clean ^ previous) & ~LINKS) != 0) {with_host, pulsed} = {clean, 19'd0};
      else pulsed = pulsed | clean & ~previous & LINKS;
    end
  endtask

  task close_stamp;
    begin
      gathering = 1'b0;
      at = stamp;
      pins = raw_outputs;
      steps = started ? {with_host, clean | pulsed, clean} : {3{clean}};
      went_unknown = started ? unknown[18:0] & ~was_unknown : 0;
      was_unknown = unknown[18:0];
      {with_host, pulsed} = {clean, 19'd0};
      started = started || (was_unknown & ~OPTIONAL) == 0;
      if (started) begin
        seen_low = seen_low | ~clean & ~was_unknown;
        closed   = !closed;
      end
    end
  endtask

  // `awake` catches the levels that were set before this process began to wait.
  reg awake = 1'b0, alarm = 1'b0, reminder = 1'b0, reminded = 1'b0;
  // verilator lint_off INITIALDLY
  initial awake <= 1'b1;
  // verilator lint_on INITIALDLY
  always @(inputs or outputs or awake or alarm or reminder) begin
    if (gathering) if ($time != stamp) close_stamp;
    if ({inputs, outputs, reminder} !== {raw, raw_outputs, reminded} || stamp == NEVER) begin
      gather_inputs;
      {gathering, stamp, raw_outputs, reminded} = {1'b1, $time, outputs, reminder};
    end
  end

  // Without these timers, a finding waits for the next change of a pin.
`ifdef VFD_HAS_DELAYS
  localparam [63:0] POLL = 100000;  // ps; less than any path's limit, so no deadline is slept past
  reg [63:0] timed = NEVER;
  always begin
    wait (stamp != timed);
    timed = stamp;
    #1 alarm = !alarm;
  end
  always begin
    wait (deadline != NEVER);
    if (deadline < $time) reminder = !reminder;
    #(deadline < $time ? 2 : deadline - $time < POLL ? deadline - $time + 1 : POLL);
  end
`endif

  reg played = 1'b0, busy = 1'b0, first = 1'b1, settling = 1'b0, settled = 1'b0;
  reg [18:0] levels = 0;
  reg [5:0] was;
  reg [35:0] watched = 0, last_pins, unknown_pins = 0, ever_known = 0;
  integer steps_left = 0;

  task judge_outputs;
    reg [35:0] joined, lost;
    begin
      last_pins = pins;
      joined = &watched ? 0 : connected(pins) & ~watched;
      watched = watched | joined;
      if (joined != 0) check_outputs.adopt(joined, model_outputs);
      lost = ever_known & ~unknown_pins;
      unknown_pins = ^pins === 1'bx ? unknown_in(pins) : 0;
      ever_known = ever_known | ~unknown_pins;
      check_outputs.observe(at, pins & watched, unknown_pins, lost & unknown_pins);
    end
  endtask

  // The model has settled once a flip has come through two nonblocking assignments.
  always @(settling) settled <= settling;

  always @(closed or settled) begin
    if (closed != played) begin
      played = closed;
      steps_left = LINKED != 0 ? 3 : 1;
      if (went_unknown != 0) check_inputs.unknown(at);
      if (at > deadline) check_outputs.expire(at);
    end else if (busy) begin
      if ((model_outputs & watched) != check_outputs.expected)
        check_outputs.anticipate(at, was, levels[5:0], model_outputs & watched);
    end

    if (steps_left != 0 || busy) begin
      while (steps_left != 0 && steps[19*(steps_left-1)+:19] == levels && !first)
        steps_left = steps_left - 1;
      busy = steps_left != 0;
      if (busy) begin
        steps_left = steps_left - 1;
        was = levels[5:0];
        levels = steps[19*steps_left+:19];
        if (!first) check_inputs.step(at, was, levels[5:0]);
        first = 1'b0;
        model_inputs = levels & (seen_low | ~CLOCKS);  // a clock that starts high has not risen
        settling <= !settling;
      end else if (pins !== last_pins || ever_known == 0) judge_outputs;
    end
  end
endmodule
// verilator lint_restore

`default_nettype wire
`resetall
