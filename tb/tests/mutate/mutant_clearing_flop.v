`default_nettype none

// As mutant_flop, for a Yosys $adff.
module mutant_clearing_flop #(
    parameter WIDTH = 1,
    parameter CLK_POLARITY = 1'b1,
    parameter ARST_POLARITY = 1'b1,
    parameter [WIDTH-1:0] ARST_VALUE = 0
) (
    input  wire             CLK,   // the edge of CLK_POLARITY stores
    input  wire             ARST,  // at ARST_POLARITY, it holds ARST_VALUE
    input  wire [WIDTH-1:0] D,     // next value
    output wire [WIDTH-1:0] Q      // stored value, 0 at first
);
  reg settled = 1'b0;
  always @(CLK) settled <= 1'b1;

  wire active = CLK == CLK_POLARITY, clearing = ARST == ARST_POLARITY;
  reg [WIDTH-1:0] stored = {WIDTH{1'b0}};
  always @(posedge active or posedge clearing)
    if (clearing) stored <= ARST_VALUE;
    else if (settled) stored <= D;
  assign Q = stored;
endmodule

`default_nettype wire
