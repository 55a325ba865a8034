// verilator lint_off TIMESCALEMOD
`default_nettype none

// Counts tenths of a second on an IV-18 tube. The module iv18 is exported from iv18.tube.
module iv18_counter #(
    parameter        CLK_HZ   = 12_000_000,  // clk, Hz
    parameter        COUNT_HZ = 10,          // counts a second
    parameter [31:0] FIRST    = 32'h0        // the first count, a decimal digit in each 4 bits
) (
    input  wire clk,       // the board's oscillator
    output wire vfd_clk,   // to the MAX6921's CLK
    output wire vfd_din,   // to its DIN
    output wire vfd_load,  // to its LOAD
    output wire vfd_blank  // to its BLANK
);
  reg [31:0] cycles = 0, count = FIRST;
  reg [2:0] digit = 0;  // from the right; each cycle visits one
  wire [31:0] rest = count >> 4 * digit;
  wire tick = cycles == CLK_HZ / COUNT_HZ - 1, carry = rest[3:0] == 10;
  always @(posedge clk) begin
    {digit, cycles} <= {digit + 3'd1, tick ? 32'd0 : cycles + 32'd1};
    count <= count + {31'd0, tick} + (carry ? 32'd6 << 4 * digit : 32'd0);
  end

  wire [6:0] character = digit > 1 && rest == 0 ? 7'h20 : {3'h3, rest[3:0]};  // no leading zeros
  wire unused_frame;
  iv18 #(.CLK_HZ(CLK_HZ)) display (
      .clk(clk), .rst(1'b0), .wr_en(!carry), .wr_addr(4'd8 - {1'b0, digit}), .wr_char({digit == 1, character}),
      .brightness(8'd255), .frame(unused_frame),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );
endmodule

`default_nettype wire
