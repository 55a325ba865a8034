`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The DS8187 with its datasheet's delays. For simulation only.
module ds8187_timed #(
    parameter CORNER = "typ",  // "min", "typ" or "max"
    parameter [33*6-1:0] PATTERN = `VFD_DS8187_PATTERN  // the mask option, as in ds8187
) (
    input  wire        clk,       // rising edge shifts, while load is low
    input  wire        din,       // serial data, position 0 first
    input  wire        load,      // rising edge latches; high holds the register at 0
    input  wire        vk,        // low: dim by blank_in; high: dim by vd_mv
    input  wire        blank_in,  // pin 48 while vk is low; high: outputs on
    input  wire        osc,       // stands for the oscillator, 512 kHz typical
    input  wire [12:0] vd_mv,     // stands for the analog VD pin, mV
    output wire        dout,      // position 0; wire it to load for autoload
    output wire        pwm_out,   // pin 48 while vk is high, otherwise low
    output wire [33:1] out        // high: segment on
);
  wire [35:0] ideal;
  ds8187 #(.PATTERN(PATTERN)) model (
      .clk(clk), .din(din), .load(load), .vk(vk), .blank_in(blank_in), .osc(osc), .vd_mv(vd_mv),
      .dout(ideal[34]), .pwm_out(ideal[35]), .out(ideal[32:0])
  );
  assign ideal[33] = 0;

  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  vfd_delay #(
      .CORNER(CORNER), .PATH_COUNT(`VFD_DS8187_PATH_COUNT), .PATHS(`VFD_DS8187_PATHS)
  ) paths (.inputs({1'b0, blank_in, vk === 1'b1, load, din, clk}), .ideal(ideal), .delayed(delayed));
  assign dout = delayed[34];
  assign pwm_out = delayed[35];
  assign out = delayed[32:0];
endmodule

`default_nettype wire
`resetall
