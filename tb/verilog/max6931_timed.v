// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The MAX6931 with its datasheet's delays, for simulation only. See docs/reference/checkers.md.
module max6931_timed #(
    parameter CORNER = "typ",         // "min", "typ" or "max"
    parameter VCC_MV = 5000           // logic supply, mV
) (
    input  wire clk,
    input  wire din,
    input  wire load,
    input  wire blank,
    output wire [19:0] out
);
  generate
    if (VCC_MV < 3000 || VCC_MV > 5500) begin : refuse
      VCC_MV_must_be_3000_to_5500 error ();
    end
  endgenerate

  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  max6931_timed_model model (
      .clk(clk), .din(din), .load(load), .blank(blank),
      .out(ideal[19:0])
  );
  assign ideal[35:20] = 0;

  vfd_delay #(
      .CORNER(CORNER),
      .PATH_COUNT(`VFD_MAX6931_PATH_COUNT), .PATHS(`VFD_MAX6931_PATHS(VCC_MV))
  ) paths (
      .inputs({2'd0, blank, load, din, clk}),
      .ideal(ideal), .delayed(delayed)
  );
  assign out = delayed[19:0];
endmodule

// A copy of rtl/chips/max6931.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module max6931_timed_model (
    input  wire        clk,
    input  wire        din,
    input  wire        load,
    input  wire        blank,
    output wire [19:0] out
);
  wire        unused_last;
  wire [19:0] latch;
  max6931_timed_vfd_shift_latch #(.WIDTH(20)) core (.clk(clk), .din(din), .load(load), .last(unused_last), .latch(latch));
  assign out = blank ? 20'd0 : latch;
endmodule
module max6931_timed_vfd_shift_latch #(
    parameter WIDTH = 12
) (
    input  wire             clk,
    input  wire             din,
    input  wire             load,
    output wire             last,
    output wire [WIDTH-1:0] latch
);
  wire started;
  max6931_timed_vfd_started clk_start (.pin(clk), .started(started));
  reg [WIDTH-1:0] shift = {WIDTH{1'b0}};
  always @(posedge clk) if (started) shift <= {shift[WIDTH-2:0], din};
  assign last = shift[WIDTH-1];
  reg [WIDTH-1:0] held = {WIDTH{1'b0}};
  always @(negedge load) held <= shift;
  assign latch = load ? shift : held;
endmodule
module max6931_timed_vfd_started (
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
