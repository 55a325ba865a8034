`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// `final` is SystemVerilog, which these two simulators take in any mode.
`ifdef VERILATOR
`define VFD_HAS_FINAL
`elsif __ICARUS__
`define VFD_HAS_FINAL
`endif
`ifdef VFD_HAS_FINAL
`begin_keywords "1800-2005"
`endif

// What every <chip>_checker is made of. It gathers the changes of one time stamp, and 1 ps later
// plays them to the input checks, to the chip's zero-delay model and to the output checks.
// Icarus pays for each statement that it runs, so what is rare is kept behind a single test.
// verilator lint_save
// verilator lint_off BLKSEQ
// verilator lint_off MULTIDRIVEN
// verilator lint_off UNUSEDSIGNAL
// verilator lint_off UNUSEDPARAM
// verilator lint_off SYNCASYNCNET
// verilator lint_off ZERODLY
// verilator lint_off UNSIGNED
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
    parameter MESSAGES = 10,
    parameter [35:0] OUTPUTS = ~36'd0,  // those that the chip has
    parameter [18:0] STROBES = 1,  // inputs whose edges move data
    parameter [18:0] DOUT_NEEDS = 3,  // the inputs that dout depends on
    parameter PIN_NAMES = "",  // as in vfd_check_inputs
    parameter MODULE = "",  // the parent's name
    parameter STRICT = 0,
    parameter FROM_NS = 0,
    parameter [18:0] LATCH = 0,  // the latch pin, if the chip has one
    parameter [18:0] CLOCKS = 19'b100001,  // clk and osc, where they act as they rise
    parameter [11:0] CLEARS = 0,  // as in vfd_check_outputs
    parameter [18:0] PULLED_HIGH = 0  // inputs that are high while they are z, and still warn
) (
    input  wire [18:0] inputs,            // the chip's, placed as the tables have them
    input  wire [35:0] outputs,           // likewise
    output reg  [18:0] model_inputs = 0,  // to the zero-delay model
    input  wire [35:0] model_outputs,     // from it
    output wire [31:0] violations,        // how many so far
    output reg         pull_low = 1'b0    // under Verilator: 1 pulls the open output ports low
);
  // If inlined, Verilator 5.006 would scale the delays by the parent's timescale.
  // verilator no_inline_module
  localparam [18:0] CLK = 19'b1;
  localparam [18:0] LINKS = {13'd0, LINKED};
  localparam [18:0] TAKE_PULSES = (STROBES | {13'd0, CLEARS[11:6] | CLEARS[5:0]}) & ~LINKS;
  localparam [35:0] DOUT = 36'd1 << 34;
  localparam [35:0] FIRST_PORT = ~(~36'd0 << (ANODES != 0 ? ANODES : DRIVERS));
  localparam [35:0] SECOND_PORT = ~(~36'd0 << DRIVERS) & ~FIRST_PORT;
  localparam [63:0] NEVER = ~64'd0;
  localparam [18:0] MUST_MOVE = STRICT != 0 ? CLK | LATCH : CLK;
  // verilator lint_off REALCVT
  localparam [63:0] FROM = FROM_NS * 64'd1000;  // ps
  // verilator lint_on REALCVT

  generate
    if (FROM_NS < 0) begin : refuse
      FROM_NS_must_not_be_negative error ();
    end
  endgenerate

`ifdef VERILATOR
  localparam HAS_Z = 0;
`else
  localparam HAS_Z = 1;
`endif

  wire [31:0] input_violations, output_violations;
  wire [63:0] deadline;
  vfd_check_inputs #(
      INTERVAL_COUNT, INTERVALS, LINKED, STOP_ON_VIOLATION, MESSAGES, PIN_NAMES, STRICT, FROM
  ) check_inputs (.violations(input_violations));
  vfd_check_outputs #(
      PATH_COUNT, PATHS, OUT_ALLOWANCE, DOUT_ALLOWANCE, PWM_OUT_ALLOWANCE, FIRST, ANODES,
      CHECK_DELAYS, STOP_ON_VIOLATION, MESSAGES, STRICT, FROM, CLEARS
  ) check_outputs (.violations(output_violations), .deadline(deadline));

  function [35:0] unknown_in(input [35:0] bits);  // x or z
    integer i;
    for (i = 0; i < 36; i = i + 1) unknown_in[i] = ^bits[i] === 1'bx;
  endfunction

  // The outputs in `set`, and the other bits of their ports.
  function [35:0] whole_ports(input [35:0] set);
    whole_ports = set | ((set & FIRST_PORT) != 0 ? FIRST_PORT : 0) |
        ((set & SECOND_PORT) != 0 ? SECOND_PORT : 0);
  endfunction

  // With no z, Verilator shows an open port only by its following a pull. Each stamp pulls it low
  // and lets go again, so that a dump shows it high throughout, which vfdsim takes for open.
