// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// Any chip that vfd_controller drives, as a timed model with a checker on its pins.
module controller_part #(
    parameter CHIP = "max6920",
    parameter CORNER = "max",
    // verilator lint_off UNUSEDPARAM
    parameter VCC_MV = 5000,
    // verilator lint_on UNUSEDPARAM
    parameter CHAINED = 0,
    parameter OUTPUTS = `VFD_CHIP_OUTPUTS(CHIP)
) (
    input  wire               clk,
    input  wire               din,
    input  wire               load,       // the latch pin, whatever its name
    input  wire               blank,      // the blanking pin, in its own polarity
    output wire               dout,       // 0 if the part has none
    output wire [OUTPUTS-1:0] out,        // its drivers in order
    output wire [       31:0] violations  // the checker's count
);
  generate
    if (`VFD_CHIP_IS(CHIP, "max6920")) begin : part
      max6920_timed #(.CORNER(CORNER), .VCC_MV(VCC_MV)) chip (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .dout(dout), .out(out[11:0])
      );
      max6920_checker #(.CHAINED(CHAINED), .VCC_MV(VCC_MV)) check (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .dout(dout), .out(out[11:0]), .violations(violations)
      );
    end else if (`VFD_CHIP_IS(CHIP, "max6921")) begin : part
      max6921_timed #(.CORNER(CORNER), .VCC_MV(VCC_MV)) chip (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .dout(dout), .out(out[19:0])
      );
      max6921_checker #(.CHAINED(CHAINED), .VCC_MV(VCC_MV)) check (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .dout(dout), .out(out[19:0]), .violations(violations)
      );
    end else if (`VFD_CHIP_IS(CHIP, "max6931")) begin : part
      max6931_timed #(.CORNER(CORNER), .VCC_MV(VCC_MV)) chip (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .out(out[19:0])
      );
      max6931_checker #(.CHAINED(CHAINED), .VCC_MV(VCC_MV)) check (
          .clk(clk), .din(din), .load(load), .blank(blank),
          .out(out[19:0]), .violations(violations)
      );
      assign dout = 1'b0;
    end else if (`VFD_CHIP_IS(CHIP, "hv5812")) begin : part
      hv5812_timed #(.CORNER(CORNER)) chip (
          .clk(clk), .din(din), .strobe(load), .blank(blank),
          .dout(dout), .out(out[19:0])
      );
      hv5812_checker #(.CHAINED(CHAINED)) check (
          .clk(clk), .din(din), .strobe(load), .blank(blank),
          .dout(dout), .out(out[19:0]), .violations(violations)
      );
    end else if (`VFD_CHIP_IS(CHIP, "cs1089")) begin : part
      cs1089_timed #(.CORNER(CORNER)) chip (
          .clk(clk), .din(din), .stb(load), .gren(blank),
          .dout(dout), .an(out[28:0]), .grid(out[31:29])
      );
      cs1089_checker #(.CHAINED(CHAINED)) check (
          .clk(clk), .din(din), .stb(load), .gren(blank),
          .dout(dout), .an(out[28:0]), .grid(out[31:29]), .violations(violations)
      );
    end else if (`VFD_CHIP_IS(CHIP, "ds8187")) begin : part
      wire pwm_out;
      ds8187_timed #(.CORNER(CORNER)) chip (
          .clk(clk), .din(din), .load(load), .vk(1'd0), .blank_in(blank), .osc(1'd0), .vd_mv(13'd0),
          .dout(dout), .pwm_out(pwm_out), .out(out[32:0])
      );
      ds8187_checker #(.CHAINED(CHAINED)) check (
          .clk(clk), .din(din), .load(load), .vk(1'd0), .blank_in(blank), .osc(1'd0), .vd_mv(13'd0),
          .dout(dout), .pwm_out(pwm_out), .out(out[32:0]), .violations(violations)
      );
    end else begin : part
      `VFD_CHIP_REFUSAL refused ();
    end
  endgenerate
endmodule

`default_nettype wire
