// verilator lint_off TIMESCALEMOD
`default_nettype none

// National DS8187: 33-segment serial VFD driver with dimming.
module ds8187 #(
    // The mask option: the register position (1 to 33) behind each output, output 1 first.
    // The default is Table I, pattern "AA".
    parameter [33*6-1:0] PATTERN = {
      6'd14, 6'd15, 6'd1,  6'd33, 6'd5,  6'd6,  6'd7,  6'd28, 6'd27, 6'd31, 6'd18,
      6'd2,  6'd10, 6'd26, 6'd29, 6'd8,  6'd3,  6'd9,  6'd4,  6'd11, 6'd16, 6'd17,
      6'd12, 6'd19, 6'd24, 6'd25, 6'd20, 6'd32, 6'd21, 6'd22, 6'd23, 6'd30, 6'd13
    }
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
  wire [33:1] latch;
  vfd_ds8187_register core (.clk(clk), .din(din), .load(load), .dout(dout), .latch(latch));

  vfd_ds8187_dimmer dimmer (.osc(osc), .vk(vk), .vd_mv(vd_mv), .pulse(pwm_out));

  wire [33:1] segments;
  genvar n;
  generate
    for (n = 1; n <= 33; n = n + 1) begin : matrix
      localparam [5:0] POSITION = PATTERN[6*(33-n)+:6];
      if (POSITION < 1 || POSITION > 33) begin : refuse
        ds8187_PATTERN_positions_must_be_1_to_33 error ();
      end
      assign segments[n] = latch[POSITION];
    end
  endgenerate

  // An open blank_in is high, which only a simulator with z can show.
`ifdef __ICARUS__
  assign out = (vk ? pwm_out : blank_in || blank_in === 1'bz) ? segments : 33'd0;
`else
  assign out = (vk ? pwm_out : blank_in) ? segments : 33'd0;
`endif
endmodule

`default_nettype wire
