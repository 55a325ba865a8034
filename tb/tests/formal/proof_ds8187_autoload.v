`timescale 1ns / 1ps
`default_nettype none

// Autoload works whatever order the flops settle in. Run with --skew, which lets each flop of the chip
// lag a step: a design that captured settling bits at load, or glitched dout, fails.
module proof_ds8187_autoload (
    input wire step,  // the proof's clock
    input wire din    // free at every step
);
  // A clock period is eight steps, which is time for the loop to settle. clk rises in phase 1.
  reg [7:0] phase = 8'd1;
  always @(posedge step) phase <= {phase[6:0], phase[7]};

  wire loop;
  wire [33:1] out;
  // verilator lint_off PINCONNECTEMPTY
  ds8187 chip (.clk(phase[1]), .din(din), .load(loop), .vk(1'b0), .blank_in(1'b1), .osc(1'b0), .vd_mv(13'd0),
               .dout(loop), .pwm_out(), .out(out));
  // verilator lint_on PINCONNECTEMPTY

  reg [33:1] positions = 0;
  reg [33:1] latched = 0;
  reg        completed = 1'b0;  // the last clock took a start bit to position 0
  always @(posedge step)
    if (phase[1]) begin
      completed <= positions[1];
      positions <= positions[1] ? 33'd0 : {din, positions[33:2]};
      if (positions[1]) latched <= {din, positions[33:2]};
    end

  wire [33:1] segments;
  proof_ds8187_matrix matrix (.b(latched), .out(segments));

  always @* begin
    assert (completed || !loop);
    if (phase[0]) assert (!loop && out == segments);
  end
endmodule

`default_nettype wire
