// verilator lint_off TIMESCALEMOD
`default_nettype none

// The DS8187's shift register and latch: a rising load latches the word and clears the register.
//
// Autoload wires dout to load, so load may be a pulse of a few nanoseconds that starts while the
// register is still settling. Load therefore clears nothing and captures no data: it flips one flop.
// From then on the stages stand in for the latch and the register reads as 0, until the next clock
// makes both true. See docs/reference/chip-models.md.
module vfd_ds8187_register (
    input  wire        clk,   // rising edge shifts, while load is low
    input  wire        din,   // enters position 33
    input  wire        load,  // rising edge latches and clears
    output wire        dout,  // position 0; free of glitches
    output wire [33:1] latch  // positions 33..1 at the last load
);
  wire started;
  vfd_started clk_start (.pin(clk), .started(started));

  reg  request = 1'b0;
  reg  served = 1'b0;
  wire loaded = request != served;  // load has risen since the last shift
  reg  reloaded = 1'b0;  // and again, which latched the cleared register
  always @(posedge load) begin
    request  <= !served;
    reloaded <= loaded;
  end

  reg  [33:1] stages = 33'd0;
  reg  [33:1] held = 33'd0;
  wire [33:1] register = loaded ? 33'd0 : stages;
  assign latch = !loaded ? held : reloaded ? 33'd0 : stages;

  // Position 0 has a flop for each value of request, and the idle one is 0. Gating a single flop
  // with `loaded` could glitch at the next clock, when both change, and autoload would latch again.
  reg [1:0] position0 = 2'd0;
  assign dout = position0[request];

  always @(posedge clk)
    if (started && !load) begin
      stages    <= {din, register[33:2]};
      position0 <= {request, !request} & {2{register[1]}};
      held      <= latch;
      served    <= request;
    end
endmodule

`default_nettype wire
