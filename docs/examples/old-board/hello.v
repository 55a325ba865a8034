// verilator lint_off TIMESCALEMOD
`default_nettype none

// Writes a greeting to the module `board`, which is exported from a learnt tube file.
module hello (
    input  wire clk,       // 12 MHz
    output wire vfd_clk,   // to the MAX6921's CLK
    output wire vfd_din,   // to its DIN
    output wire vfd_load,  // to its LOAD
    output wire vfd_blank  // to its BLANK
);
  localparam [47:0] TEXT = "HELP 5";
  reg [2:0] place = 0;
  always @(posedge clk) place <= place == 5 ? 3'd0 : place + 3'd1;

  wire unused_frame;
  board #(.CLK_HZ(12_000_000)) display (
      .clk(clk), .rst(1'b0), .wr_en(1'b1), .wr_addr(place), .wr_char(TEXT[47-8*place-:8]),
      .brightness(8'd255), .frame(unused_frame),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );
endmodule

`default_nettype wire
