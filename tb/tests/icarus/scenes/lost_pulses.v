`timescale 1ns / 1ps

// Pulses that begin and end within one time stamp.
module lost_pulses;
  reg clk = 0, din = 0, load = 0;
  wire [31:0] count;
  max6920_checker #(.MESSAGES(2)) check (clk, din, load, 1'b0, , , count);
  reg [1:0] beside = 0;
  max6920_checker mixed (beside[0], 1'b0, beside[1], 1'b0, , , );

  reg turn = 0;
  task flip(input [2:0] pins);
    begin
      {load, din, clk} = {load, din, clk} ^ pins;
      turn <= !turn;
      @(turn);
    end
  endtask

  initial begin
    #1000 repeat (8) flip(3'b010);  // din has no edges to lose
    #1000 repeat (2) flip(3'b110);
    //> WARN lost_pulses.check at 2000 ns: glitch  a pulse has no width; a real chip may or may not take it (load)

    // As from a gated clock: real edges come between the glitches.
    repeat (3) begin
      #1000 repeat (6) flip(3'b001);
      #1000 clk = !clk;
    end
    //> WARN lost_pulses.check at 3000 ns: glitch  a pulse has no width; a real chip may or may not take it (clk)
    //>      lost_pulses.check: further glitch messages are counted, not shown
    #1000 $display("%0d violations", count);
    //> 0 violations

    // As from a harness that moves time once for each whole cycle.
    repeat (4) #1000 repeat (2) flip(3'b001);
    //> FAIL lost_pulses.check at 13000 ns: no-time  the clock pulses, but time does not move between its edges
    #1000 $display("%0d violations", count);
    //> 1 violations

    // Each kind of message has its own allowance.
    clk = 1'bx;
    //> WARN lost_pulses.check at 14000 ns: unknown-input  an input is x or z, and keeps its last level (clk)

    // A pin that makes one real edge beside a glitch is not named.
    #1000 beside = 2'b11;
    flip(0);
    beside = 2'b10;
    //> WARN lost_pulses.mixed at 15000 ns: glitch  a pulse has no width; a real chip may or may not take it (clk)
    #1000 beside = 2'b11;
    flip(0);
    beside = 2'b00;
    //> WARN lost_pulses.mixed at 16000 ns: glitch  a pulse has no width; a real chip may or may not take it (clk)
    #1000 beside = 2'b01;
  end
endmodule