`ifdef VFD_PROBE_PULLED_UP
  wire [35:0] resisting = outputs ^ {36{!pull_low}};
  reg [35:0] driven = 0;

  // A top module's ports follow neither the pull nor the harness.
  // verilator lint_off WIDTH
  wire is_top = check_inputs.tally.owner == {"TOP.", MODULE} || check_inputs.tally.owner == MODULE;
  // verilator lint_on WIDTH
`else
  wire is_top = 1'b0;
`endif

  // Icarus makes a root module of each checker whose file is listed but not used.
  // verilator lint_off WIDTH
  wire is_root = check_inputs.tally.owner == MODULE;
  // verilator lint_on WIDTH

  reg [18:0] unmoved = MUST_MOVE;  // those that have made no edge since FROM
  wire unchecked = STRICT != 0 && (unmoved != 0 || is_top);
  wire [32:0] total = {1'b0, input_violations} + {1'b0, output_violations} + {32'd0, unchecked};
  assign violations = total[32] ? ~32'd0 : total[31:0];

  function [35:0] connected(input [35:0] bits);
`ifdef VFD_PROBE_PULLED_UP
    connected = is_top ? 0 : whole_ports(driven);
`elsif VERILATOR
    connected = ~36'd0;
`else
    integer i;
    for (i = 0; i < 36; i = i + 1) connected[i] = bits[i] !== 1'bz;
