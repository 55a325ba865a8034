// verilator lint_off TIMESCALEMOD
`default_nettype none

// Receives 8N1, and reads each bit in its middle.
module uart_rx #(
    parameter BIT_CYCLES = 208  // of clk; at most 256
) (
    input  wire       clk,
    input  wire       rx,            // high when idle, and already in step with clk
    output reg        received = 0,  // high for a cycle
    output reg  [7:0] data = 0       // valid then
);
  localparam [3:0] IDLE = 0, STOP = 10;
  reg [3:0] position = IDLE;  // 1 is the start bit
  reg [7:0] left = 0;  // cycles until the middle of the bit

  always @(posedge clk) begin
    received <= 0;
    left <= left - 8'd1;
    if (position == IDLE) begin
      if (!rx) {position, left} <= {4'd1, BIT_CYCLES[8:1]};
    end else if (left == 0) begin
      {position, left} <= {position + 4'd1, BIT_CYCLES[7:0] - 8'd1};
      if (position == STOP) {position, received} <= {IDLE, rx};
      else data <= {rx, data[7:1]};
    end
  end
endmodule

`default_nettype wire
