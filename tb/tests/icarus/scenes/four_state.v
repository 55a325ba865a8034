`timescale 1ns / 1ps

// What only a four-state simulator shows, and changes that are a delta cycle apart.
module four_state;
  reg clk, din, strobe, blank;
  reg blank_seen = 0;
  reg [20:1] fault = 0;
  wire dout;
  wire [20:1] out;
  wire [31:0] count;
  hv5812_timed chip (clk, din, strobe, blank, dout, out);
  hv5812_checker check (clk, din, strobe, blank_seen, dout, out ^ fault, count);

  reg step = 0, gate = 0, later = 0;
  wire [14:1] grids;
  ca3207_timed sequencer (step, 1'b0, gate, 1'b0, grids);
  ca3207_checker check_sequencer (step, 1'b0, gate, 1'b0, grids, );

  initial begin
    strobe = 0;
    #5 $display("before the inputs: %b %h", dout, out);
    //> before the inputs: 0 00000
    // The clock's first level is high, and soon over.
    #5 {clk, din, blank} = 3'b110;
    #10 clk = 0;
    #80 strobe = 1;
    #600 strobe = 0;
    #300 $display("a first level shifts nothing: %0d violations", count);
    //> a first level shifts nothing: 0 violations

    // Taken one by one, these would be a hold time of 0.
    clk = 1;
    later <= 1;
    @(later) din = 0;
    //> FAIL four_state.check at 1000 ns: tsu  data set up for 0 ns, needs at least 75 ns
    #1000 clk = 0;

    #1000 fault[7] = 1;
    //> FAIL four_state.check at 3000 ns: mismatch  out[7] is 1, should be 0
    #1000 fault[7] = 0;
    #1000 fault[2] = 1'bx;
    //> FAIL four_state.check at 5000 ns: mismatch  out[2] is x, should be 0
    #1000 fault[2] = 0;

    #1000 blank_seen = 1'bz;
    //> WARN four_state.check at 7000 ns: unknown-input  an input is x or z, and keeps its last level (blank)
    #1000 blank_seen = 0;

    // Taken one by one, these would light out[2] for tGI.
    #1000 step = 1;
    later <= 0;
    @(later);
    repeat (4) begin
      later <= !later;
      @(later);
    end
    gate = 1;
    #1 $display("a clock with the gate: %b", grids[2]);
    //> a clock with the gate: 0
    #9000 $display("%0d violations", count);
    //> 3 violations
  end
endmodule
