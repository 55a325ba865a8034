`timescale 1ns / 1ns
`default_nettype none

// Writes "Bus!" over Wishbone to the exported module `tube`, with all the other bits of the lower three
// bytes set. Prints what it reads back, and dumps the chip's pins to pins.vcd.
module bus_bench;
  reg clk = 1'b0;
  always #2000 clk <= !clk;

  reg cyc = 1'b0, we = 1'b0;
  reg [11:2] address = 0;
  reg [31:0] data = 0;
  wire [31:0] answer;
  wire ack, vfd_clk, vfd_din, vfd_load, vfd_blank;
  tube #(.CLK_HZ(250_000)) dut (
      .clk(clk), .rst(1'b0), .wb_cyc_i(cyc), .wb_stb_i(cyc), .wb_we_i(we), .wb_adr_i(address), .wb_sel_i(4'hf),
      .wb_dat_i(data), .wb_dat_o(answer), .wb_ack_o(ack),
      .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_load(vfd_load), .vfd_blank(vfd_blank)
  );

  task access(input write, input [11:2] to, input [31:0] value);
    begin
      @(negedge clk) {cyc, we, address, data} = {1'b1, write, to, value};
      @(posedge ack) @(negedge clk) if (!write) $display("read %h", answer);
      @(negedge clk) cyc = 1'b0;
    end
  endtask

  localparam [31:0] TEXT = "Bus!";
  integer n;
  initial begin
    $dumpfile("pins.vcd");
    $dumpvars(0, vfd_clk, vfd_din, vfd_load, vfd_blank);
    for (n = 0; n < 4; n = n + 1) access(1'b1, 10'h200 + n[9:0], {24'h00ffff, TEXT[24-8*n+:8]});
    access(1'b0, 10'h000, 0);
    access(1'b0, 10'h200, 0);
    #25_000_000 $finish;
  end
endmodule

`default_nettype wire
