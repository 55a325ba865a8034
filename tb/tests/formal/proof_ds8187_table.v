`timescale 1ns / 1ps
`default_nettype none

// The DS8187 as its Functional Description and Tables I and III state it.
module proof_ds8187_table (
    input wire        step,  // the proof's clock
    input wire        clk,   // the chip's pins, free at every step
    input wire        din,
    input wire        load,
    input wire        vk,
    input wire        blank_in,
    input wire        osc,
    input wire [12:0] vd_mv
);
  localparam [48*13-1:0] THRESHOLDS_MV = {
    13'd4621, 13'd4541, 13'd4488, 13'd4434, 13'd4381, 13'd4333, 13'd4286, 13'd4231, 13'd4170, 13'd4106,
    13'd4043, 13'd3980, 13'd3914, 13'd3831, 13'd3766, 13'd3719, 13'd3673, 13'd3631, 13'd3594, 13'd3551,
    13'd3501, 13'd3444, 13'd3385, 13'd3323, 13'd3263, 13'd3204, 13'd3155, 13'd3118, 13'd3076, 13'd3027,
    13'd2983, 13'd2941, 13'd2898, 13'd2860, 13'd2822, 13'd2785, 13'd2744, 13'd2692, 13'd2650, 13'd2622,
    13'd2597, 13'd2569, 13'd2539, 13'd2511, 13'd2478, 13'd2455, 13'd2425, 13'd2392
  };

  wire dout, pwm_out;
  wire [33:1] out;
  ds8187 chip (.clk(clk), .din(din), .load(load), .vk(vk), .blank_in(blank_in), .osc(osc), .vd_mv(vd_mv),
               .dout(dout), .pwm_out(pwm_out), .out(out));

  wire clk_rose, load_rose, osc_rose, settled;
  // verilator lint_off PINCONNECTEMPTY
  proof_edges #(.WIDTH(3)) edges (.step(step), .pins({clk, load, osc}), .rose({clk_rose, load_rose, osc_rose}),
                                  .fell(), .settled(settled));
  // verilator lint_on PINCONNECTEMPTY

  reg [33:0] positions = 0;
  reg [33:1] latched = 0;
  reg [10:0] cycles = 0;
  always @(posedge step) begin
    if (load_rose) latched <= positions[33:1];
    if (load) positions <= 0;
    else if (clk_rose) positions <= {din, positions[33:1]};
    if (osc_rose) cycles <= cycles + 1'b1;
  end

  // Counts start at 13 and climb by 1, 2, 4 and 8, twelve steps each, and by 16 to step 49.
  reg [10:0] count;
  integer n;
  always @* begin
    count = 208;
    for (n = 48; n >= 1; n = n - 1)
      // verilator lint_off WIDTH
      if (vd_mv <= THRESHOLDS_MV[13*(n-1)+:13]) count = (13 + (n - 1) % 12) << (n - 1) / 12;
      // verilator lint_on WIDTH
  end

  wire [33:1] segments;
  proof_ds8187_matrix matrix (.b(latched), .out(segments));
  wire pwm = vk && cycles < count;
  wire on = pwm || !vk && blank_in;

  always @* if (settled) assert (dout == positions[0] && pwm_out == pwm && out == (segments & {33{on}}));
endmodule

`default_nettype wire
