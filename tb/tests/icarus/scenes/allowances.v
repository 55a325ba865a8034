`timescale 1ns / 1ps

// An output with no guaranteed delay has the allowance in docs/reference/timing.md, and no longer.
module allowances;
  reg step = 0, gate = 0;
  reg [14:1] grids = 1;
  ca3207_checker sequencer (step, 1'b0, 1'b0, gate, grids, );

  // Its oscillator starts high, and runs only after the clock has.
  reg clk = 0, vk = 0, osc = 1;
  wire pwm_out;
  ds8187 chip (.clk(clk), .din(1'b1), .load(1'b0), .vk(vk), .blank_in(1'b0), .osc(osc), .vd_mv(13'd0), .pwm_out(pwm_out));
  ds8187_checker good (clk, 1'b1, 1'b0, vk, 1'b0, osc, 13'd0, , pwm_out, , );
  ds8187_checker #(.MESSAGES(1)) stuck (clk, 1'b1, 1'b0, vk, 1'b0, osc, 13'd0, 1'b0, , , );
  ds8187_checker #(.MESSAGES(1)) dark (clk, 1'b1, 1'b0, vk, 1'b0, osc, 13'd0, , 1'b0, , );

  initial begin
    #1000 step = 1;
    #2300 grids = 2;
    #6700 step = 0;
    #70000 step = 1;
    #2300.001 grids = 4;
    //> FAIL allowances.sequencer at 82300 ns: mismatch  out[2] is 1, should be 0
    //> FAIL allowances.sequencer at 82300 ns: mismatch  out[3] is 0, should be 1

    // A short pulse of the gate need not show. But if it does, it must be in time.
    #7699.999 gate = 1;
    #600 gate = 0;
    #1750 grids = 0;
    //> FAIL allowances.sequencer at 92300 ns: mismatch  out[3] is 1, should be 0
    #50 grids = 4;

    #7600 repeat (68) #2000 clk = !clk;
    //> FAIL allowances.stuck at 237000 ns: mismatch  dout is 0, should be 1
    #4000 vk = 1;
    //> FAIL allowances.dark at 242000 ns: mismatch  pwm_out is 0, should be 1
    repeat (400) #1000 osc = !osc;
    $display("pwm_out is %b after 200 cycles", pwm_out);
    //> pwm_out is 0 after 200 cycles
  end
endmodule
