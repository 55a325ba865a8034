// verilator lint_off TIMESCALEMOD
`default_nettype none

// The shift register and transparent latch of the MAX6920, MAX6921, HV5812 and CS1089.
module vfd_shift_latch #(
    parameter WIDTH = 12  // stages
) (
    input  wire             clk,   // rising edge shifts
    input  wire             din,   // enters bit 0
    input  wire             load,  // high: the latch is transparent
    output wire             last,  // the register's last stage
    output wire [WIDTH-1:0] latch  // the first bit sent is the highest
);
  wire started;
  vfd_started clk_start (.pin(clk), .started(started));

  reg [WIDTH-1:0] shift = {WIDTH{1'b0}};
  always @(posedge clk) if (started) shift <= {shift[WIDTH-2:0], din};
  assign last = shift[WIDTH-1];

  // FPGAs have no safe latch cell: pass the register while load is high, and keep it at the fall.
  reg [WIDTH-1:0] held = {WIDTH{1'b0}};
  always @(negedge load) held <= shift;
  assign latch = load ? shift : held;
endmodule

`default_nettype wire
