`timescale 1ns / 1ps
`default_nettype none

// A flop of a simulated netlist, by the models' rules: a first level is not an edge, and an edge samples
// the new levels of the pins that change with it. The #0 lets those pins through their LUTs first.
module vfd_netlist_flop (
    input  wire clk,  // rising edge samples
    input  wire d,    // data
    output reg  q     // 0 at power-up, as on the iCE40
);
  // verilator lint_save
  // verilator lint_off WAITCONST
  // verilator lint_off INITIALDLY
  // verilator lint_off ZERODLY
  initial begin
    q = 1'b0;
    wait (^clk !== 1'bx);
    forever @(posedge clk) #0 q <= d;
  end
  // verilator lint_restore
endmodule

`default_nettype wire
