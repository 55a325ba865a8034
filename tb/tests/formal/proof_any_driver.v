`timescale 1ns / 1ps
`default_nettype none

// The model of chip files does what a file says, for every file: the solver chooses the settings too.
module proof_any_driver (
    input wire        step,      // the proof's clock
    input wire [10:0] choice,    // the settings, read at the first step
    input wire        clk,       // the chip's pins, free at every step
    input wire        din,
    input wire        latch,
    input wire        enable,
    input wire        clear
);
  reg         chosen = 1'b0;
  reg  [10:0] kept = 0;
  wire [10:0] settings = chosen ? kept : choice;
  always @(posedge step) {chosen, kept} <= {1'b1, settings};

  wire [4:0] last_stage;
  wire clock_level, dout_level, latch_level, latch_on_edge, enable_level, clear_level;
  assign {last_stage, clock_level, dout_level, latch_level, latch_on_edge, enable_level, clear_level} = settings;

  wire        dout;
  wire [31:0] out;
  vfd_any_driver chip (
      .last_stage(last_stage), .clock_level(clock_level), .dout_level(dout_level), .latch_level(latch_level),
      .latch_on_edge(latch_on_edge), .enable_level(enable_level), .clear_level(clear_level),
      .clk(clk), .din(din), .latch(latch), .enable(enable), .clear(clear), .dout(dout), .out(out)
  );

  wire [2:0] rose, fell;
  wire settled;
  proof_edges #(.WIDTH(3)) edges (.step(step), .pins({clear, latch, clk}), .rose(rose), .fell(fell), .settled(settled));
  wire unused = rose[2] | fell[2];
  wire shifts = clock_level ? rose[0] : fell[0];
  wire latch_edge = latch_level ? rose[1] : fell[1];
  wire dout_edge = dout_level ? rose[0] : fell[0];

  // Bit 0 is the newest bit sent. An edge takes the old contents, and a transparent latch the new.
  reg  [31:0] sent = 0;
  reg  [31:0] latched = 0;
  reg         half_cycle_late = 1'b0;
  wire [31:0] sent_now = clear == clear_level ? 0 : shifts ? sent << 1 | {31'd0, din} : sent;
  always @(posedge step) begin
    sent <= sent_now;
    if (latch_on_edge && latch_edge) latched <= sent;
    if (!latch_on_edge && latch == latch_level) latched <= sent_now;
    if (dout_edge) half_cycle_late <= sent[last_stage];
  end

  wire [31:0] expected = enable == enable_level ? latched : 0;
  always @* if (settled) assert (out == expected && dout == (dout_level == clock_level ? sent[last_stage] : half_cycle_late));
endmodule

`default_nettype wire
