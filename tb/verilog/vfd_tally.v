`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Counts a checker's findings, by row of its table, and words them. Its parent calls the tasks.
// verilator lint_save
// verilator lint_off BLKSEQ
// verilator lint_off VARHIDDEN
// verilator lint_off UNUSEDSIGNAL
// verilator lint_off UNSIGNED
module vfd_tally #(
    parameter COUNT = 1,
    parameter [COUNT*`VFD_ROW_BITS-1:0] ROWS = 0,
    parameter STOP_ON_VIOLATION = 0,
    parameter MESSAGES = 10,
    parameter STRICT = 0,  // 1: warnings fail too
    parameter [63:0] FROM = 0  // ps; what is found before this is dropped
) (
    output reg [31:0] violations = 0  // all that fail
);
  // Bits of a message: so many that Verilator does not spell out each operation word by word.
  localparam WORDS = 8 * 260;

  // Row r has its minimum at 2r and its maximum at 2r + 1. Five kinds with no row come last.
  localparam OTHER = 2 * COUNT + 4;
  reg [31:0] found[0:OTHER];
  reg [WORDS-1:0] owner;

  integer i;
  initial begin
    for (i = 0; i <= OTHER; i = i + 1) found[i] = 0;
    // The user's instance is three levels up.
    $sformat(owner, "%m");
    for (i = 0; i < 3; owner = owner >> 8) if (owner[7:0] == ".") i = i + 1;
  end

  function [WORDS-1:0] trimmed(input [WORDS-1:0] text);
    begin
      trimmed = text;
      while (trimmed[7:0] == " ") trimmed = trimmed >> 8;
    end
  endfunction

  function [WORDS-1:0] first_word(input [WORDS-1:0] text);
    reg [WORDS-1:0] rest;
    for (rest = text; rest != 0; rest = rest >> 8) if (rest[7:0] == " ") first_word = rest >> 8;
  endfunction

  function [8*24-1:0] ns(input [63:0] ps);
    reg [8*24-1:0] text;
    begin
      $sformat(text, "%0d.%03d", ps / 1000, ps % 1000);
      while (text[7:0] == "0") text = text >> 8;
      ns = text[7:0] == "." ? text >> 8 : text;
    end
  endfunction

  task say(input integer index, input is_violation, input [63:0] at, input [WORDS-1:0] words);
    reg fails;
    if (at >= FROM) begin
      fails = is_violation || STRICT != 0;
      if (fails && ~violations != 0) violations = violations + 1;
      if (~found[index] != 0) found[index] = found[index] + 1;
      if (found[index] <= MESSAGES)
        $display("%0s %0s at %0s ns: %0s", fails ? "FAIL" : "WARN", owner, ns(at), words);
      else if (found[index] == MESSAGES + 1 && MESSAGES != 0)
        $display("     %0s: further %0s messages are counted, not shown", owner, first_word(words));
      if (fails && STOP_ON_VIOLATION != 0) begin
`ifdef __ICARUS__
        $fatal(1, "stopped at the first violation");  // $stop would wait at a prompt
`else
        $stop;
`endif
      end
    end
  endtask

  // A time is outside a bound. If `overdue`, it is still running. `pin` is empty for inputs.
  task miss(input integer index, input [63:0] at, input [63:0] measured, input overdue,
            input [8*12-1:0] pin);
    reg [`VFD_ROW_BITS-1:0] row;
    reg [8:0] flags;
    reg [63:0] bound, leeway;
    reg between;  // it meets the limit of one of two supplies
    reg [WORDS-1:0] words;
    begin
      row   = ROWS[(COUNT-1-index/2)*`VFD_ROW_BITS+:`VFD_ROW_BITS];
      flags = row[`VFD_ROW_FLAGS];
      bound = {32'd0, index[0] ? row[`VFD_ROW_MAX] : row[`VFD_ROW_MIN]};
      leeway = row[`VFD_ROW_OUTPUTS] != 0 ? 0 : {32'd0, index[0] ? row[`VFD_ROW_MAX_LEEWAY] : row[`VFD_ROW_MIN_LEEWAY]};
      between = leeway != 0 && (index[0] ? measured <= bound + leeway : measured + leeway >= bound);
      if (!between) bound = index[0] ? bound + leeway : bound - leeway;
      words = 0;
      if (between || found[index] <= MESSAGES) begin
        // verilator lint_off WIDTH
        $sformat(words, "%0s  %0s", trimmed(row[`VFD_ROW_NAME]), trimmed(row[`VFD_ROW_TEXT]));
        // verilator lint_on WIDTH
        if (overdue) $sformat(words, "%0s more than", words);
        // A bound of 1 ps asks only whether two edges coincide.
        if (bound > 1)
          $sformat(words, "%0s %0s ns, needs at %0s %0s ns", words, ns(measured),
                   index[0] ? {8'd0, "most"} : "least", ns(bound));
        if (pin != 0) $sformat(words, "%0s (%0s)", words, pin);
      end
      if (between) begin
        $sformat(words, "between-supplies  %0s at the datasheet's stricter supply", words);
        say(OTHER, 1'b0, at, words);
      end else say(index, !flags[`VFD_FLAG_ADVISORY], at, words);
    end
  endtask

  // Adds the full time to the message about an overdue output.
  task came(input integer index, input [63:0] measured, input [8*12-1:0] pin);
    if (found[index] != 0 && found[index] <= MESSAGES)
      $display("     %0s: %0s came after %0s ns", owner, pin, ns(measured));
  endtask
endmodule
// verilator lint_restore

`default_nettype wire
`resetall
