// verilator lint_off TIMESCALEMOD
`default_nettype none

// The DS8187's analog dimming: a pulse at the start of every 2048 oscillator cycles.
module vfd_ds8187_dimmer (
    input  wire        osc,    // rising edge counts, whatever vk is
    input  wire        vk,     // low: no pulse
    input  wire [12:0] vd_mv,  // VD pin, mV; acts at once
    output wire        pulse   // high for the step's pulse count
);
  // Table III: a step's upper threshold in mV, and its pulse count.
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

  // A binary search for the highest threshold below mv takes 6 comparators in place of 48.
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
  vfd_started osc_start (.pin(osc), .started(started));

  reg [10:0] cycle = 11'd0;
  always @(posedge osc) if (started) cycle <= cycle + 11'd1;

  assign pulse = cycle < {3'd0, pulse_count(vk, vd_mv)};
endmodule

`default_nettype wire
