`timescale 1ns / 1ps

// More changes on their way than a checker's queue holds, and then more than a timed model's does.
module crowds;
  reg clk = 0, stb = 0, gren = 0, stuck = 0;
  wire [29:1] an;
  wire [3:1] grid;
  wire [31:0] count;
  cs1089_timed chip (clk, 1'b1, stb, gren, , an, grid);
  cs1089_checker check (clk, 1'b1, stb, gren, , an ^ {stuck, 28'd0}, {grid[3:2], grid[1] && !stuck}, count);

  reg lit = 0;
  wire [33:1] out;
  ds8187_timed slow (.clk(clk), .din(1'b1), .load(stb), .blank_in(lit), .out(out));
  defparam slow.paths.DEPTH = 8;  // 1024 would take seconds
  integer edges;
  always @(out[1]) edges = edges + 1;

  initial begin
    repeat (66) #500 clk = !clk;
    #1000 stb = 1;
    #6000 stuck = 1;
    //> FAIL crowds.check at 40000 ns: mismatch  an[29] is 0, should be 1

    // Only the final value is judged, once the last fall has had its TGO.
    repeat (71) #10 gren = !gren;
    //> FAIL crowds.check at 45700 ns: mismatch  grid[1] is 0, should be 1
    #9290 stuck = 0;
    #1000 $display("%0d violations", count);
    //> 2 violations

    repeat (7) #1 lit = !lit;
    #0.5 $display("7 on their way: %b", out[1]);
    //> 7 on their way: 0
    lit = 0;
    #0.5 $display("one more: %b", out[1]);
    //> one more: 1
    #0.25 lit = 1;
    #0.25 $display("and another: %b", out[1]);
    //> and another: 0
    #6994.25 $display("the next is on time: %b", out[1]);
    //> the next is on time: 0
    #0.5 $display("then: %b", out[1]);
    //> then: 1

    // The queue has gone round, and a change that lands leaves the later ones in it.
    #1000 edges = 0;
    repeat (20) #2000 lit = !lit;
    #7000.5 $display("%0d of 20 came", edges);
    //> 20 of 20 came
  end
endmodule
