`timescale 1ns / 1ns
`default_nettype none

// Plays what receiver_stimulus.c printed, from standard input, and compares the receiver with the C model.
// A tick is 2 ns and a cycle is 8 ticks. The pins change on ticks, and clk rises between two.
// verilator lint_off BLKSEQ
module receiver_bench #(
    parameter CHIP = "max6920", CHAIN = 1, OUTPUTS = 12
);
  localparam STDIN = 32'h8000_0000, WIDTH = CHAIN * OUTPUTS;

  reg clk = 1'b0;
  always begin
    #7 clk = 1'b0;
    #8 clk = 1'b1;
    #1;
  end

  reg [3:0] pins;
  wire [WIDTH-1:0] out;
  wire latched;
  vfd_receiver #(.CHIP(CHIP), .CHAIN(CHAIN)) receiver (
      .clk(clk), .vfd_clk(pins[3]), .vfd_din(pins[2]), .vfd_load(pins[1]), .vfd_blank(pins[0]),
      .out(out), .latched(latched)
  );

  // What one edge samples must show two edges later, and no sooner.
  reg [WIDTH+32:0] sampled = 0, caught = 0, settled = 0, due = 0;  // {known, latches, out}
  integer latches = 0, compared = 0, lit = 0;
  always @(posedge clk) {due, settled, caught, sampled} = {settled, caught, sampled, {WIDTH + 33{1'b0}}};
  always @(negedge clk) begin
    latches = latches + {31'd0, latched};
    if (due[WIDTH+32]) begin
      if ({latches, out} !== due[WIDTH+31:0]) begin
        $display("FAIL at %0d ns: %0d latches and %h, not %0d and %h", $time, latches, out, due[WIDTH+:32], due[WIDTH-1:0]);
        $finish;
      end
      compared = compared + 1;
      if (out != 0) lit = lit + 1;
    end
  end

  reg [63:0] tick;
  reg [7:0] kind;
  reg [31:0] number;
  reg [WIDTH-1:0] word;
  initial begin
    while ($fscanf(STDIN, "%d %c %h %b", tick, kind, number, word) == 4) begin
      if (2 * tick > $time) #(2 * tick - $time);
      if (kind == "P") pins = number[3:0];
      else sampled = {1'b1, number, word};
    end
    if (compared < 1000 || lit < 200 || latches < 20) $display("FAIL too little was compared");
    else $display("PASS %0d cycles compared", compared);
    $finish;
  end
endmodule

`default_nettype wire
