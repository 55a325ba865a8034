`timescale 1ns / 1ps
`default_nettype none

// A controller writes one word to a timed MAX6921, with a checker looking on.
module user_bench;
  localparam [19:0] WORD = 20'hA5C39;

  reg clk = 1'b0, rst = 1'b1;
  initial forever #500 clk = !clk;

  wire vfd_clk, din, load, blank, dout;
  wire [19:0] out;
  wire [31:0] violations;
  vfd_controller #(.CHIP("max6921"), .CLK_HZ(1_000_000), .REFRESH_HZ(500)) controller (
      .clk(clk), .rst(rst), .wr_en(1'b1), .wr_slot(1'b0), .wr_data(WORD), .brightness(8'd255),
      .vfd_clk(vfd_clk), .vfd_din(din), .vfd_load(load), .vfd_blank(blank)
  );
  max6921_timed chip (.clk(vfd_clk), .din(din), .load(load), .blank(blank), .dout(dout), .out(out));
  max6921_checker check (
      .clk(vfd_clk), .din(din), .load(load), .blank(blank), .dout(dout), .out(out), .violations(violations)
  );

  reg shown = 1'b0;
  initial wait (out === WORD) shown = 1'b1;

  initial begin
    #2_000 rst = 1'b0;
    #4_000_000 $display("shown %0d, violations %0d", shown, violations);
    $finish;
  end
endmodule

`default_nettype wire
