`timescale 1ns / 1ns
`default_nettype none

// The display's own bench, three times over, so that each of its generate branches is built.
module display_coverage #(
    parameter KIND = "held"
);
  display_bench #(
      .RAW(KIND == "held"), .DIM(KIND != "bare"), .HOLD(KIND == "held"), .DOTS(KIND == "dots"),
      .BY_WORD(KIND == "dots"), .SLOT(KIND == "dots" ? 200 : 48)
  ) bench ();
  final $c("Verilated::threadContextp()->coveragep()->write();");
endmodule

`default_nettype wire
