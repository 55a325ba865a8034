`timescale 1ns / 1ps
`default_nettype none

// What either controller owes a shift register with a latch. Times are in ns, and 0 is no limit.
module proof_host #(
    parameter CLK_HZ = 1_000_000,  // step, Hz
    parameter BITS = 12,           // stages to fill
    parameter PERIOD = 0, HIGH = 0, LOW = 0, SETUP = 0, HOLD = 0, DATA_WIDTH = 0, DATA_PERIOD = 0,
    parameter CLOCK_TO_LOAD = 0, LOAD_WIDTH = 0, LOAD_TO_CLOCK = 0,
    parameter DARK_TO_LOAD = 0, LOAD_TO_LIGHT = 0
) (
    input wire step,  // the system clock
    input wire rst,   // the controller's reset
    input wire clk,   // its outputs
    input wire din,
    input wire load,
    input wire lit
);
  reg was_clk = 1'b0, was_din = 1'b0, was_load = 1'b0, was_lit = 1'b0;
  always @(posedge step) {was_clk, was_din, was_load, was_lit} <= {clk, din, load, lit};
  wire clk_rise = clk && !was_clk, clk_fall = !clk && was_clk;
  wire din_rise = din && !was_din, din_change = din != was_din;
  wire load_rise = load && !was_load, load_fall = !load && was_load;

  proof_gap #(CLK_HZ, PERIOD, 1) period (step, clk_rise, clk_rise);
  proof_gap #(CLK_HZ, HIGH) high (step, clk_rise, clk_fall);
  proof_gap #(CLK_HZ, LOW) low (step, clk_fall, clk_rise);
  proof_gap #(CLK_HZ, SETUP) setup (step, din_change, clk_rise);
  proof_gap #(CLK_HZ, HOLD) hold (step, clk_rise, din_change);
  proof_gap #(CLK_HZ, DATA_WIDTH, 1) data_width (step, din_change, din_change);
  proof_gap #(CLK_HZ, DATA_PERIOD, 1) data_period (step, din_rise, din_rise);
  proof_gap #(CLK_HZ, CLOCK_TO_LOAD) clock_to_load (step, clk_rise, load_rise);
  proof_gap #(CLK_HZ, LOAD_WIDTH) load_width (step, load_rise, load_fall);
  proof_gap #(CLK_HZ, LOAD_TO_CLOCK) load_to_clock (step, load_fall, clk_rise);
  proof_gap #(CLK_HZ, DARK_TO_LOAD) dark_to_load (step, was_lit, load_rise);
  proof_gap #(CLK_HZ, LOAD_TO_LIGHT) load_to_light (step, load_rise, lit);

  localparam COUNT_BITS = $clog2(BITS + 1);
  reg [COUNT_BITS-1:0] missing = BITS[COUNT_BITS-1:0];  // clocks still due since the last reset or latch
  reg known = 1'b0;                         // a word has been latched since the last reset
  always @(posedge step) begin
    if (rst || load_rise) missing <= BITS[COUNT_BITS-1:0];
    else if (clk_rise && missing != 0) missing <= missing - 1'b1;
    known <= !rst && (known || load_rise);
  end

  always @* begin
    if (load) assert (!lit && !clk && !was_clk);
    if (load_rise) assert (missing == 0);
    if (lit) assert (known);
  end
endmodule

`default_nettype wire
