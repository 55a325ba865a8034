`timescale 1ns / 1ps

// Three checkers for a C++ harness: with open outputs, with a dout that is stuck high, and with no clock.
module stuck (
    input  wire        clk,
    output wire [31:0] open_count,
    output wire [31:0] wired_count
);
  max6920_checker open (clk, 1'b0, 1'b0, 1'b0, 1'bz, , open_count);
  max6920_checker wired (clk, 1'b0, 1'b0, 1'b0, 1'b1, 12'd0, wired_count);
  max6920_checker idle (, clk, 1'b0, 1'b0, , , );
endmodule
