// verilator lint_off TIMESCALEMOD
`default_nettype none

// Scrolls a message along the lower line of a 20x2 tube, under a title. The module till is exported
// from till.tube, and its first comment says that code 1 is the heart.
module scroller #(
    parameter CLK_HZ  = 12_000_000,  // clk, Hz
    parameter STEP_HZ = 5            // cells that the message moves in a second
) (
    input  wire clk,       // the board's oscillator
    output wire vfd_clk,   // to every HV5812's CLOCK
    output wire vfd_din,   // to the first one's DATA IN
    output wire vfd_load,  // to every STROBE
    output wire vfd_blank  // to every BLANKING
);
  localparam [8*20-1:0] TITLE = {"  vfdsim ", 8'd1, " dots     "};
  localparam [8*64-1:0] MESSAGE = "Hello from an FPGA! Forty cells of 5x7 dots, on four HV5812s.   ";

  reg [31:0] cycles = 0;
  reg [5:0] first = 0;  // the character of the message that is leftmost
  reg [5:0] place = 0;  // each cycle writes one
  wire step = cycles == CLK_HZ / STEP_HZ - 1;
  always @(posedge clk) begin
    cycles <= step ? 32'd0 : cycles + 32'd1;
    first <= first + {5'd0, step};
    place <= place == 39 ? 6'd0 : place + 6'd1;
  end

  // A string's first character is its highest byte.
  wire [5:0] in_title = 6'd19 - place, in_message = ~(first + place - 6'd20);
  wire [7:0] character = place < 20 ? TITLE[8*in_title+:8] : MESSAGE[8*in_message+:8];
  wire unused_frame;
  till #(.CLK_HZ(CLK_HZ)) display (
      .clk(clk), .rst(1'b0), .wr_en(1'b1), .wr_addr(place), .wr_char(character),
      .brightness(8'd255), .frame(unused_frame),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );
endmodule

`default_nettype wire
