// verilator lint_off TIMESCALEMOD
`default_nettype none

// A clock on four digits. A line such as "12:34" on the UART sets it, and the button adds a minute.
// The module digits is exported from digits.tube.
module pll_clock #(
    parameter DIVQ      = 5,      // the PLL makes 768 MHz / 2 ** DIVQ, which must be CLK_HZ
    parameter MINUTE_MS = 60_000  // less makes a short simulation
) (
    input  wire crystal,   // 12 MHz
    input  wire rx,        // 115200 bit/s, 8N1
    input  wire button_n,  // low while it is pressed
    output wire vfd_clk,   // to the MAX6920's CLK
    output wire vfd_din,   // to its DIN
    output wire vfd_load,  // to its LOAD
    output wire vfd_blank  // to its BLANK
);
  localparam CLK_HZ = 24_000_000, MS_CYCLES = CLK_HZ / 1000;

  wire clk, locked;
  // verilator lint_off PINMISSING
  SB_PLL40_CORE #(.FEEDBACK_PATH("SIMPLE"), .DIVR(4'd0), .DIVF(7'd63), .DIVQ(DIVQ[2:0]), .FILTER_RANGE(3'd1)) pll (
      .REFERENCECLK(crystal), .RESETB(1'b1), .BYPASS(1'b0), .PLLOUTGLOBAL(clk), .LOCK(locked)
  );
  // verilator lint_on PINMISSING

  // Each input comes through two flops, since it may change at any time.
  reg [1:0] ready = 0, line = 2'b11, down = 0;
  always @(posedge clk) {ready, line, down} <= {ready[0], locked, line[0], rx, down[0], !button_n};

  wire received;
  wire [7:0] character;
  uart_rx #(.BIT_CYCLES(CLK_HZ / 115_200)) uart (.clk(clk), .rx(line[1]), .received(received), .data(character));

  // The button has a new level once it has kept it for 2 ** 16 cycles, which is 2.7 ms.
  reg [15:0] steady = 0;
  reg held = 0;
  always @(posedge clk) begin
    steady <= down[1] == held ? 16'd0 : steady + 16'd1;
    if (&steady) held <= down[1];
  end
  wire pressed = &steady && down[1] && !held;

  // These hold a decimal digit in each 4 bits. `typed` has the last four that were received.
  reg [15:0] now = 0, typed = 0;
  reg [14:0] cycles = 0;
  reg [15:0] ms = 0;
  wire ms_ends = cycles == MS_CYCLES[14:0] - 15'd1, minute_ends = ms_ends && ms == MINUTE_MS[15:0] - 16'd1;
  always @(posedge clk) begin
    cycles <= ms_ends ? 15'd0 : cycles + 15'd1;
    if (ms_ends) ms <= ms + 16'd1;
    if (received && character >= "0" && character <= "9") typed <= {typed[11:0], character[3:0]};

    if (received && character == "\n") begin
      {now, ms} <= {typed, 16'd0};
    end else if (pressed || minute_ends) begin
      ms <= 0;
      if (now[3:0] != 9) now[3:0] <= now[3:0] + 4'd1;
      else if (now[7:4] != 5) now[7:0] <= {now[7:4] + 4'd1, 4'd0};
      else if (now[15:8] == 8'h23) now <= 0;
      else if (now[11:8] != 9) now[11:0] <= {now[11:8] + 4'd1, 8'd0};
      else now <= {now[15:12] + 4'd1, 12'd0};
    end
  end

  wire [1:0] place = cycles[1:0];  // from the left; each cycle writes one
  wire unused_frame;
  digits #(.CLK_HZ(CLK_HZ), .REFRESH_HZ(500)) display (
      .clk(clk), .rst(!ready[1]), .wr_en(1'b1), .wr_addr(place), .wr_char({place == 1, 3'h3, now[{~place, 2'd0}+:4]}),
      .brightness(8'd255), .frame(unused_frame),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );
endmodule

`default_nettype wire
