`timescale 1ns / 1ps
`default_nettype none

// A decimal counter on an IV-18 tube, through a MAX6921 at 3.3 V.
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
  function [31:0] plus_one(input [31:0] digits);
    integer i;
    reg carry;
    begin
      plus_one = digits;
      carry = 1'b1;
      for (i = 0; i < 32; i = i + 4) begin
        if (carry) plus_one[i+:4] = digits[i+:4] == 9 ? 4'd0 : digits[i+:4] + 4'd1;
        carry = carry && digits[i+:4] == 9;
      end
    end
  endfunction

  function [6:0] font(input [3:0] digit);
    case (digit)  // gfedcba
      0: font = 7'b0111111;
      1: font = 7'b0000110;
      2: font = 7'b1011011;
      3: font = 7'b1001111;
      4: font = 7'b1100110;
      5: font = 7'b1101101;
      6: font = 7'b1111101;
      7: font = 7'b0000111;
      8: font = 7'b1111111;
      default: font = 7'b1101111;
    endcase
  endfunction

  reg [31:0] cycles = 0;
  reg [31:0] count = FIRST;
  wire tick = cycles == CLK_HZ / COUNT_HZ - 1;
  always @(posedge clk) begin
    cycles <= tick ? 0 : cycles + 1;
    if (tick) count <= plus_one(count);
  end

  // One slot is written in every cycle. Slots 0 to 7 are the digits from the right, without leading
  // zeros. Slot 8 is the tube's sign position, whose dot is on at odd counts.
  reg [3:0] slot = 0;
  always @(posedge clk) slot <= slot == 8 ? 4'd0 : slot + 4'd1;
  wire [31:0] digits = count >> 4 * slot;
  wire [6:0] segments = slot == 0 || digits != 0 ? font(digits[3:0]) : 7'd0;
  wire dot = slot == 8 && count[0];
  wire [8:0] grids = 9'd1 << slot;

  vfd_controller #(.CHIP("max6921"), .VCC_MV(3300), .CLK_HZ(CLK_HZ), .SLOTS(9), .REFRESH_HZ(200)) display (
      .clk(clk), .rst(1'b0),
      .wr_en(1'b1), .wr_slot(slot), .wr_data({3'd0, grids, dot, segments}), .brightness(8'd255),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );
endmodule

`default_nettype wire
