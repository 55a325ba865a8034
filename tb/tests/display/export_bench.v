`timescale 1ns / 1ns
`default_nettype none

// Writes the texts of texts.hex through the exported module `tube`, each for 25 ms, and dumps the
// ports that the macro PINS lists to pins.vcd. The macro EXTRAS connects any further inputs.
module export_bench #(
    parameter PLACES = 1, TEXTS = 1, CLK_HZ = 250_000
);
  localparam ADDR_BITS = PLACES > 1 ? $clog2(PLACES) : 1;

  reg clk = 1'b0;
  always #(500_000_000 / CLK_HZ) clk <= !clk;

  reg wr_en = 1'b0;
  reg [ADDR_BITS-1:0] wr_addr = 0;
  reg [7:0] wr_char = 0, texts[0:PLACES*TEXTS-1];
  tube #(.CLK_HZ(CLK_HZ)) dut (
      .clk(clk), .rst(1'b0), .wr_en(wr_en), .wr_addr(wr_addr), .wr_char(wr_char), .brightness(8'd255)
      `EXTRAS
  );

  integer text, place;
  initial begin
    $readmemh("texts.hex", texts);
    $dumpfile("pins.vcd");
    $dumpvars(0, `PINS);
    for (text = 0; text < TEXTS; text = text + 1) begin
      for (place = 0; place < PLACES; place = place + 1)
        @(negedge clk) {wr_en, wr_addr, wr_char} = {1'b1, place[ADDR_BITS-1:0], texts[text*PLACES+place]};
      @(negedge clk) wr_en = 1'b0;
      #25_000_000;
    end
    $finish;
  end
endmodule

`default_nettype wire
