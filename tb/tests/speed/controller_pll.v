// verilator lint_off TIMESCALEMOD
`default_nettype none

// The IV-18 example behind an iCE40's PLL, which makes 48 MHz from 12 MHz.
module controller_pll (
    input  wire clk,
    output wire vfd_clk,
    output wire vfd_din,
    output wire vfd_load,
    output wire vfd_blank
);
  wire fast;
  // verilator lint_off PINMISSING
  SB_PLL40_CORE #(.FEEDBACK_PATH("SIMPLE"), .DIVR(4'd0), .DIVF(7'd63), .DIVQ(3'd4), .FILTER_RANGE(3'd1))
      pll (.REFERENCECLK(clk), .PLLOUTCORE(fast), .RESETB(1'b1), .BYPASS(1'b0));
  // verilator lint_on PINMISSING
  iv18_counter #(.CLK_HZ(48_000_000)) counter (
      .clk(fast), .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );
endmodule

`default_nettype wire