`endif
  endfunction

  // The time stamp being gathered. A linked input may answer the host's change within it, even with
  // a pulse of no width, as in autoload: so it has up to three steps.
  reg gathering = 1'b0;
  reg [63:0] stamp = NEVER, now;
  reg [18:0] raw, gathered = 0, with_host = 0, pulsed = 0;
  reg [35:0] raw_outputs;

  // The time stamp that has closed.
  reg closed = 1'b0;  // flips, if the outputs are to be judged
  reg unusual = 1'b1;  // take_levels has more to do than to copy them
  reg fresh = 1'b0;  // more inputs have levels, so more outputs may be judged
  reg judging = FROM == 0;
  reg [63:0] at;
  reg [18:0] was, levels = 0;
  reg [18:0] known = 0, unknown = 0, seen_low = 0, reported = 0;
  reg [3*19-1:0] steps = 0;  // the inputs at each step, the last lowest
  reg [35:0] pins, watched = 0;
  integer lost_clocks = 0;  // pulses of no width, since the clock last made an edge

  function [18:0] pulled_in(input [18:0] bits);
    integer i;
    for (i = 0; i < 19; i = i + 1)
      pulled_in[i] = PULLED_HIGH[i] && bits[i] !== `VFD_HIGH_IF_OPEN(bits[i]);
  endfunction

  // Any other input at x or z keeps its last level.
  function [18:0] cleaned(input [18:0] bits);
    reg [35:0] mask;
    begin
      mask = ^bits === 1'bx ? unknown_in({17'd0, bits}) : 0;
      cleaned = bits & ~mask[18:0] | levels & mask[18:0];
      if (PULLED_HIGH != 0) cleaned = cleaned | pulled_in(bits);
    end
  endfunction

  task gather_links;
    reg [18:0] previous;
    begin
      previous = gathered;
      gathered = cleaned(inputs);
      if (((gathered ^ previous) & ~LINKS) != 0) {with_host, pulsed} = {gathered, 19'd0};
      else pulsed = pulsed | gathered & ~previous & LINKS;
    end
  endtask

  // These inputs have gone back to their old levels within the stamp, which hides both edges.
  task lose_pulses(input [18:0] set);
    begin
      unusual = 1'b1;
      if ((set & known) != 0) check_inputs.glitch(stamp, set & known);
      if (set[0]) lost_clocks = lost_clocks + 1;
      if (lost_clocks == 4) begin
        lost_clocks = 0;
        check_inputs.no_time(stamp);
      end
    end
  endtask

  task take_levels;
    reg [35:0] mask;
    reg [18:0] arrived, missing, pulled;
    begin
      if (!judging && at >= FROM) begin
        {judging, unknown, reported} = {1'b1, 38'd0};  // what still has no level is named anew
        check_inputs.start_judging;
        check_outputs.start_judging;
      end

      mask = ^raw === 1'bx ? unknown_in({17'd0, raw}) : 0;
      pulled = (mask[18:0] & PULLED_HIGH) != 0 && !is_root ? pulled_in(raw) : 0;
      if (HAS_Z && (mask[18:0] & (known | pulled) & ~unknown) != 0)
        check_inputs.unknown(at, mask[18:0] & (known | pulled) & ~unknown);
      unknown = mask[18:0];
      levels = raw & ~unknown | was & unknown | pulled;
      seen_low = seen_low | ~levels & ~unknown;

      // A first level is not an edge.
      arrived = (~unknown | pulled) & ~known;
      known = known | arrived;
      was = was & ~arrived | levels & arrived;
      with_host = with_host & ~arrived | levels & arrived;
      pulsed = pulsed & ~arrived;
      fresh = fresh || arrived != 0;

      missing = ~known & ~OPTIONAL & ~reported;
      if (HAS_Z && missing != 0 && ((was ^ levels) & (known[0] ? STROBES : known)) != 0) begin
        check_inputs.absent(at, missing);
        reported = reported | missing;
      end

      if (was[0] != levels[0]) lost_clocks = 0;
      if (judging) unmoved = unmoved & ~(was ^ levels | pulsed);
      unusual = unmoved != 0 || lost_clocks != 0 || unknown != 0 || (CLOCKS & ~seen_low) != 0;
    end
  endtask

  task close_stamp;
    begin
      gathering = 1'b0;
      at = stamp;
      was = levels;
      if (unusual || ^raw === 1'bx) take_levels;
      else levels = raw;

      // With its outputs open, a checker need not wait for the model.
      if (HAS_Z && LINKED == 0 && watched == 0 && raw_outputs === pins && !fresh) begin
        check_inputs.step(at, {was[5:0], levels[5:0]});
        model_inputs = levels & (seen_low | ~CLOCKS);
      end else begin
        if (at > deadline) check_outputs.expire(at);
        if (LINKED == 0) steps[18:0] = levels;
        else {steps, with_host, pulsed} = {with_host, levels | pulsed, levels, levels, 19'd0};
        pins   = raw_outputs;
        closed = !closed;
      end
    end
  endtask

  // `awake` catches the levels that were set before this process began to wait. `reminder` makes a
  // stamp in which nothing moves, to find the outputs that are overdue.
  reg awake = 1'b0, reminder = 1'b0;
  // verilator lint_off INITIALDLY
  initial awake <= 1'b1;
  // verilator lint_on INITIALDLY
  always @(inputs or outputs or awake or reminder or pull_low) begin
    now = $time;
`ifdef VFD_PROBE_PULLED_UP
    pull_low <= now != stamp;
`endif
    if (now != stamp) begin
      if (gathering) close_stamp;
      stamp = now;
      gathering = 1'b1;
    end else if (((inputs ^ raw) & (raw ^ levels) & TAKE_PULSES) != 0)
      lose_pulses((inputs ^ raw) & (raw ^ levels) & TAKE_PULSES);
    if (LINKED != 0) gather_links;
    raw = inputs;
    raw_outputs = outputs;
`ifdef VFD_PROBE_PULLED_UP
    driven = driven | resisting;
`endif
  end

  // Without these timers, a finding waits for the next change of a pin.
`ifdef VFD_HAS_DELAYS
  localparam [63:0] POLL = 100000;  // ps; a message about a path that is faster than this may come late
  reg [63:0] timed;
  always begin
    wait (gathering);
    timed = stamp;
    #1 if (stamp == timed) close_stamp;
  end
  always begin
    wait (deadline != NEVER);
    if (deadline < $time) reminder = !reminder;
    #(deadline < $time ? 2 : deadline - $time < POLL ? deadline - $time + 1 : POLL);
  end
`endif

  reg played = 1'b0, busy = 1'b0, settling = 1'b0, settled = 1'b0;
  reg [18:0] from, to;  // the step being played
  reg [35:0] last_pins, unknown_pins = 0, ever_known = 0;
  integer steps_left = 0;

  // An output is watched once it is connected, and the inputs behind it have levels.
  task watch_more;
    reg [35:0] joined, open;
    begin
      joined = connected(pins) & OUTPUTS & ~watched &
          (&(known | OPTIONAL) ? ~36'd0 : &(known | ~DOUT_NEEDS) ? DOUT : 0);
      watched = watched | joined;
      check_outputs.adopt(joined, model_outputs);
      open = whole_ports(joined) & ~watched;
      if (HAS_Z && open != 0) check_outputs.left_open(at, open);
    end
  endtask

  task judge_outputs;
    reg [35:0] lost;
    begin
      if (watched != OUTPUTS) watch_more;
      {last_pins, fresh} = {pins, 1'b0};
      lost = ever_known & ~unknown_pins;
      unknown_pins = ^pins === 1'bx ? unknown_in(pins) : 0;
      ever_known = ever_known | watched & ~unknown_pins;
      check_outputs.observe(at, pins & watched, unknown_pins, lost & unknown_pins);
    end
  endtask

  // The model has settled once a flip has come through two nonblocking assignments.
  always @(settling) settled <= settling;

  always @(closed or settled) begin
    if (closed != played) begin
      played = closed;
      steps_left = LINKED != 0 ? 3 : 1;
      to = was;
    end else if (busy) begin
      if ((model_outputs & watched) != check_outputs.expected)
        check_outputs.anticipate(at, from[5:0], to[5:0], model_outputs & watched);
    end

    if (steps_left != 0 || busy) begin
      while (steps_left != 0 && steps[19*(steps_left-1)+:19] == to && (busy || !fresh))
        steps_left = steps_left - 1;
      busy = steps_left != 0;
      if (busy) begin
        steps_left = steps_left - 1;
        from = to;
        to = steps[19*steps_left+:19];
        check_inputs.step(at, {from[5:0], to[5:0]});
        model_inputs = to & (seen_low | ~CLOCKS);  // a clock that starts high has not risen
        settling <= !settling;
      end else if (pins !== last_pins || fresh || !HAS_Z) judge_outputs;
    end
  end

`ifdef VFD_HAS_FINAL
  localparam VERDICT = STRICT != 0 ? "FAIL" : "WARN";
  // verilator lint_off WIDTH
  wire [8*15-1:0] since = FROM != 0 ? " after FROM_NS," : ",";
  // verilator lint_on WIDTH
  final begin
`ifdef VERILATOR
    if (gathering && !unmoved[0] && LINKED == 0) check_inputs.step(stamp, {levels[5:0], raw[5:0]});
`endif
    // verilator lint_off WIDTH
    if (MESSAGES != 0 && (!is_root || is_top)) begin
      // The last stamp may still be open. STRICT has not counted its edge, and must say why it fails.
      if (unmoved[0] && !(STRICT == 0 && stamp >= FROM && known[0] && raw[0] === !levels[0]))
        $display("%0s %0s: no-clock  clk never made an edge%0s so next to nothing was checked",
                 VERDICT, check_inputs.tally.owner, since);
      else if ((unmoved & LATCH) != 0)
        $display("%0s %0s: no-latch  the latch pin never made an edge%0s so its limits were not checked",
                 VERDICT, check_inputs.tally.owner, since);
`ifdef VFD_PROBE_PULLED_UP
      if (is_top)
        $display("%0s %0s: open-output  as the top module, it checks no output without -DVFD_PROBE=wire",
                 VERDICT, check_inputs.tally.owner);
`endif
    end
    // verilator lint_on WIDTH
  end
`endif
endmodule
// verilator lint_restore

`ifdef VFD_HAS_FINAL
`end_keywords
`undef VFD_HAS_FINAL
`endif
`default_nettype wire
`resetall
