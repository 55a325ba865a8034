`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Checks outputs against a zero-delay model, for value and delay, as cmodel/watch.c does. Each output
// has a queue of the changes that the model made and the pin has yet to show. They alternate in
// direction, so an edge on the pin answers the oldest. The parent calls the tasks.
// verilator lint_save
// verilator lint_off BLKSEQ
// verilator lint_off VARHIDDEN
// verilator lint_off UNUSEDSIGNAL
module vfd_check_outputs #(
    parameter COUNT = 1,
    parameter [COUNT*`VFD_ROW_BITS-1:0] ROWS = 0,
    parameter OUT_ALLOWANCE = 0,  // how long a change may take where no row has a maximum, ps
    parameter DOUT_ALLOWANCE = 0,
    parameter PWM_OUT_ALLOWANCE = 0,
    parameter FIRST = 1,  // the lowest driver's number
    parameter ANODES = 0,  // if not 0, the drivers are this many `an` and then `grid`
    parameter CHECK_DELAYS = 1,
    parameter STOP_ON_VIOLATION = 0,
    parameter MESSAGES = 10,
    parameter STRICT = 0,
    parameter [63:0] FROM = 0,  // as in vfd_tally
    parameter [11:0] CLEARS = 0  // the edge that clears the shift register
) (
    output wire [31:0] violations,  // how many so far, wrong values included
    output reg  [63:0] deadline = ~64'd0  // nothing can be overdue until after this time, ps
);
  localparam DOUT = 34, PWM_OUT = 35;
  localparam DEPTH = 64;  // as VFD_WATCH_DEPTH
  localparam NO_PATH = COUNT;

  vfd_tally #(COUNT, ROWS, STOP_ON_VIOLATION, MESSAGES, STRICT, FROM) tally (.violations(violations));

  wire [11:0] from[0:COUNT-1];
  wire [5:0] high[0:COUNT-1], low[0:COUNT-1];
  wire [35:0] rising[0:COUNT-1], falling[0:COUNT-1];
  wire [63:0] least[0:COUNT-1], most[0:COUNT-1];

  genvar r;
  generate
    for (r = 0; r < COUNT; r = r + 1) begin : row
      localparam [`VFD_ROW_BITS-1:0] ROW = ROWS[(COUNT-1-r)*`VFD_ROW_BITS+:`VFD_ROW_BITS];
      localparam [8:0] FLAGS = ROW[`VFD_ROW_FLAGS];
      assign from[r] = ROW[`VFD_ROW_FROM];
      assign high[r] = ROW[`VFD_ROW_HIGH];
      assign low[r] = ROW[`VFD_ROW_LOW];
      assign rising[r] = FLAGS[`VFD_FLAG_ONLY_FALLING] ? 36'd0 : ROW[`VFD_ROW_OUTPUTS];
      assign falling[r] = FLAGS[`VFD_FLAG_ONLY_RISING] ? 36'd0 : ROW[`VFD_ROW_OUTPUTS];
      assign least[r] = {32'd0, ROW[`VFD_ROW_MIN]};
      assign most[r] = {32'd0, ROW[`VFD_ROW_MAX]};
    end
  endgenerate

  reg [35:0] expected = 0, observed = 0;
  reg [35:0] pending = 0;  // has changes in its queue
  reg [35:0] overdue = 0;  // its oldest change has been reported late
  reg [35:0] wrong = 0;  // differs from the model, and has been reported
  reg [35:0] blind = 0;  // changed too fast to follow: judged again once it has had time to settle

  // Output n has the slots from n * DEPTH, as a ring.
  integer path[0:36*DEPTH-1];
  reg [63:0] cause[0:36*DEPTH-1], earliest[0:36*DEPTH-1], latest[0:36*DEPTH-1];
  reg own_delay[0:36*DEPTH-1];  // CLEARS caused it, or its path is for one direction
  reg clearing = 1'b0;
  reg [63:0] blind_until[0:35];
  integer head[0:35], count[0:35];
  integer in_doubt[0:35];  // so many of the oldest may have shown already

  integer n;  // the output in hand
  integer first, second;  // the slots of its two oldest changes
  reg [8*12-1:0] pin;

  initial
    for (n = 0; n < 36; n = n + 1) begin
      head[n] = 0;
      count[n] = 0;
      in_doubt[n] = 0;
      blind_until[n] = 0;
    end

  task find_oldest;
    begin
      first  = n * DEPTH + head[n];
      second = n * DEPTH + (head[n] + 1) % DEPTH;
    end
  endtask

  // Takes the lowest output of a set in hand.
  task take(inout [35:0] set);
    begin
      n = $clog2(set & -set);
      set[n] = 1'b0;
      find_oldest;
    end
  endtask

  task drop(input integer changes);
    begin
      head[n] = (head[n] + changes) % DEPTH;
      count[n] = count[n] - changes;
      in_doubt[n] = in_doubt[n] > changes ? in_doubt[n] - changes : 0;
      pending[n] = count[n] != 0;
      overdue[n] = 1'b0;
      find_oldest;
    end
  endtask

  function integer nth(input integer place);
    nth = n * DEPTH + (head[n] + place) % DEPTH;
  endfunction

  // Whether the changes at `place` and after it need not show. A driver may swallow a pulse if a later
  // change can overtake its first edge. DOUT carries data, so there the two must differ in delay.
  function may_vanish(input integer place);
    integer k;
    begin
      may_vanish = place + 2 <= count[n] &&
          (place + 2 <= in_doubt[n] || cause[nth(place+1)] == cause[nth(place)]);
      for (k = place + 1; !may_vanish && k < count[n]; k = k + 1)
        may_vanish = earliest[nth(k)] <= latest[nth(place)] &&
            (n != DOUT || own_delay[nth(k)] || own_delay[nth(place)]);
    end
  endfunction

  task name_pin;
    if (n >= DOUT) pin = n == DOUT ? "dout" : "pwm_out";
    else if (ANODES == 0) $sformat(pin, "out[%0d]", n + FIRST);
    else if (n < ANODES) $sformat(pin, "an[%0d]", n + FIRST);
    else $sformat(pin, "grid[%0d]", n - ANODES + FIRST);
  endtask

  task mismatch(input [63:0] at, input level, input wanted);
    reg [8*260-1:0] words;
    begin
      name_pin;
      $sformat(words, "mismatch  %0s is %b, should be %b", pin, level, wanted);
      tally.say(2 * COUNT, 1'b1, at, words);
    end
  endtask

  // Part of a port is z, which is more likely a fault than a choice. Names the lowest such bit.
  task left_open(input [63:0] at, input [35:0] set);
    reg [8*260-1:0] words;
    begin
      n = $clog2(set & -set);
      name_pin;
      $sformat(words, "open-output  part of a port is z, and is not checked (%0s)", pin);
      tally.say(2 * COUNT + 1, 1'b0, at, words);
    end
  endtask

  task expire(input [63:0] at);
    reg [35:0] set;
    reg [63:0] next;
    begin
      deadline = ~64'd0;
      set = pending | blind;
      while (set != 0) begin
        take(set);
        next = 0;
        while (next < at) begin
          if (blind[n]) next = blind_until[n];
          else if (!pending[n]) next = ~64'd0;
          else if (overdue[n] || may_vanish(0) || path[first] == NO_PATH && count[n] > 1)
            next = count[n] > 1 ? latest[second] : ~64'd0;
          else next = latest[first];
          if (next < at) give_up;
        end
        if (next < deadline) deadline = next;
      end
    end
  endtask

  // The time that `expire` chose for the output in hand has passed.
  task give_up;
    if (blind[n]) begin
      blind[n] = 1'b0;
      wrong[n] = expected[n] != observed[n];
      if (wrong[n]) mismatch(blind_until[n], observed[n], expected[n]);
    end else if (may_vanish(0)) begin
      drop(2);
    end else if (path[first] != NO_PATH && !overdue[n]) begin
      overdue[n] = 1'b1;  // the change stays, for the pin may yet answer it
      name_pin;
      tally.miss(2 * path[first] + 1, latest[first], most[path[first]], 1'b1, pin);
    end else begin
      mismatch(latest[first], observed[n], !observed[n]);
      wrong[n] = count[n] == 1;
      drop(wrong[n] ? 1 : 2);
    end
  endtask

  // An output is reported only as it goes wrong, so one that is still wrong at FROM is reported anew.
  task start_judging;
    reg [35:0] set;
    begin
      expire(FROM);
      set = wrong | overdue;
      while (set != 0) begin
        take(set);
        mismatch(FROM, observed[n], !observed[n]);
      end
    end
  endtask

  task push(input [63:0] at, input [35:0] outputs, input integer index);
    reg [35:0] set;
    reg guaranteed;
    reg [63:0] limit;
    integer slot;
    begin
      guaranteed = index != NO_PATH && most[index] != 0;
      set = outputs;
      while (set != 0) begin
        take(set);
        limit = at + (guaranteed ? most[index] :
                      n == PWM_OUT ? PWM_OUT_ALLOWANCE : n == DOUT ? DOUT_ALLOWANCE : OUT_ALLOWANCE);
        if (limit > blind_until[n]) blind_until[n] = limit;
        if (limit < deadline) deadline = limit;
        if (count[n] == DEPTH) begin
          drop(DEPTH);
          blind[n] = 1'b1;
        end else if (!blind[n]) begin
          slot = n * DEPTH + (head[n] + count[n]) % DEPTH;
          path[slot] = guaranteed && CHECK_DELAYS != 0 ? index : NO_PATH;
          cause[slot] = at;
          own_delay[slot] = clearing || index != NO_PATH && rising[index] != falling[index];
          earliest[slot] = path[slot] == NO_PATH ? at : at + least[index];
          latest[slot] = limit;
          count[n] = count[n] + 1;
          pending[n] = 1'b1;
        end
      end
    end
  endtask

  // The outputs in `set` are taken to agree with the model, from now.
  task adopt(input [35:0] set, input [35:0] model);
    begin
      expected = expected & ~set | model & set;
      observed = observed & ~set | model & set;
    end
  endtask

  // The input change `was` to `now` has made the model's outputs `model`.
  task anticipate(input [63:0] at, input [5:0] was, input [5:0] now, input [35:0] model);
    reg [35:0] changed, taken;
    integer i;
    begin
      changed = (model ^ expected) & ~wrong;
      wrong = wrong & ~(model ^ expected);
      expected = model;
      clearing = ({was & ~now, ~was & now} & CLEARS) != 0;
      for (i = 0; changed != 0; i = i + 1) begin
        if (i == NO_PATH) taken = changed;
        else if (({was & ~now, ~was & now} & from[i]) == 0 || (now & (high[i] | low[i])) != high[i])
          taken = 0;
        else taken = changed & (model & rising[i] | ~model & falling[i]);
        if (taken != 0) push(at, taken, i);
        changed = changed & ~taken;
      end
    end
  endtask

  // Passes over the pulses before the oldest change that an edge at `at` fits. It may fit later ones
  // too, and then all up to the last of those may have shown.
  task skip_to_fit(input [63:0] at, output fits);
    integer place, oldest;
    begin
      fits = 1'b0;
      oldest = 0;
      place = 0;
      while (place < count[n]) begin
        if (at >= earliest[nth(place)] && at <= latest[nth(place)]) begin
          if (!fits) oldest = place;
          fits = 1'b1;
          if (in_doubt[n] <= place) in_doubt[n] = place + 1;
        end
        place = may_vanish(place) ? place + 2 : count[n];
      end
      if (oldest != 0) drop(oldest);
    end
  endtask

  task answer(input [63:0] at);
    reg fits;
    begin
      skip_to_fit(at, fits);
      while (!fits && count[n] >= 3 && may_vanish(0) &&
             (at > latest[first] || at < earliest[first] && at >= earliest[second]))
        drop(2);
      if (path[first] == NO_PATH) begin
        if (at > latest[first]) mismatch(latest[first], observed[n], !observed[n]);
      end else if (at < earliest[first] || at > latest[first]) begin
        name_pin;
        if (overdue[n]) tally.came(2 * path[first] + 1, at - cause[first], pin);
        else tally.miss(2 * path[first] + (at > latest[first] ? 1 : 0), at, at - cause[first], 1'b0, pin);
      end
      drop(1);
      if (pending[n]) deadline = at;  // look again at what is now the oldest
    end
  endtask

  // The pins are now `pins`. Those in `unknown` are x or z, and keep their last level; those in
  // `lost` have only now become so, which an output may do only on its way to a new level.
  task observe(input [63:0] at, input [35:0] pins, input [35:0] unknown, input [35:0] lost);
    reg [35:0] levels, set;
    begin
      levels = pins & ~unknown | observed & unknown;
      set = (levels ^ observed | lost & ~pending) & ~blind;
      while (set != 0) begin
        take(set);
        if (lost[n]) mismatch(at, pins[n], expected[n]);
        else if (pending[n]) answer(at);
        else begin
          wrong[n] = !wrong[n];
          if (wrong[n]) mismatch(at, levels[n], !levels[n]);
        end
      end
      observed = levels;
      if ((pending | blind) == 0) deadline = ~64'd0;
    end
  endtask
endmodule
// verilator lint_restore

`default_nettype wire
`resetall
