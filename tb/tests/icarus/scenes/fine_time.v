`timescale 1ns / 1fs

// A bench may be finer than the checker's picosecond, and a hold time may outlast the chip's enable.
module fine_time;
  reg clk = 0, din = 0, ce = 1;
  ca3208_checker check (clk, din, 1'b0, ce, 1'b0, , );
  initial begin
    #1000 din = 1;
    #0.0006 clk = 1;
    //> FAIL fine_time.check at 1000.001 ns: tSU  data set up for 0.001 ns, needs at least 500 ns
    #99.9994 ce = 0;
    #100.001 din = 0;
    //> FAIL fine_time.check at 1200.001 ns: tH  data held for 200 ns, needs at least 500 ns
  end
endmodule
