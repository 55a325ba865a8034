`timescale 1ns / 1ps

// Outputs that come at, just before and just after their limits, on a MAX6920 at 3.3 V.
module deadlines;
  reg clk = 0, din = 0, load = 0, blank = 1, dout = 0;
  reg [11:0] out = 0, sent = 0;
  wire [31:0] count;
  max6920_checker #(.VCC_MV(3300)) check (clk, din, load, blank, dout, out, count);

  // Takes 200 ns, and the clock rises after 100. dout follows it by `lag`.
  task shift(input level, input real lag);
    begin
      din = level;
      #100 {clk, sent} = {1'b1, sent[10:0], level};
      dout <= #lag sent[11];
      #100 clk = 0;
    end
  endtask

  initial begin
    #1000 repeat (11) shift(1, 100);
    shift(1, 24.999);
    //> FAIL deadlines.check at 3324.999 ns: tDO  dout follows the clock by 24.999 ns, needs at least 25 ns (dout)
    #500 load = 1;
    #100 load = 0;

    // Every pin is high, and then falls in time.
    #1000 blank = 0;
    #2500 out = 12'hFFF;
    #500 blank = 1;
    #1800 out = 0;

    // One output is overdue at the very time that the others are due.
    #159.999 blank <= #40.001 0;
    out <= #2540.001 12'hFFF;
    repeat (11) shift(0, 100);
    shift(1, 300);
    //> FAIL deadlines.check at 12499.999 ns: tDO  dout follows the clock by more than 240 ns, needs at most 240 ns (dout)
    //>      deadlines.check: dout came after 300 ns
    #640.001 blank = 1;
    out <= #1000 0;

    // A change is late while the next is on its way.
    repeat (5) begin
      shift(0, 100);
      shift(1, 100);
    end
    shift(0, 250);
    //> FAIL deadlines.check at 15340 ns: tDO  dout follows the clock by more than 240 ns, needs at most 240 ns (dout)
    //>      deadlines.check: dout came after 250 ns
    shift(1, 100);

    // The queue has gone round. A late change is counted as its time runs out, and only once.
    repeat (35) begin
      shift(0, 100);
      shift(1, 100);
    end
    shift(0, 900);
    //> FAIL deadlines.check at 29740 ns: tDO  dout follows the clock by more than 240 ns, needs at most 240 ns (dout)
    #140.01 $display("%0d violations", count);
    //> 4 violations
    //>      deadlines.check: dout came after 900 ns

    #1259.99 repeat (11) shift(0, 100);
    shift(1, 100);
    #500 load = 1;
    #100 {load, blank} = 0;
    #2000 out = 1;

    // A short pulse of BLANK need not show. But if it does, it must be in time.
    #4000 blank = 1;
    #100 blank = 0;
    #1900 out = 0;
    //> FAIL deadlines.check at 42000 ns: tBLANK_F  output falls after blank in 2000 ns, needs at most 1800 ns (out[0])
    #100 out = 1;

    // Once the last fall is due, the rise before it can no longer come.
    #2900 repeat (10) shift(0, 100);
    blank = 1;
    #100 blank = 0;
    #100 blank = 1;
    shift(0, 100);
    #600 out = 0;
    #1300 out = 1;
    //> FAIL deadlines.check at 49300 ns: mismatch  out[0] is 1, should be 0
    #100 out = 0;
  end
endmodule
