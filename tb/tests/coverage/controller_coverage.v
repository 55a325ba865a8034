`timescale 1ps / 1ps
`default_nettype none

// The controllers' own bench, once for each controller, writing Verilator's counts as it ends.
module controller_coverage #(
    parameter [55:0] CHIP = "max6920"  // as in controller_bench
);
  controller_bench #(.CHIP(CHIP), .CLK_HZ(1_000_000), .RESETS(12)) bench ();
  final $c("Verilated::threadContextp()->coveragep()->write();");
endmodule

`default_nettype wire
