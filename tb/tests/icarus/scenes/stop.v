`timescale 1ns / 1ps

// STOP_ON_VIOLATION lets a warning pass, and ends the simulation at a violation.
module stop;
  reg clk = 0, din = 0;
  cs1089_checker #(.STOP_ON_VIOLATION(1)) check (clk, din, 1'b0, 1'b0, , , , );
  initial begin
    #1000 {clk, din} = 2'b11;
    //> WARN stop.check at 1000 ns: data-race  din changes as the clock rises
    #199.999 clk = 0;
    //> FAIL stop.check at 1199.999 ns: TCH  clock high for 199.999 ns, needs at least 200 ns
    #1 $display("still running");
    //> exit status 1
  end
endmodule
