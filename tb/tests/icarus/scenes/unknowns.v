`timescale 1ns / 1ps

// x on an input of a chained checker, and of a timed model whose outputs are on.
module unknowns;
  reg clk = 0, din = 1, load = 0, blank = 0, turn = 0;
  wire [19:0] out;
  wire [31:0] count;
  max6931_timed chip (clk, din, 1'b1, blank, out);
  max6931_checker #(.CHAINED(1), .VCC_MV(3300)) check (clk, 1'b1, load, 1'b0, , count);

  initial begin
    #1000 clk = 1;
    #50 load = 1'bx;  // it stays low, so there is no tCSH
    //> WARN unknowns.check at 1050 ns: unknown-input  an input is x or z, and keeps its last level (load)
    #50 load = 0;

    // One edge is no glitch, though it comes late in its time stamp.
    #25 load = 1;
    turn <= 1;
    @(turn) clk = 0;
    #124 clk = 1;
    //> FAIL unknowns.check at 1249 ns: tCHAIN  chained clock period of 249 ns, needs at least 250 ns
    #5000 {clk, din} = 2'b0x;
    #1000 clk = 1;
    #1 $display("x comes at once: %b", out[2:0]);
    //> x comes at once: 01x
    #5000 blank = 1'bx;
    #1 $display("and covers what was on: %b, %0d violations", out[3:0], count);
    //> and covers what was on: 0xxx, 1 violations
  end
endmodule
