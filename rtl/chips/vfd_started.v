// verilator lint_off TIMESCALEMOD
`default_nettype none

// A pin's first level is not an edge, but a four-state simulator calls x -> 1 a posedge. `started`
// is still low when that one is handled. Hardware and Verilator have no x, so there it is a constant.
module vfd_started (
    // verilator lint_off UNUSEDSIGNAL
    input  wire pin,     // a clock pin
    // verilator lint_on UNUSEDSIGNAL
    output wire started  // high: the pin had a level before its present edge
);
`ifdef __ICARUS__
  reg had_level = 1'b0;
  initial wait (^pin !== 1'bx) had_level <= 1'b1;
  assign started = had_level;
`else
  assign started = 1'b1;
`endif
endmodule

`default_nettype wire
