// Sends WORD ^ flip to a MAX6920 over and over. The serial clock is high for DIV cycles.
module sender #(
    parameter [7:0] DIV = 2,
    parameter [11:0] WORD = 12'hA5C
) (
    input  wire        clk,
    input  wire        rst_n,
    input  wire [11:0] flip,
    output reg         vfd_clk,
    output wire        vfd_din,
    output reg         vfd_load,
    output reg         vfd_blank,
    output reg  [ 4:0] step
);
  reg [ 7:0] cycles;
  reg [11:0] bits;
  assign vfd_din = bits[11];

  always @(posedge clk or negedge rst_n)
    if (!rst_n) begin
      {vfd_clk, vfd_load, step, cycles} <= 0;
      vfd_blank <= 1;
      bits <= WORD ^ flip;
    end else if (cycles < DIV - 1) begin
      cycles <= cycles + 1;
    end else begin
      cycles <= 0;
      step <= step + 1;
      vfd_clk <= step < 24 && !step[0];
      vfd_load <= step == 26;
      if (vfd_clk) bits <= bits << 1;
      if (step == 28) {vfd_blank, bits} <= {1'b0, WORD ^ flip};
    end
endmodule
