`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CA3207 with its datasheet's delays. For simulation only.
module ca3207_timed #(
    parameter CORNER = "typ"  // "min", "typ" or "max"
) (
    input  wire        clk,    // rising edge steps to the next output
    input  wire        sync,   // rising edge selects out[1], and wins over clk
    input  wire        gate1,  // high: outputs low while the counter goes on
    input  wire        gate2,  // the same
    output wire [14:1] out     // high: grid on
);
  wire [35:0] ideal;
  ca3207 model (
      .clk(clk), .sync(sync), .gate1(gate1), .gate2(gate2),
      .out(ideal[13:0])
  );
  assign ideal[35:14] = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  vfd_delay #(
      .CORNER(CORNER), .PATH_COUNT(`VFD_CA3207_PATH_COUNT), .PATHS(`VFD_CA3207_PATHS)
  ) paths (.inputs({2'd0, gate2, gate1, sync, clk}), .ideal(ideal), .delayed(delayed));
  assign out = delayed[13:0];
endmodule

`default_nettype wire
`resetall
