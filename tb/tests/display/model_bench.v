`timescale 1ns / 1ps
`default_nettype none

// A user's bench around the modules that `vfdsim export --chip 74hc595 --model` prints. It sends
// 0xA5 with clear_n left open, and prints what came of it.
// verilator lint_off PINCONNECTEMPTY
module model_bench #(
    parameter VCC_MV = 4500, TIMED_VCC_MV = VCC_MV, HIGH_NS = 20, STRICT = 0
);
  reg clk = 1'b0, din = 1'b0, latch = 1'b0, oe_n = 1'b1;
  wire dout;
  wire [7:0] out;
  wire [31:0] violations;
  chip_74hc595_timed #(.CORNER("max"), .VCC_MV(TIMED_VCC_MV)) chip (
      .clk(clk), .din(din), .latch(latch), .oe_n(oe_n), .clear_n(), .dout(dout), .out(out)
  );
  chip_74hc595_checker #(.VCC_MV(VCC_MV), .STRICT(STRICT)) check (
      .clk(clk), .din(din), .latch(latch), .oe_n(oe_n), .clear_n(), .dout(dout), .out(out), .violations(violations)
  );

  localparam [7:0] WORD = 8'hA5;
  integer n;
  initial begin
    for (n = 7; n >= 0; n = n - 1) begin
      #500 din = WORD[n];
      #500 clk = 1'b1;
      #HIGH_NS clk = 1'b0;
    end
    #500 latch = 1'b1;
    #500 oe_n = 1'b0;
    #500 $display("RESULT out %h, violations %0d", out, violations);
    $finish;
  end
endmodule

`default_nettype wire
