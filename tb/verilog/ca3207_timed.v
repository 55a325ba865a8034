// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CA3207 with its datasheet's delays, for simulation only. See docs/reference/checkers.md.
module ca3207_timed #(
    parameter CORNER = "typ"          // "min", "typ" or "max"
) (
    input  wire clk,
    input  wire sync,
    input  wire gate1,
    input  wire gate2,
    output wire [14:1] out
);
  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  ca3207_timed_model model (
      .clk(clk), .sync(sync), .gate1(gate1), .gate2(gate2),
      .out(ideal[13:0])
  );
  assign ideal[35:14] = 0;

  vfd_delay #(
      .CORNER(CORNER),
      .PATH_COUNT(`VFD_CA3207_PATH_COUNT), .PATHS(`VFD_CA3207_PATHS)
  ) paths (
      .inputs({2'd0, gate2, gate1, sync, clk}),
      .ideal(ideal), .delayed(delayed)
  );
  assign out = delayed[13:0];
endmodule

// A copy of rtl/chips/ca3207.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module ca3207_timed_model (
    input  wire        clk,
    input  wire        sync,
    input  wire        gate1,
    input  wire        gate2,
    output wire [14:1] out
);
  wire started;
  ca3207_timed_vfd_started clk_start (.pin(clk), .started(started));
  reg  [1:0] request = 2'd0;
  reg  [1:0] served = 2'd0;
  always @(posedge sync) request <= request ^ ((request ^ served) == 2'b01 ? 2'b10 : 2'b01);
  reg  [6:0] stages = 7'd0;
  wire [6:0] johnson = request == served ? stages : 7'd0;
  always @(posedge clk)
    if (started) begin
      stages <= {johnson[5:0], ~johnson[6]};
      served <= request;
    end
  wire [13:0] ring = {~johnson, johnson};
  assign out = gate1 || gate2 ? 14'd0 : {ring[12:0], ring[13]} & ~ring;
endmodule
module ca3207_timed_vfd_started (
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
