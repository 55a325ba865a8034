// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CA3208 with its datasheet's delays, for simulation only. See docs/reference/checkers.md.
module ca3208_timed #(
    parameter CORNER = "typ"          // "min", "typ" or "max"
) (
    input  wire clk,
    input  wire din,
    input  wire strobe,
    input  wire ce,
    input  wire ce_n,
    output wire [14:1] out
);
  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  ca3208_timed_model model (
      .clk(clk), .din(din), .strobe(strobe), .ce(ce), .ce_n(ce_n),
      .out(ideal[13:0])
  );
  assign ideal[35:14] = 0;

  vfd_delay #(
      .CORNER(CORNER),
      .PATH_COUNT(`VFD_CA3208_PATH_COUNT), .PATHS(`VFD_CA3208_PATHS)
  ) paths (
      .inputs({1'd0, ce_n, ce, strobe, din, clk}),
      .ideal(ideal), .delayed(delayed)
  );
  assign out = delayed[13:0];
endmodule

// A copy of rtl/chips/ca3208.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module ca3208_timed_model (
    input  wire        clk,
    input  wire        din,
    input  wire        strobe,
    input  wire        ce,
    input  wire        ce_n,
    output wire [14:1] out
);
  wire started;
  ca3208_timed_vfd_started clk_start (.pin(clk), .started(started));
  reg [14:1] shift = 14'd0;
  always @(posedge clk) if (started && ce && !ce_n) shift <= {shift[13:1], din};
  reg [14:1] latch = 14'd0;
  always @(posedge strobe) latch <= shift;
  assign out = latch;
endmodule
module ca3208_timed_vfd_started (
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
