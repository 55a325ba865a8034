// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The DS8187 with its datasheet's delays, for simulation only. See docs/reference/checkers.md.
module ds8187_timed #(
    parameter CORNER = "typ",         // "min", "typ" or "max"
    parameter [33*6-1:0] PATTERN = `VFD_DS8187_PATTERN  // the mask option
) (
    input  wire clk,
    input  wire din,
    input  wire load,
    input  wire vk,
    input  wire blank_in,
    input  wire osc,
    input  wire [12:0] vd_mv,
    output wire dout,
    output wire pwm_out,
    output wire [33:1] out
);
  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  ds8187_timed_model #(.PATTERN(PATTERN)) model (
      .clk(clk), .din(din), .load(load), .vk(`VFD_LOW_IF_OPEN(vk)), .blank_in(`VFD_HIGH_IF_OPEN(blank_in)), .osc(`VFD_LOW_IF_OPEN(osc)), .vd_mv(vd_mv),
      .dout(ideal[34]), .pwm_out(ideal[35]), .out(ideal[32:0])
  );
  assign ideal[33] = 0;

  vfd_delay #(
      .CORNER(CORNER),
      .PATH_COUNT(`VFD_DS8187_PATH_COUNT), .PATHS(`VFD_DS8187_PATHS)
  ) paths (
      .inputs({1'd0, `VFD_HIGH_IF_OPEN(blank_in), `VFD_LOW_IF_OPEN(vk), load, din, clk}),
      .ideal(ideal), .delayed(delayed)
  );
  assign dout = delayed[34];
  assign pwm_out = delayed[35];
  assign out = delayed[32:0];
endmodule

// A copy of rtl/chips/ds8187.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module ds8187_timed_model #(
    parameter [33*6-1:0] PATTERN = {
      6'd14, 6'd15, 6'd1,  6'd33, 6'd5,  6'd6,  6'd7,  6'd28, 6'd27, 6'd31, 6'd18,
      6'd2,  6'd10, 6'd26, 6'd29, 6'd8,  6'd3,  6'd9,  6'd4,  6'd11, 6'd16, 6'd17,
      6'd12, 6'd19, 6'd24, 6'd25, 6'd20, 6'd32, 6'd21, 6'd22, 6'd23, 6'd30, 6'd13
    }
) (
    input  wire        clk,
    input  wire        din,
    input  wire        load,
    input  wire        vk,
    input  wire        blank_in,
    input  wire        osc,
    input  wire [12:0] vd_mv,
    output wire        dout,
    output wire        pwm_out,
    output wire [33:1] out
);
  wire [33:1] latch;
  ds8187_timed_vfd_ds8187_register core (.clk(clk), .din(din), .load(load), .dout(dout), .latch(latch));
  ds8187_timed_vfd_ds8187_dimmer dimmer (.osc(osc), .vk(vk), .vd_mv(vd_mv), .pulse(pwm_out));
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
`ifdef __ICARUS__
  assign out = (vk ? pwm_out : blank_in || blank_in === 1'bz) ? segments : 33'd0;
`else
  assign out = (vk ? pwm_out : blank_in) ? segments : 33'd0;
`endif
endmodule
module ds8187_timed_vfd_ds8187_register (
    input  wire        clk,
    input  wire        din,
    input  wire        load,
    output wire        dout,
    output wire [33:1] latch
);
  wire started;
  ds8187_timed_vfd_started clk_start (.pin(clk), .started(started));
  reg  request = 1'b0;
  reg  served = 1'b0;
  wire loaded = request != served;
  reg  reloaded = 1'b0;
  always @(posedge load) begin
    request  <= !served;
    reloaded <= loaded;
  end
  reg  [33:1] stages = 33'd0;
  reg  [33:1] held = 33'd0;
  wire [33:1] register = loaded ? 33'd0 : stages;
  assign latch = !loaded ? held : reloaded ? 33'd0 : stages;
  reg [1:0] position0 = 2'd0;
  assign dout = position0[request];
  always @(posedge clk)
    if (started && !load) begin
      stages    <= {din, register[33:2]};
      position0 <= {request, !request} & {2{register[1]}};
      held      <= latch;
      served    <= request;
    end
endmodule
module ds8187_timed_vfd_ds8187_dimmer (
    input  wire        osc,
    input  wire        vk,
    input  wire [12:0] vd_mv,
    output wire        pulse
);
  function [20:0] table3(input [5:0] number);
    case (number)
      6'd1:    table3 = {13'd2392, 8'd13};
      6'd2:    table3 = {13'd2425, 8'd14};
      6'd3:    table3 = {13'd2455, 8'd15};
      6'd4:    table3 = {13'd2478, 8'd16};
      6'd5:    table3 = {13'd2511, 8'd17};
      6'd6:    table3 = {13'd2539, 8'd18};
      6'd7:    table3 = {13'd2569, 8'd19};
      6'd8:    table3 = {13'd2597, 8'd20};
      6'd9:    table3 = {13'd2622, 8'd21};
      6'd10:   table3 = {13'd2650, 8'd22};
      6'd11:   table3 = {13'd2692, 8'd23};
      6'd12:   table3 = {13'd2744, 8'd24};
      6'd13:   table3 = {13'd2785, 8'd26};
      6'd14:   table3 = {13'd2822, 8'd28};
      6'd15:   table3 = {13'd2860, 8'd30};
      6'd16:   table3 = {13'd2898, 8'd32};
      6'd17:   table3 = {13'd2941, 8'd34};
      6'd18:   table3 = {13'd2983, 8'd36};
      6'd19:   table3 = {13'd3027, 8'd38};
      6'd20:   table3 = {13'd3076, 8'd40};
      6'd21:   table3 = {13'd3118, 8'd42};
      6'd22:   table3 = {13'd3155, 8'd44};
      6'd23:   table3 = {13'd3204, 8'd46};
      6'd24:   table3 = {13'd3263, 8'd48};
      6'd25:   table3 = {13'd3323, 8'd52};
      6'd26:   table3 = {13'd3385, 8'd56};
      6'd27:   table3 = {13'd3444, 8'd60};
      6'd28:   table3 = {13'd3501, 8'd64};
      6'd29:   table3 = {13'd3551, 8'd68};
      6'd30:   table3 = {13'd3594, 8'd72};
      6'd31:   table3 = {13'd3631, 8'd76};
      6'd32:   table3 = {13'd3673, 8'd80};
      6'd33:   table3 = {13'd3719, 8'd84};
      6'd34:   table3 = {13'd3766, 8'd88};
      6'd35:   table3 = {13'd3831, 8'd92};
      6'd36:   table3 = {13'd3914, 8'd96};
      6'd37:   table3 = {13'd3980, 8'd104};
      6'd38:   table3 = {13'd4043, 8'd112};
      6'd39:   table3 = {13'd4106, 8'd120};
      6'd40:   table3 = {13'd4170, 8'd128};
      6'd41:   table3 = {13'd4231, 8'd136};
      6'd42:   table3 = {13'd4286, 8'd144};
      6'd43:   table3 = {13'd4333, 8'd152};
      6'd44:   table3 = {13'd4381, 8'd160};
      6'd45:   table3 = {13'd4434, 8'd168};
      6'd46:   table3 = {13'd4488, 8'd176};
      6'd47:   table3 = {13'd4541, 8'd184};
      6'd48:   table3 = {13'd4621, 8'd192};
      default: table3 = {13'd8191, 8'd208};
    endcase
  endfunction
  function [7:0] pulse_count(input enabled, input [12:0] mv);
    reg [5:0] below;
    reg [12:0] threshold;
    integer i;
    begin
      pulse_count = 8'd0;
      if (enabled) begin
        below = 6'd0;
        for (i = 5; i >= 0; i = i - 1) begin
          {threshold, pulse_count} = table3(below | 6'd1 << i);
          below[i] = mv > threshold;
        end
        {threshold, pulse_count} = table3(below + 6'd1);
      end
    end
  endfunction
  wire started;
  ds8187_timed_vfd_started osc_start (.pin(osc), .started(started));
  reg [10:0] cycle = 11'd0;
  always @(posedge osc) if (started) cycle <= cycle + 11'd1;
  assign pulse = cycle < {3'd0, pulse_count(vk, vd_mv)};
endmodule
module ds8187_timed_vfd_started (
    // verilator lint_off UNUSEDSIGNAL
    input  wire pin,
    // verilator lint_on UNUSEDSIGNAL
    output wire started
);
`ifdef __ICARUS__
  reg had_level = 1'b0;
  initial wait (^pin !== 1'bx) had_level <= 1'b1;
  assign started = had_level;
`else
  assign started = 1'b1;
`endif
endmodule

`default_nettype wire
`resetall
