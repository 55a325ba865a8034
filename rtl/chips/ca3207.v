// verilator lint_off TIMESCALEMOD
`default_nettype none

// RCA CA3207: sequencer that turns on one of 14 grids at a time.
module ca3207 (
    input  wire        clk,    // rising edge steps to the next output
    input  wire        sync,   // rising edge selects out[1], and wins over clk
    input  wire        gate1,  // high: outputs low while the counter goes on
    input  wire        gate2,  // the same
    output wire [14:1] out     // high: grid on
);
  wire started;
  vfd_started clk_start (.pin(clk), .started(started));

  // No flop takes two edges, so sync asks for a reset, and the counter reads as 0 until the next
  // clock has served it. A new request differs from the last one served and also from the present
  // one, which a clock at the same instant is serving: hence two bits.
  reg  [1:0] request = 2'd0;
  reg  [1:0] served = 2'd0;
  always @(posedge sync) request <= request ^ ((request ^ served) == 2'b01 ? 2'b10 : 2'b01);

  reg  [6:0] stages = 7'd0;
  wire [6:0] johnson = request == served ? stages : 7'd0;
  always @(posedge clk)
    if (started) begin
      stages <= {johnson[5:0], ~johnson[6]};
      served <= request;
    end

  // A run of seven ones goes round the true and inverted stages; the output at its front is on.
  wire [13:0] ring = {~johnson, johnson};
  assign out = gate1 || gate2 ? 14'd0 : {ring[12:0], ring[13]} & ~ring;
endmodule

`default_nettype wire
