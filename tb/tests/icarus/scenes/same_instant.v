`timescale 1ns / 1ps

// In a timed model, a change that is undone at its own time never happened. Inputs that are tied
// count from time 0, in the model and in the checker, though they never move.
module same_instant;
  reg clk = 0, load = 0, blank = 0, turn = 0;
  wire [19:0] out;
  max6931_timed #(.CORNER("max")) chip (clk, 1'b1, load, blank, out);
  always @(out) if ($time != 0) $display("out is %h at %0d ns", out, $time);

  wire [14:1] grids;
  ca3207_timed tied (1'b0, 1'b0, 1'b0, 1'b0, grids);
  ca3207_checker check (1'b0, 1'b0, 1'b0, 1'b0, grids << 1, );
  //> FAIL same_instant.check at 0 ns: mismatch  out[1] is 0, should be 1
  //> FAIL same_instant.check at 0 ns: mismatch  out[2] is 1, should be 0

  reg step = 0, sync = 0, gate = 0, tick = 0, dark = 1;
  wire [14:1] stepped;
  ca3207_timed #(.CORNER("max")) sequencer (step, sync, gate, 1'b0, stepped);
  wire dout;
  wire [11:0] lit;
  max6920_timed #(.CORNER("max")) both (tick, 1'b1, 1'b1, dark, dout, lit);

  task settle;
    repeat (8) begin
      turn <= !turn;
      @(turn);
    end
  endtask

  initial begin
    #1000 clk = 1;
    #1000 {clk, load} = 2'b01;
    //> out is 00001 at 4400 ns
    #4000 clk = 1;
    settle;
    blank = 1;
    settle;
    blank = 0;
    //> out is 00003 at 8500 ns
    #4000 blank = 1;
    //> out is 00000 at 11800 ns

    // The step is undone, so the gate turns off out[1] after its tGI.
    #5000 step = 1;
    settle;
    sync = 1;
    settle;
    gate = 1;
    #1499.999 $display("before tGI: %h", stepped);
    //> before tGI: 0001
    #0.002 $display("after it: %h", stepped);
    //> after it: 0000

    // A change of one output leaves that of another on its way.
    repeat (23) #250 tick = !tick;
    settle;
    dark = 0;
    #149.999 $display("before tDO: %b %h", dout, lit);
    //> before tDO: 0 000
    #0.002 $display("after it: %b %h", dout, lit);
    //> after it: 1 000
    #2350 $display("after tBLANK_R: %b %h", dout, lit);
    //> after tBLANK_R: 1 fff
  end
  //> WARN same_instant.check: no-clock  clk never made an edge, so next to nothing was checked
endmodule
