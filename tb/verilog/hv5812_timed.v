// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The HV5812 with its datasheet's delays, for simulation only. See docs/reference/checkers.md.
module hv5812_timed #(
    parameter CORNER = "typ"          // "min", "typ" or "max"
) (
    input  wire clk,
    input  wire din,
    input  wire strobe,
    input  wire blank,
    output wire dout,
    output wire [20:1] out
);
  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  hv5812_timed_model model (
      .clk(clk), .din(din), .strobe(strobe), .blank(blank),
      .dout(ideal[34]), .out(ideal[19:0])
  );
  assign ideal[33:20] = 0;
  assign ideal[35] = 0;

  vfd_delay #(
      .CORNER(CORNER),
      .PATH_COUNT(`VFD_HV5812_PATH_COUNT), .PATHS(`VFD_HV5812_PATHS)
  ) paths (
      .inputs({2'd0, blank, strobe, din, clk}),
      .ideal(ideal), .delayed(delayed)
  );
  assign dout = delayed[34];
  assign out = delayed[19:0];
endmodule

// A copy of rtl/chips/hv5812.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module hv5812_timed_model (
    input  wire        clk,
    input  wire        din,
    input  wire        strobe,
    input  wire        blank,
    output wire        dout,
    output wire [20:1] out
);
  wire [20:1] latch;
  hv5812_timed_vfd_shift_latch #(.WIDTH(20)) core (.clk(clk), .din(din), .load(strobe), .last(dout), .latch(latch));
  assign out = blank ? 20'd0 : latch;
endmodule
module hv5812_timed_vfd_shift_latch #(
    parameter WIDTH = 12
) (
    input  wire             clk,
    input  wire             din,
    input  wire             load,
    output wire             last,
    output wire [WIDTH-1:0] latch
);
  wire started;
  hv5812_timed_vfd_started clk_start (.pin(clk), .started(started));
  reg [WIDTH-1:0] shift = {WIDTH{1'b0}};
  always @(posedge clk) if (started) shift <= {shift[WIDTH-2:0], din};
  assign last = shift[WIDTH-1];
  reg [WIDTH-1:0] held = {WIDTH{1'b0}};
  always @(negedge load) held <= shift;
  assign latch = load ? shift : held;
endmodule
module hv5812_timed_vfd_started (
    // verilator lint_off UNUSEDSIGNAL
    input  wire pin,
    // verilator lint_on UNUSEDSIGNAL
    output wire started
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
`resetall
