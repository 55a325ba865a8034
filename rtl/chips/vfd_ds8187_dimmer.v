`timescale 1ns / 1ps
`default_nettype none

// The DS8187's analog dimming: a pulse at the start of every 2048 oscillator cycles.
module vfd_ds8187_dimmer (
    input  wire        osc,    // rising edge counts
    input  wire [12:0] vd_mv,  // VD pin, mV; acts at once
    output wire        pulse   // high for the step's pulse count
);
  wire started;
  vfd_started osc_start (.pin(osc), .started(started));

  reg [10:0] cycle = 11'd0;
  always @(posedge osc) if (started) cycle <= cycle + 11'd1;

  // Table III: each step's upper threshold and its pulse count.
  wire [7:0] pulse_count =
      vd_mv <= 13'd2392 ? 8'd13  :  // step 1
      vd_mv <= 13'd2425 ? 8'd14  :  // step 2
      vd_mv <= 13'd2455 ? 8'd15  :  // step 3
      vd_mv <= 13'd2478 ? 8'd16  :  // step 4
      vd_mv <= 13'd2511 ? 8'd17  :  // step 5
      vd_mv <= 13'd2539 ? 8'd18  :  // step 6
      vd_mv <= 13'd2569 ? 8'd19  :  // step 7
      vd_mv <= 13'd2597 ? 8'd20  :  // step 8
      vd_mv <= 13'd2622 ? 8'd21  :  // step 9
      vd_mv <= 13'd2650 ? 8'd22  :  // step 10
      vd_mv <= 13'd2692 ? 8'd23  :  // step 11
      vd_mv <= 13'd2744 ? 8'd24  :  // step 12
      vd_mv <= 13'd2785 ? 8'd26  :  // step 13
      vd_mv <= 13'd2822 ? 8'd28  :  // step 14
      vd_mv <= 13'd2860 ? 8'd30  :  // step 15
      vd_mv <= 13'd2898 ? 8'd32  :  // step 16
      vd_mv <= 13'd2941 ? 8'd34  :  // step 17
      vd_mv <= 13'd2983 ? 8'd36  :  // step 18
      vd_mv <= 13'd3027 ? 8'd38  :  // step 19
      vd_mv <= 13'd3076 ? 8'd40  :  // step 20
      vd_mv <= 13'd3118 ? 8'd42  :  // step 21
      vd_mv <= 13'd3155 ? 8'd44  :  // step 22
      vd_mv <= 13'd3204 ? 8'd46  :  // step 23
      vd_mv <= 13'd3263 ? 8'd48  :  // step 24
      vd_mv <= 13'd3323 ? 8'd52  :  // step 25
      vd_mv <= 13'd3385 ? 8'd56  :  // step 26
      vd_mv <= 13'd3444 ? 8'd60  :  // step 27
      vd_mv <= 13'd3501 ? 8'd64  :  // step 28
      vd_mv <= 13'd3551 ? 8'd68  :  // step 29
      vd_mv <= 13'd3594 ? 8'd72  :  // step 30
      vd_mv <= 13'd3631 ? 8'd76  :  // step 31
      vd_mv <= 13'd3673 ? 8'd80  :  // step 32
      vd_mv <= 13'd3719 ? 8'd84  :  // step 33
      vd_mv <= 13'd3766 ? 8'd88  :  // step 34
      vd_mv <= 13'd3831 ? 8'd92  :  // step 35
      vd_mv <= 13'd3914 ? 8'd96  :  // step 36
      vd_mv <= 13'd3980 ? 8'd104 :  // step 37
      vd_mv <= 13'd4043 ? 8'd112 :  // step 38
      vd_mv <= 13'd4106 ? 8'd120 :  // step 39
      vd_mv <= 13'd4170 ? 8'd128 :  // step 40
      vd_mv <= 13'd4231 ? 8'd136 :  // step 41
      vd_mv <= 13'd4286 ? 8'd144 :  // step 42
      vd_mv <= 13'd4333 ? 8'd152 :  // step 43
      vd_mv <= 13'd4381 ? 8'd160 :  // step 44
      vd_mv <= 13'd4434 ? 8'd168 :  // step 45
      vd_mv <= 13'd4488 ? 8'd176 :  // step 46
      vd_mv <= 13'd4541 ? 8'd184 :  // step 47
      vd_mv <= 13'd4621 ? 8'd192 :  // step 48
                          8'd208;   // step 49

  assign pulse = cycle < {3'd0, pulse_count};
endmodule

`default_nettype wire
