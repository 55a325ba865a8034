`timescale 1ns / 1ps

// A user's modules with our names are judged, and never become the reference or the timed model.
module max6920 (input clk, din, load, blank, output dout, output [11:0] out);
  vfd_shift_latch core (clk, din, load, dout, out);  // ignores blank
endmodule

module vfd_shift_latch (input clk, din, load, output last, output reg [11:0] latch = 0);
  reg [11:0] shift = 0;
  always @(posedge clk) shift <= {din, shift[11:1]};  // the wrong way
  always @(posedge load) latch <= shift;
  assign last = shift[0];
endmodule

module replica;
  reg clk = 0, load = 0;
  wire [11:0] theirs, ours;
  max6920 mine (clk, 1'b1, load, 1'b0, , theirs);
  max6920_timed timed (clk, 1'b1, load, 1'b0, , ours);
  max6920_checker #(.CHECK_DELAYS(0)) check (clk, 1'b1, load, 1'b0, , {theirs[11:4], 2'bz, theirs[1:0]}, );
  //> WARN replica.check at 0 ns: open-output  part of a port is z, and is not checked (out[2])

  initial begin
    repeat (2) #500 clk = !clk;
    #1000 load = 1;
    //> FAIL replica.check at 2000 ns: mismatch  out[11] is 1, should be 0
    //> FAIL replica.check at 4400 ns: mismatch  out[0] is 0, should be 1
    #5000 $display("theirs %h, ours %h", theirs, ours);
    //> theirs 800, ours 001
  end
endmodule
