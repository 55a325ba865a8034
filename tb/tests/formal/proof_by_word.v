`timescale 1ns / 1ps
`default_nettype none

// With BY_WORD, vfd_controller keeps the times that it is given, latches only whole words, and puts
// the dark word between any two others, whatever its inputs do.
module proof_by_word #(
    parameter CLK_HZ = 10_000_000, REFRESH_HZ = 60_000
) (
    input wire       step,  // the controller's inputs, free at every step
    input wire       rst,
    input wire       wr_en,
    input wire       wr_slot,
    input wire [2:0] wr_data,
    input wire [7:0] brightness
);
  localparam [2:0] DARK = 3'b011;
  wire clk, din, load, unused_blank;
  vfd_controller #(
      .CHIP("other"), .CLK_HZ(CLK_HZ), .SLOTS(2), .REFRESH_HZ(REFRESH_HZ), .BY_WORD(1'b1), .DARK_WORD(DARK),
      .OTHER_OUTPUTS(3), .OTHER_HIGH_PS(150_000), .OTHER_LOW_PS(120_000), .OTHER_PERIOD_PS(450_000),
      .OTHER_DARKEN_PS(250_000), .OTHER_LOAD_PS(150_000), .OTHER_SETTLE_PS(550_000), .OTHER_LIGHT_PS(1)
  ) controller (
      .clk(step), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(wr_data), .brightness(brightness),
      .vfd_clk(clk), .vfd_din(din), .vfd_load(load), .vfd_blank(unused_blank)
  );

  // No pin blanks the chip, and a reset drops no part of a word.
  proof_host #(
      .CLK_HZ(CLK_HZ), .BITS(3), .PERIOD(450), .HIGH(150), .LOW(120), .SETUP(120), .HOLD(150),
      .CLOCK_TO_LOAD(250), .LOAD_WIDTH(150), .LOAD_TO_CLOCK(550)
  ) host (step, 1'b0, clk, din, load, 1'b0);

  // The first word must be the dark one, since a chip may power up lit.
  reg [2:0] sent = 3'd0, latched = ~DARK;
  reg was_clk = 1'b0, was_load = 1'b0;
  always @(posedge step) begin
    {was_clk, was_load} <= {clk, load};
    if (clk && !was_clk) sent <= {sent[1:0], din};
    if (load) latched <= sent;
  end
  always @* if (load && !was_load) assert (sent == DARK || latched == DARK);
endmodule

`default_nettype wire
