// verilator lint_off TIMESCALEMOD
`default_nettype none

// Turns how bright a digit should look into the controller's brightness, which is a share of time.
module vfd_dimmer #(
    parameter [0:0] DIM = 0  // 1: use start and dim
) (
    input  wire       clk,         // system clock
    input  wire [7:0] brightness,  // 0 dark to 255 full, in steps that look equal
    input  wire       start,       // high: take dim; duty is right from 11 cycles later
    input  wire [7:0] dim,         // leaves (256 - dim) / 256 of the brightness
    output reg  [7:0] duty         // 0 dark to 255 full, linear
);
  // This runs at elaboration only.
  // verilator coverage_off
  // CIE 1976 lightness: with L = 100 n / 255, the duty is ((L + 16) / 116) cubed. The foot of that
  // curve is under one step, so it is rounded to 1, and only 0 is dark.
  function [7:0] curve(input [7:0] n);
    reg [63:0] root, share;
    begin
      root = 100 * {56'd0, n} + 16 * 255;
      share = (2 * 255 * root * root * root / (64'd29580 * 29580 * 29580) + 1) / 2;
      curve = n == 0 ? 8'd0 : share == 0 ? 8'd1 : share[7:0];
    end
  endfunction
  // verilator coverage_on

  reg [7:0] duties[0:255];
  integer i;
  initial for (i = 0; i < 256; i = i + 1) duties[i] = curve(i[7:0]);
  wire [7:0] lightness;
  always @(posedge clk) duty <= duties[lightness];

  generate
    if (DIM) begin : scaled
      // Shift and add, a bit in each cycle: a slot has time to spare, and a multiplier is large.
      reg [7:0] product = 8'd0;
      reg [8:0] factor = 9'd1;  // the bits still to use, under a 1
      wire [8:0] sum = {1'b0, product} + (factor[0] ? {1'b0, brightness} : 9'd0);
      wire unused = sum[0];
      always @(posedge clk)
        if (start) {product, factor} <= {brightness, 1'b1, ~dim};
        else if (factor != 1) {product, factor} <= {sum[8:1], factor >> 1};
      assign lightness = product;
    end else begin : whole
      wire unused = start | (|dim);
      assign lightness = brightness;
    end
  endgenerate
endmodule

`default_nettype wire
