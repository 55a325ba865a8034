`timescale 1ns / 1ns
`default_nettype none

// vfd_dimmer against the CIE's formula for lightness, at every brightness.
// verilator lint_off BLKSEQ
module dimmer_bench;
  reg clk = 1'b0, start = 1'b0;
  always #1 clk = !clk;

  reg [7:0] brightness = 0, dim = 0;
  wire [7:0] whole, scaled;
  vfd_dimmer #(.DIM(0)) even (clk, brightness, start, dim, whole);
  vfd_dimmer #(.DIM(1)) each (clk, brightness, start, dim, scaled);

  task require(input [7:0] duty, input integer lightness);
    real exact;
    begin
      exact = lightness == 0 ? 0 : 255 * ((lightness / 2.55 + 16) / 116) ** 3;
      if ({24'd0, duty} !== (lightness > 0 && exact < 1 ? 1 : $rtoi(exact + 0.5))) begin
        $display("FAIL brightness %0d and dim %0d give %0d, not %0.2f", brightness, dim, duty, exact);
        $finish;
      end
    end
  endtask

  integer n, asked;
  initial begin
    for (n = 0; n < 1024; n = n + 1) begin
      asked = n < 256 ? 0 : n < 512 ? 255 : n * 89 % 251;
      @(negedge clk) {brightness, dim, start} = {n[7:0], asked[7:0], 1'b1};
      @(negedge clk) {dim, start} = {~dim, 1'b0};
      repeat (10 + n % 3) @(negedge clk);
      require(whole, n % 256);
      require(scaled, n % 256 * (256 - asked) / 256);
    end
    $display("PASS 1024 levels");
    $finish;
  end
endmodule

`default_nettype wire
