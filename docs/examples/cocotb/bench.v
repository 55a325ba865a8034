`timescale 1ns / 1ps
`default_nettype none

// cocotb's top level: your design, with a checker on its pins.
module bench (
    input  wire        sys_clk,
    input  wire [11:0] word,
    output wire        clk,
    output wire        din,
    output wire        load,
    output wire [31:0] violations
);
  sender dut (.sys_clk(sys_clk), .word(word), .vfd_clk(clk), .vfd_din(din), .vfd_load(load));

  /* verilator lint_off PINCONNECTEMPTY */
  max6920_checker #(.VCC_MV(3300), .STRICT(1)) check (
      .clk(clk), .din(din), .load(load), .blank(1'b0), .dout(), .out(), .violations(violations)
  );
  /* verilator lint_on PINCONNECTEMPTY */
endmodule

`default_nettype wire
