`timescale 1ns / 1ns
`default_nettype none

// The receiver's own bench, writing Verilator's counts as it ends.
module receiver_coverage #(
    parameter [55:0] KIND = "max6920"  // or "ds8187", whose latch takes an edge
);
  receiver_bench #(.CHIP(KIND), .OUTPUTS(KIND == "ds8187" ? 33 : 12)) bench ();
  final $c("Verilated::threadContextp()->coveragep()->write();");
endmodule

`default_nettype wire
