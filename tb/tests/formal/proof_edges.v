`timescale 1ns / 1ps
`default_nettype none

// What the pins did at this step of a proof.
module proof_edges #(
    parameter WIDTH = 1  // pins
) (
    input  wire             step,    // the proof's clock
    input  wire [WIDTH-1:0] pins,    // levels at this step
    output wire [WIDTH-1:0] rose,    // high: that pin rose; a first level is not an edge
    output wire [WIDTH-1:0] fell,    // high: that pin fell
    output wire             settled  // high: no pin moved, so the outputs are due
);
  reg             started = 1'b0;
  reg [WIDTH-1:0] was = {WIDTH{1'b0}};
  always @(posedge step) {started, was} <= {1'b1, pins};

  assign rose    = {WIDTH{started}} & pins & ~was;
  assign fell    = {WIDTH{started}} & was & ~pins;
  assign settled = rose == 0 && fell == 0;
endmodule

`default_nettype wire
