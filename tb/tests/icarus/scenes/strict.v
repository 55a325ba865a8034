`timescale 1ns / 1ps

// STRICT counts the warnings, and a clock or a latch that has yet to move.
module strict;
  reg clk = 0, din = 0, load = 0, never;
  wire [31:0] good, undriven, lax, unlatched, racing, sequencer, autoloaded;
  max6920_checker #(.STRICT(1), .STOP_ON_VIOLATION(1)) check (clk, 1'b0, load, 1'b0, , , good);
  max6920_checker #(.STRICT(1), .STOP_ON_VIOLATION(1)) all_x (never, never, never, never, , , undriven);
  max6920_checker not_strict (clk, 1'b0, 1'b0, 1'b0, , , lax);
  max6920_checker #(.STRICT(1)) tied (clk, 1'b0, 1'b1, 1'b0, , , unlatched);
  cs1089_checker #(.STRICT(1)) race (.clk(clk), .din(din), .stb(load), .violations(racing));
  ca3207_checker #(.STRICT(1)) no_latch_pin (clk, 1'b0, 1'b0, 1'b0, , sequencer);

  reg flash = 0;
  ds8187_checker #(.STRICT(1), .AUTOLOAD(1)) auto (
      .clk(clk), .din(1'b0), .load(flash), .blank_in(1'b1), .violations(autoloaded)
  );

  initial begin
    #5000 $display("nothing has moved: %0d %0d", good, sequencer);
    //> nothing has moved: 1 1
    {clk, din} = 2'b11;
    //> FAIL strict.race at 5000 ns: data-race  din changes as the clock rises
    #5000 clk = 0;
    #5000 $display("only the clock has: %0d %0d %0d %0d", good, sequencer, racing, autoloaded);
    //> only the clock has: 1 0 2 1
    {load, flash} = 2'b11;
    flash <= 0;
    #5000 load = 0;
    #5000 $display("both have: %0d %0d %0d", good, racing, autoloaded);
    //> both have: 0 1 0
    $display("x for ever: %0d, tied: %0d, and not strict: %0d", undriven, unlatched, lax);
    //> x for ever: 1, tied: 1, and not strict: 0
    //> FAIL strict.all_x: no-clock  clk never made an edge, so next to nothing was checked
    //> FAIL strict.tied: no-latch  the latch pin never made an edge, so its limits were not checked
  end
endmodule
