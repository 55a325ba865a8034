`timescale 1ns / 1ps
`default_nettype none

// A self-checking bench as one is written without vfdsim: it plays the stimulus, and compares the
// outputs with a behavioural model after every event. With LIMITS it checks the input limits too,
// as the lockstep does.
module icarus_bench #(
    parameter EVENTS = 1000,
    parameter LIMITS = 0
);
  reg [3:0] events[0:EVENTS-1];
  reg clk, din, load, blank;
  wire dout;
  wire [19:0] out;
  wire [31:0] violations;
  max6921 dut (.clk(clk), .din(din), .load(load), .blank(blank), .dout(dout), .out(out));

  generate
    if (LIMITS != 0) begin : limits
      max6921_checker check (.clk(clk), .din(din), .load(load), .blank(blank), .dout(1'bz),
                             .out(20'bz), .violations(violations));
    end else begin : no_limits
      assign violations = 0;
    end
  endgenerate

  reg [19:0] shift = 0, latch = 0;
  integer i, errors = 0;
  initial begin
    $readmemh("stimulus.hex", events);
    for (i = 0; i < EVENTS; i = i + 1) begin
      if (events[i][0] && clk === 1'b0) shift = {shift[18:0], events[i][1]};
      {blank, load, din, clk} = events[i];
      if (load) latch = shift;
      #250;
      if (out !== (blank ? 20'd0 : latch) || dout !== shift[19]) errors = errors + 1;
    end
    $display("errors: %0d", errors + violations);
    $finish;
  end
endmodule

`default_nettype wire
