`timescale 1ns / 1ps
`default_nettype none

// A DS8187 with dout wired to load inside the FPGA: the loop must pass through a flop.
module ds8187_autoload (
    input  wire        clk,       // the 34th rise after a leading 1 latches the word
    input  wire        din,       // serial data, the start bit first
    input  wire        blank_in,  // high: outputs on
    output wire        pwm_out,   // low
    output wire [33:1] out        // high: segment on
);
  wire dout;
  ds8187 chip (.clk(clk), .din(din), .load(dout), .vk(1'b0), .blank_in(blank_in), .osc(1'b0), .vd_mv(13'd0),
               .dout(dout), .pwm_out(pwm_out), .out(out));
endmodule

`default_nettype wire
