`timescale 1ns / 1ps
`default_nettype none
`include "vfd_limits.vh"

// vfd_controller keeps its chip's limits and latches only while blanked, whatever its inputs do.
// The figures are typed from the datasheets, in ns, so that they check the limits header too.
module proof_controller #(
    parameter [55:0] CHIP = "max6920",  // the controller's parameters
    parameter CHAIN = 1, VCC_MV = 5000, CLK_HZ = 1_000_000, SLOTS = 3, REFRESH_HZ = 1000,
    parameter OUTPUTS = `VFD_CHIP_OUTPUTS(CHIP)  // of one chip
) (
    input wire                                       step,  // the controller's inputs, free at every step
    input wire                                       rst,
    input wire                                       wr_en,
    input wire [(SLOTS > 1 ? $clog2(SLOTS) : 1)-1:0] wr_slot,
    input wire [                  CHAIN*OUTPUTS-1:0] wr_data,
    input wire [                                7:0] brightness
);
  wire clk, din, load, blank;
  vfd_controller #(
      .CHIP(CHIP), .CHAIN(CHAIN), .VCC_MV(VCC_MV), .CLK_HZ(CLK_HZ), .SLOTS(SLOTS), .REFRESH_HZ(REFRESH_HZ)
  ) controller (
      .clk(step), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(wr_data), .brightness(brightness),
      .vfd_clk(clk), .vfd_din(din), .vfd_load(load), .vfd_blank(blank)
  );

  generate
    if (CHIP == "hv5812") begin : hv5812
      proof_host #(
          .CLK_HZ(CLK_HZ), .BITS(20 * CHAIN), .PERIOD(200), .HIGH(150), .SETUP(75), .HOLD(75),
          .DATA_WIDTH(150), .CLOCK_TO_LOAD(300), .LOAD_WIDTH(100), .DARK_TO_LOAD(4000), .LOAD_TO_LIGHT(4000)
      ) host (step, rst, clk, din, load, !blank);
    end else if (CHIP == "cs1089") begin : cs1089
      proof_host #(
          .CLK_HZ(CLK_HZ), .BITS(32 * CHAIN), .PERIOD(1000), .HIGH(200), .LOW(200), .SETUP(1),
          .LOAD_WIDTH(500), .LOAD_TO_CLOCK(50), .DARK_TO_LOAD(5000), .LOAD_TO_LIGHT(5000)
      ) host (step, rst, clk, din, load, blank);
    end else if (CHIP == "ds8187") begin : ds8187
      proof_host #(
          .CLK_HZ(CLK_HZ), .BITS(34 * CHAIN), .PERIOD(4000), .HIGH(1300), .LOW(1300), .SETUP(1000),
          .HOLD(200), .LOAD_WIDTH(1300), .DARK_TO_LOAD(7000), .LOAD_TO_LIGHT(8000)
      ) host (step, rst, clk, din, load, blank);
    end else begin : max692x
      proof_host #(
          .CLK_HZ(CLK_HZ), .BITS(OUTPUTS * CHAIN),
          .PERIOD(CHAIN == 1 || VCC_MV >= 4500 ? 200 : CHIP == "max6920" ? 245 : 250),
          .HIGH(90), .LOW(90), .SETUP(5), .HOLD(VCC_MV < 4500 ? 20 : 15), .CLOCK_TO_LOAD(100),
          .LOAD_WIDTH(55), .DARK_TO_LOAD(1800), .LOAD_TO_LIGHT(2400)
      ) host (step, rst, clk, din, load, !blank);
    end
  endgenerate
endmodule

`default_nettype wire
