`default_nettype none

// Stands in for a Yosys $dff in a netlist of mutants. There a clock comes through the logic that
// selects a fault, and Verilator would take its first settling for an edge.
module mutant_flop #(
    parameter WIDTH = 1,
    parameter CLK_POLARITY = 1'b1
) (
    input  wire             CLK,  // the edge of CLK_POLARITY stores
    input  wire [WIDTH-1:0] D,    // next value
    output wire [WIDTH-1:0] Q     // stored value, 0 at first
);
  // An `always` on any change runs once at the start, together with that false edge.
  reg settled = 1'b0;
  always @(CLK) settled <= 1'b1;

  wire active = CLK == CLK_POLARITY;
  reg [WIDTH-1:0] stored = {WIDTH{1'b0}};
  always @(posedge active) if (settled) stored <= D;
  assign Q = stored;
endmodule

`default_nettype wire
