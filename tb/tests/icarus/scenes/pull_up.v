`timescale 1ns / 1ps

// A DS8187's blank_in is high while it floats. That is only inferred, so the checker warns.
module pull_up;
  reg clk = 0, load = 0, blank_in = 1'bz;
  wire [33:1] out, at_once;
  wire [31:0] count;
  ds8187 ideal (clk, 1'b1, load, 1'b0, blank_in, 1'b0, 13'd0, , , at_once);
  ds8187_timed chip (.clk(clk), .din(1'b1), .load(load), .blank_in(blank_in), .out(out));
  ds8187_checker check (
      .clk(clk), .din(1'b1), .load(load), .vk(1'b0), .blank_in(blank_in), .out(out), .violations(count)
  );

  initial begin
    //> WARN pull_up.check at 0 ns: unknown-input  an input is x or z, and keeps its last level (blank_in)
    repeat (66) #2000 clk = !clk;
    #2000 load = 1;
    #2000 load = 0;
    #9000 $display("open: %h %h", at_once, out);
    //> open: 1ffffffff 1ffffffff
    blank_in = 0;
    #9000 blank_in = 1'bz;
    //> WARN pull_up.check at 154000 ns: unknown-input  an input is x or z, and keeps its last level (blank_in)
    #6999 $display("within tODB: %h", out);
    //> within tODB: 000000000
    #9000 $display("after it: %h, %0d violations", out, count);
    //> after it: 1ffffffff, 0 violations
  end
endmodule
