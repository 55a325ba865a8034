`timescale 1ns / 1ps
`default_nettype none

// Neither kind of dimming alters the DS8187's latch: whenever a dimmed chip is on, it shows just what
// a chip that was always on shows.
module proof_ds8187_blanking (
    input wire        clk,  // the chip's pins, free at every step
    input wire        din,
    input wire        load,
    input wire        vk,
    input wire        blank_in,
    input wire        osc,
    input wire [12:0] vd_mv
);
  wire dout, dout_lit, pwm, pwm_lit;
  wire [33:1] out, out_lit;
  ds8187 dimmed (.clk(clk), .din(din), .load(load), .vk(vk), .blank_in(blank_in), .osc(osc), .vd_mv(vd_mv),
                 .dout(dout), .pwm_out(pwm), .out(out));
  ds8187 lit (.clk(clk), .din(din), .load(load), .vk(1'b0), .blank_in(1'b1), .osc(1'b0), .vd_mv(13'd0),
              .dout(dout_lit), .pwm_out(pwm_lit), .out(out_lit));

  always @* assert (dout == dout_lit && !pwm_lit && (!(vk ? pwm : blank_in) || out == out_lit));
endmodule

`default_nettype wire
