// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
`timescale 1ps / 1ps
`default_nettype none
`include "vfd_limits.vh"

// The CS1089 with its datasheet's delays, for simulation only. See docs/reference/checkers.md.
module cs1089_timed #(
    parameter CORNER = "typ"          // "min", "typ" or "max"
) (
    input  wire clk,
    input  wire din,
    input  wire stb,
    input  wire gren,
    output wire dout,
    output wire [29:1] an,
    output wire [3:1] grid
);
  // verilator lint_off UNUSEDSIGNAL
  wire [35:0] delayed;
  // verilator lint_on UNUSEDSIGNAL
  wire [35:0] ideal;
  cs1089_timed_model model (
      .clk(clk), .din(din), .stb(stb), .gren(`VFD_LOW_IF_OPEN(gren)),
      .dout(ideal[34]), .an(ideal[28:0]), .grid(ideal[31:29])
  );
  assign ideal[33:32] = 0;
  assign ideal[35] = 0;

  vfd_delay #(
      .CORNER(CORNER),
      .PATH_COUNT(`VFD_CS1089_PATH_COUNT), .PATHS(`VFD_CS1089_PATHS)
  ) paths (
      .inputs({2'd0, `VFD_LOW_IF_OPEN(gren), stb, din, clk}),
      .ideal(ideal), .delayed(delayed)
  );
  assign dout = delayed[34];
  assign an = delayed[28:0];
  assign grid = delayed[31:29];
endmodule

// A copy of rtl/chips/cs1089.v, under names that no module of yours can take over.
// verilator lint_off DECLFILENAME
module cs1089_timed_model (
    input  wire        clk,
    input  wire        din,
    input  wire        stb,
    input  wire        gren,
    output wire        dout,
    output wire [29:1] an,
    output wire [ 3:1] grid
);
  wire        last;
  wire [31:0] latch;
  cs1089_timed_vfd_shift_latch #(.WIDTH(32)) core (.clk(clk), .din(din), .load(stb), .last(last), .latch(latch));
  reg last_at_fall = 1'b0;
  always @(negedge clk) last_at_fall <= last;
  assign dout = last_at_fall;
  wire [3:1] g;
  assign {an[1],  an[2],  an[3],  an[4],  an[5],  an[6],  an[7],  an[8],
          an[16], an[15], an[14], an[13], an[12], an[11], an[10], an[9],
          an[23], an[22], an[21], an[20], an[19], an[18], an[17], g[3],
          an[24], an[25], an[26], an[27], an[28], an[29], g[1],   g[2]} = latch;
`ifdef __ICARUS__
  assign grid = gren && gren !== 1'bz ? g : 3'd0;
`else
  assign grid = gren ? g : 3'd0;
`endif
endmodule
module cs1089_timed_vfd_shift_latch #(
    parameter WIDTH = 12
) (
    input  wire             clk,
    input  wire             din,
    input  wire             load,
    output wire             last,
    output wire [WIDTH-1:0] latch
);
  wire started;
  cs1089_timed_vfd_started clk_start (.pin(clk), .started(started));
  reg [WIDTH-1:0] shift = {WIDTH{1'b0}};
  always @(posedge clk) if (started) shift <= {shift[WIDTH-2:0], din};
  assign last = shift[WIDTH-1];
  reg [WIDTH-1:0] held = {WIDTH{1'b0}};
  always @(negedge load) held <= shift;
  assign latch = load ? shift : held;
endmodule
module cs1089_timed_vfd_started (
    // verilator lint_off UNUSEDSIGNAL
    input  wire pin,
    // verilator lint_on UNUSEDSIGNAL
    output wire started
);
`ifdef __ICARUS__
  reg had_level = 1'b0;
  initial wait (^pin !== 1'bx) had_level <= 1'b1;
  assign started = had_level;
`else
  assign started = 1'b1;
`endif
endmodule

`default_nettype wire
`resetall
