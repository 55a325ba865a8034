`timescale 1ns / 1ps

// With MESSAGES at 1, the first finding of every kind is still shown.
module one_of_each;
  reg clk = 0, load = 0, vk = 0, lit = 0, osc = 0, turn = 0;
  ds8187_checker #(.MESSAGES(1)) check (clk, 1'b1, load, vk, lit, osc, 13'd0, , , {32'bz, 1'b0}, );
  //> WARN one_of_each.check at 0 ns: open-output  part of a port is z, and is not checked (out[2])

  initial begin
    #1000 vk = 1;
    repeat (4) #2000 osc = !osc;
    //> FAIL one_of_each.check at 7000 ns: fOSC  oscillator period of 4000 ns, needs at most 3255.208 ns
    #1000 vk = 0;
    repeat (67) #2000 clk = !clk;
    #2000 load = 1;
    //> WARN one_of_each.check at 146000 ns: load-while-clk-high  load rises while the clock is high
    #2000 {clk, load} = 0;
    #2000 lit = 1;
    //> FAIL one_of_each.check at 157000 ns: tODB  output follows blank_in by more than 7000 ns, needs at most 7000 ns (out[1])
    #10000 repeat (8) begin
      clk = !clk;
      turn <= !turn;
      @(turn);
    end
    //> WARN one_of_each.check at 160000 ns: glitch  a pulse has no width; a real chip may or may not take it (clk)
    //>      one_of_each.check: further glitch messages are counted, not shown
    //> FAIL one_of_each.check at 160000 ns: no-time  the clock pulses, but time does not move between its edges
  end
endmodule
