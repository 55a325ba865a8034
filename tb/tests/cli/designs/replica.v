// A MAX6920 as a user might write it. `fault` plants one: 1 shifts a 1 in, 2 ignores blank, 3 holds
// dout high, 4 calls $finish, and 5 loops for ever.
module replica (
    input  wire        clk,
    input  wire        din,
    input  wire        load,
    input  wire        blank,
    input  wire [ 2:0] fault,
    output wire        dout,
    output wire [11:0] out
);
  reg [11:0] stages = 0, held = 0;
  always @(posedge clk) stages <= {stages[10:0], din || fault == 1};
  /* verilator lint_off LATCH */
  always @* if (load) held = stages;
  /* verilator lint_on LATCH */
  always @(posedge clk) if (fault == 4) $finish;
  always @(posedge clk) while (fault == 5) $write("");
  assign dout = stages[11] || fault == 3;
  assign out  = blank && fault != 2 ? 12'd0 : held;
endmodule
