`timescale 1ns / 1ps

// The simulation ends on the clock's only edge, which STRICT has then had no time to count.
module last_edge;
  reg clk = 0, done = 0;
  max6920_checker #(.FROM_NS(100)) lax (clk, 1'b0, 1'b0, 1'b0, , , );
  max6920_checker #(.STRICT(1)) strict (clk, 1'b0, 1'b0, 1'b0, , , );
  initial begin
    #100 clk = 1;
    done <= 1;
    @(done) $finish;
    //> FAIL last_edge.strict: no-clock  clk never made an edge, so next to nothing was checked
  end
endmodule
