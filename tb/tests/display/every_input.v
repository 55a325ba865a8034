// verilator lint_off TIMESCALEMOD
`default_nettype none

// Uses each input of a module exported with raw, dim and hold. It writes "012-45" with the first
// digit dimmed, and after 8 ms a row of eights that a hold keeps back.
module every_input (
    input  wire clk,  // 2 MHz
    output wire vfd_clk, vfd_din, vfd_load, vfd_blank
);
  reg [16:0] cycles = 0;
  always @(posedge clk) cycles <= cycles + 1'b1;
  wire [2:0] place = cycles[2:0];
  wire late = cycles > 16_000;
  wire unused_frame;
  tube #(.CLK_HZ(2_000_000)) display (
      .clk(clk), .rst(1'b0), .wr_en(1'b1), .wr_addr(place), .wr_char(late ? "8" : {5'd6, place}),
      .wr_raw(place == 3), .wr_segments(8'h40), .wr_dim(place == 0 ? 8'd127 : 8'd0), .hold(late),
      .brightness(8'd255), .frame(unused_frame),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );
endmodule

`default_nettype wire
