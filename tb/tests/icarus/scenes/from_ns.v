`timescale 1ns / 1ps

// Nothing is judged before FROM_NS, and what is still wrong then is not forgotten.
module from_ns;
  reg clk = 0, din = 0, load = 0, blank = 0, early = 0, never;
  reg [11:0] out = 0;
  wire [31:0] count, stopped;
  max6920_checker #(.FROM_NS(10000)) inputs (clk, din, never, blank, , , count);
  max6920_checker #(.FROM_NS(10000)) outputs (early, 1'b1, load, 1'b0, , out, );
  max6920_checker #(.FROM_NS(9999.5), .STRICT(1)) stops (early, 1'b0, load, 1'b0, , , stopped);

  initial begin
    #10 {clk, din, early} = 3'b111;
    #10 {clk, early, blank} = 3'b00x;
    #10 out[11:10] = 2'b11;
    #200 load = 1;  // out[0] should now rise
    #5000 out[11] = 0;
    #4760 clk = 1;  // this begins no tCH and no tCP
    #10 {clk, din} = 2'b00;
    //> WARN from_ns.inputs at 10000 ns: unknown-input  an input is x or z, and keeps its last level (blank)
    //> WARN from_ns.inputs at 10000 ns: unknown-input  an input has had no level, so what depends on it is not checked (load)
    #89 clk = 1;
    //> FAIL from_ns.inputs at 10089 ns: tCL  clock low for 89 ns, needs at least 90 ns
    #1000 out[0] = 1;
    //> FAIL from_ns.outputs at 10000 ns: mismatch  out[0] is 0, should be 1
    //> FAIL from_ns.outputs at 10000 ns: mismatch  out[10] is 1, should be 0
    #1000 $display("%0d violations, and %0d", count, stopped);
    //> 1 violations, and 1
    //> WARN from_ns.outputs: no-clock  clk never made an edge after FROM_NS, so next to nothing was checked
    //> FAIL from_ns.stops: no-clock  clk never made an edge after FROM_NS, so next to nothing was checked
  end
endmodule
