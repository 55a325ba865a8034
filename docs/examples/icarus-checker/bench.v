`timescale 1ns / 1ps
`default_nettype none

// The design drives a timed HV5812, and the checker watches the pins between them.
module bench #(
    parameter HALF = 8  // as in sender
);
  localparam [20:1] WORD = 20'hA5C3F;

  reg clk = 0, rst = 1;
  initial forever #10 clk = !clk;

  wire vfd_clk, vfd_din, vfd_strobe, dout;
  wire [20:1] out;
  wire [31:0] violations;

  sender #(.HALF(HALF)) design_under_test (
      .clk(clk), .rst(rst), .word(WORD), .vfd_clk(vfd_clk), .vfd_din(vfd_din), .vfd_strobe(vfd_strobe)
  );
  hv5812_timed chip (
      .clk(vfd_clk), .din(vfd_din), .strobe(vfd_strobe), .blank(1'b0), .dout(dout), .out(out)
  );
  hv5812_checker #(.STRICT(1), .MESSAGES(1)) check (
      .clk(vfd_clk), .din(vfd_din), .strobe(vfd_strobe), .blank(1'b0), .dout(dout), .out(out),
      .violations(violations)
  );

  initial begin
    #100 rst = 0;
    #20000;
    if (violations != 0 || out !== WORD) $fatal(1, "%0d violations, out = %h", violations, out);
    $display("PASS: %0d violations, out = %h", violations, out);
    $finish;
  end
endmodule

`default_nettype wire
