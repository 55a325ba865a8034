`timescale 1ns / 1ps
`default_nettype none

// vfd_ca_controller keeps the limits of the CA3207 and CA3208, and changes grid and segments only
// while the gate is shut, whatever its inputs do. The figures are typed from the datasheet, in ns.
module proof_ca_controller #(
    parameter CHARACTERS = 14, CLK_HZ = 1_000_000, REFRESH_HZ = 500  // the controller's parameters
) (
    input wire                  step,  // the controller's inputs, free at every step
    input wire                  rst,
    input wire                  wr_en,
    input wire [           3:0] wr_slot,
    input wire [CHARACTERS-1:0] wr_data,
    input wire [           7:0] brightness
);
  wire seq_clk, sync, gate, clk, din, strobe;
  vfd_ca_controller #(.CHARACTERS(CHARACTERS), .CLK_HZ(CLK_HZ), .REFRESH_HZ(REFRESH_HZ)) controller (
      .clk(step), .rst(rst), .wr_en(wr_en), .wr_slot(wr_slot), .wr_data(wr_data), .brightness(brightness),
      .seq_clk(seq_clk), .seq_sync(sync), .seq_gate(gate), .seg_clk(clk), .seg_din(din), .seg_strobe(strobe)
  );

  proof_host #(
      .CLK_HZ(CLK_HZ), .BITS(CHARACTERS), .PERIOD(2233), .DATA_PERIOD(4465), .SETUP(500), .HOLD(500),
      .DARK_TO_LOAD(1500), .LOAD_TO_LIGHT(2600)
  ) host (step, rst, clk, din, strobe, !gate);

  reg was_seq_clk = 1'b0, was_sync = 1'b0, was_gate = 1'b1, was_clk = 1'b0;
  always @(posedge step) {was_seq_clk, was_sync, was_gate, was_clk} <= {seq_clk, sync, gate, clk};
  wire seq_rise = seq_clk && !was_seq_clk, sync_rise = sync && !was_sync;

  proof_gap #(CLK_HZ, 71429, 1) fcl (step, seq_rise, seq_rise);
  proof_gap #(CLK_HZ, 2000) tsw (step, sync_rise, !sync && was_sync);
  proof_gap #(CLK_HZ, 500) tsg_tcg (step, sync_rise || seq_rise, !gate);
  proof_gap #(CLK_HZ, 1500) tgi (step, !was_gate, sync_rise || seq_rise);
  proof_gap #(CLK_HZ, 800) tce (step, seq_clk != was_seq_clk, clk && !was_clk);
endmodule

`default_nettype wire
