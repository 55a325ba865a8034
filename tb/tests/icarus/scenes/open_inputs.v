`timescale 1ns / 1ps

// An input with no level stops only the checks that depend on it, and is named.
module open_inputs;
  reg clk = 0, din = 1, load, blank, late = 0;
  wire dout;
  wire [11:0] out;
  wire [31:0] count;
  max6920_timed #(.CORNER("max")) chip (clk, din, load, blank, dout, out);
  max6920_checker check (clk, din, load, blank, dout && !late, 12'h801, count);

  initial begin
    #1000 clk = 1;
    //> WARN open_inputs.check at 1000 ns: unknown-input  an input has had no level, so what depends on it is not checked (load)
    //> WARN open_inputs.check at 1000 ns: unknown-input  an input has had no level, so what depends on it is not checked (blank)
    #1 load = 1;  // a first level: no tCSH, and no tCSW
    #1 load = 0;
    #87 clk = 0;
    //> FAIL open_inputs.check at 1089 ns: tCH  clock high for 89 ns, needs at least 90 ns
    #411 late = 1;
    repeat (11) begin
      #250 clk = 1;
      #250 clk = 0;
    end
    //> FAIL open_inputs.check at 6900 ns: tDO  dout follows the clock by more than 150 ns, needs at most 150 ns (dout)
    #0.5 late = 0;
    //>      open_inputs.check: dout came after 250.5 ns
    #999.5 din = 0;
    repeat (12) begin  // the timed model has its delay too, so this is quiet
      #250 clk = 1;
      #250 clk = 0;
    end
    #1000 blank = 0;
    //> FAIL open_inputs.check at 15000 ns: mismatch  out[11] is 1, should be 0
    #1000 clk = 1;
    #1000 clk = 1'bx;
    //> WARN open_inputs.check at 17000 ns: unknown-input  an input is x or z, and keeps its last level (clk)
    #10 din = 1;
    #10 clk = 1;  // no edge, so no tDS and no tCL
    #10 clk = 0;
    #1000 $display("%0d violations", count);
    //> 3 violations
  end
endmodule
