// verilator lint_off TIMESCALEMOD
`default_nettype none

// Any chip that a chip file can describe: a shift register, a latch and an enable. The settings are
// ports, so that vfdsim can run every chip file on one compiled model. They must stay constant.
// vfd_shift_driver is this module with parameters for them.
//
// For a chip with no latch or no enable, hold that pin at its level. With no clear, hold it at the other.
module vfd_any_driver (
    input  wire [ 4:0] last_stage,     // the number of outputs, less one
    input  wire        clock_level,    // 1: clk shifts as it rises; 0: as it falls
    input  wire        dout_level,     // 1: dout moves as clk rises; 0: as it falls
    input  wire        latch_level,    // the level of latch that takes the word
    input  wire        latch_on_edge,  // 1: only on reaching that level; 0: transparent while at it
    input  wire        enable_level,   // the level of enable at which the outputs show
    input  wire        clear_level,    // the level of clear that holds the shift register at 0
    input  wire        clk,            // shifts
    input  wire        din,            // serial data, the highest output first
    input  wire        latch,          // copies the shift register to the latch
    input  wire        enable,         // gates the outputs, and leaves the latch alone
    input  wire        clear,          // clears the shift register alone
    output wire        dout,           // the last stage
    output wire [31:0] out             // high: on; those above the last stage are no part of the chip
);
  wire clocked;
  vfd_started clk_start (.pin(clk), .started(clocked));

  // An edge sees the new level of clear. Icarus may handle the edge before `clearing` has followed,
  // so there the pin itself is read.
  wire clearing = clear == clear_level;
`ifdef __ICARUS__
`define VFD_CLEARING clear == clear_level
`else
`define VFD_CLEARING clearing
`endif

  // Each edge has a register of its own, and synthesis keeps the one that is used. A clock that came
  // through a gate would make an edge as that gate first settled.
  reg [31:0] on_rise = 32'd0, on_fall = 32'd0;
  always @(posedge clk or posedge clearing)
    if (`VFD_CLEARING) on_rise <= 32'd0;
    else if (clocked) on_rise <= {on_rise[30:0], din};
  always @(negedge clk or posedge clearing)
    if (`VFD_CLEARING) on_fall <= 32'd0;
    else if (clocked) on_fall <= {on_fall[30:0], din};
  wire [31:0] shift = clock_level ? on_rise : on_fall;
`undef VFD_CLEARING

  wire last = shift[last_stage];
  reg last_at_rise = 1'b0, last_at_fall = 1'b0;
  always @(posedge clk) last_at_rise <= last;
  always @(negedge clk) last_at_fall <= last;
  assign dout = dout_level == clock_level ? last : dout_level ? last_at_rise : last_at_fall;

  // FPGAs have no safe latch cell: a transparent latch passes the register, and keeps it as it closes.
  // This clock does come through a gate, but an edge at the start finds nothing to keep.
  wire taking = latch == latch_level;
  wire keep = taking == latch_on_edge;
  wire latched;
  vfd_started latch_start (.pin(keep), .started(latched));
  reg [31:0] held = 32'd0;
  always @(posedge keep) if (latched) held <= shift;

  wire [31:0] word = taking && !latch_on_edge ? shift : held;
  assign out = enable == enable_level ? word : 32'd0;
endmodule

`default_nettype wire
