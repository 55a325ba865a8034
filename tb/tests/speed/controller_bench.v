`timescale 1ns / 1ps
`default_nettype none

// What `vfdsim run` saves a user from writing: the IV-18 example at 12 MHz, with our checker.
module controller_bench #(
    parameter CYCLES = 1000
);
  reg clk = 1'b0;
  wire vfd_clk, vfd_din, vfd_load, vfd_blank;
  wire [31:0] violations;
  iv18_counter dut (.clk(clk), .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank));
  max6921_checker check (.clk(vfd_clk), .din(vfd_din), .load(vfd_load), .blank(vfd_blank), .dout(1'bz),
                         .out(20'bz), .violations(violations));

  initial begin
    repeat (2 * CYCLES) #41.667 clk = !clk;
    $display("violations: %0d", violations);
    $finish;
  end
endmodule

`default_nettype wire
