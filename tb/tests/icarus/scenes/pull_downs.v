`timescale 1ns / 1ps

// A CS1089's gren is low while it floats, and so are the DS8187's optional inputs. Neither is a fault.
module pull_downs;
  reg clk = 0, stb = 0, gren = 1'bz;
  wire [29:1] an;
  wire [3:1] grid, at_once;
  wire [31:0] count;
  cs1089 ideal (clk, 1'b1, stb, gren, , , at_once);
  cs1089_timed chip (clk, 1'b1, stb, gren, , an, grid);
  cs1089_checker check (clk, 1'b1, stb, gren, , an, grid, count);
  cs1089_checker #(.MESSAGES(1), .CHECK_DELAYS(0)) lit (clk, 1'b1, stb, gren, , , {an[1] && gren === 1'bz, grid[2:1]}, );

  wire [33:1] out;
  reg [12:0] vd_mv = 0;
  reg pwm_out = 0;
  ds8187_timed dimmer (.clk(clk), .din(1'b1), .load(stb), .blank_in(1'b1), .out(out));
  ds8187_checker check_dimmer (
      .clk(clk), .din(1'b1), .load(stb), .blank_in(1'b1), .vd_mv(vd_mv), .pwm_out(pwm_out), .out(out)
  );

  initial begin
    repeat (66) #2000 clk = !clk;
    #2000 stb = 1;
    #2000 stb = 0;
    //> FAIL pull_downs.lit at 139000 ns: mismatch  grid[3] is 1, should be 0
    #9000 $display("floating: %b %b %h %h", at_once, grid, an, out);
    //> floating: 000 000 1fffffff 1ffffffff
    vd_mv[12] = 1'bx;
    //> WARN pull_downs.check_dimmer at 145000 ns: unknown-input  an input is x or z, and keeps its last level (vd_mv)
    #1000 pwm_out = 1;
    //> FAIL pull_downs.check_dimmer at 146000 ns: mismatch  pwm_out is 1, should be 0
    #1000 gren = 1;
    //>      pull_downs.lit: further mismatch messages are counted, not shown
    #9000 gren = 1'bz;
    #4999 $display("within TGO: %b %b", at_once, grid);
    //> within TGO: 000 111
    #2 $display("after it: %b, %0d violations", grid, count);
    //> after it: 000, 0 violations
  end
endmodule
