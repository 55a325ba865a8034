`timescale 1ns / 1ps

// A good design whose reset takes the clock and the data high at once.
module reset;
  reg clk, din, load, idle;
  wire [31:0] all, later, none;
  max6920_checker #(.STRICT(1)) from_0 (clk, din, load, 1'b0, , , all);
  max6920_checker #(.STRICT(1), .FROM_NS(50)) from_50 (clk, din, load, 1'b0, , , later);
  max6920_checker #(.STRICT(1), .FROM_NS(50)) cut_off (idle, idle, load, 1'b0, , , none);
  initial begin
    #10 {clk, din, load, idle} = 4'b1101;
    repeat (24) #200 clk = !clk;
    repeat (2) #200 load = !load;
    #200 $display("from 0: %0d, from 50: %0d, cut off: %0d", all, later, none);
    $finish;
  end
endmodule
