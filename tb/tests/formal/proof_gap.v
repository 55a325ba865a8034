`timescale 1ns / 1ps
`default_nettype none

// Asserts that `to` never comes less than NS after `from`, even if the clock runs 1 % fast.
module proof_gap #(
    parameter [63:0] CLK_HZ = 1_000_000,  // step, Hz
    parameter [63:0] NS     = 0,          // the least gap; 0 for none
    parameter        NEXT   = 0           // 1: a `from` in the same cycle starts the next gap
) (
    // verilator lint_off UNUSEDSIGNAL
    input wire step,  // the system clock
    input wire from,  // high in a cycle that starts a gap
    input wire to     // high in a cycle that ends one
    // verilator lint_on UNUSEDSIGNAL
);
  localparam [63:0] CYCLES = (NS * CLK_HZ * 101 + 64'd99_999_999_999) / 64'd100_000_000_000;
  generate
    if (NS != 0) begin : check
      localparam BITS = $clog2(CYCLES + 1);
      localparam [63:0] REST = CYCLES - 1;
      reg [BITS-1:0] owed = 0;
      always @(posedge step) owed <= from ? REST[BITS-1:0] : owed == 0 ? owed : owed - 1'b1;
      always @* if (to) assert (owed == 0 && (NEXT || !from));
    end
  endgenerate
endmodule

`default_nettype wire
