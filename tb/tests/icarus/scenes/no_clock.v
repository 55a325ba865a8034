`timescale 1ns / 1ps

// A checker whose clock is open, or never moves, says so.
module no_clock;
  reg din = 0;
  max6931_checker open (.clk(), .din(din), .load(1'b0), .blank(1'b0));
  max6931_checker #(.MESSAGES(0)) quiet (.clk(1'b0), .din(din), .load(1'b0), .blank(1'b0));
  max6931_checker moves (.clk(din), .din(1'b0), .load(1'b0), .blank(1'b0));
  initial #100 din = 1;
  //> WARN no_clock.open at 100 ns: unknown-input  an input has had no level, so what depends on it is not checked (clk)
  //> WARN no_clock.open: no-clock  clk never made an edge, so next to nothing was checked
endmodule
