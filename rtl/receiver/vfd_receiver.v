// verilator lint_off TIMESCALEMOD
`default_nettype none
`include "vfd_limits.vh"

// A driver chip, or a chain of them, as seen from one system clock. The four pins may change at any
// time. docs/reference/receiver.md has the times that they must keep.
module vfd_receiver #(
    parameter         CHIP  = "max6920",  // as for vfd_controller
    parameter integer CHAIN = 1           // chips in series
) (
    clk, vfd_clk, vfd_din, vfd_load, vfd_blank, out, latched
);
  localparam OUTPUTS = `VFD_CHIP_OUTPUTS(CHIP), STAGES = `VFD_CHIP_STAGES(CHIP);
  localparam STAGE_MAP = `VFD_CHIP_STAGE_MAP(CHIP), UNGATED = `VFD_CHIP_UNGATED(CHIP);
  localparam [0:0] DARK = `VFD_CHIP_DARK(CHIP), TRANSPARENT = `VFD_CHIP_TRANSPARENT(CHIP);

  input  wire                     clk;        // system clock
  input  wire                     vfd_clk;    // the chips' clk
  input  wire                     vfd_din;    // u0's din
  input  wire                     vfd_load;   // their load, strobe or stb
  input  wire                     vfd_blank;  // their blank, gren or blank_in, in its own polarity
  output wire [CHAIN*OUTPUTS-1:0] out;        // their outputs, as vfd_controller's wr_data
  output wire                     latched;    // high for a cycle after each latch

  // A first level is not an edge: each pin starts at the level from which no edge of its would count.
  localparam [3:0] START = {2'b10, !TRANSPARENT, DARK};
  (* ASYNC_REG = "TRUE" *) reg [3:0] vfd_pins_caught = START, vfd_pins_settled = START;
  always @(posedge clk) {vfd_pins_settled, vfd_pins_caught} <= {vfd_pins_caught, vfd_clk, vfd_din, vfd_load, vfd_blank};

  wire sclk, din, load, blank;
  assign {sclk, din, load, blank} = vfd_pins_settled;
  reg last_sclk = START[3], last_load = START[1], last_blank = START[0], taken = 1'b0;
  always @(posedge clk) begin
    {last_sclk, last_load, last_blank} <= {sclk, load, blank};
    taken <= load != last_load && load != TRANSPARENT;  // a transparent latch takes its word as it closes
  end
  assign latched = taken;

  genvar chip, n;
  generate
    if (!`VFD_CHIP_KNOWN(CHIP)) begin : bad_chip
      `VFD_CHIP_REFUSAL refused ();
    end else if (CHAIN < 1) begin : bad_chain
      vfd_CHAIN_must_be_at_least_1 refused ();
    end else if (CHAIN > 1 && !`VFD_CHIP_HAS_DOUT(CHIP)) begin : no_dout
      vfd_CHAIN_must_be_1_for_a_chip_with_no_dout refused ();
    end else begin : listen
      localparam BITS = CHAIN * STAGES;
      reg [BITS-1:0] shift = {BITS{1'b0}}, latch = {BITS{1'b0}};  // the newest bit lowest
      wire [BITS-1:0] shifted = sclk && !last_sclk ? {shift[BITS-2:0], din} : shift;
      wire unused = ^latch;  // a stage may have no output
      always @(posedge clk)
        if (!load) shift <= shifted;
        else if (TRANSPARENT) {shift, latch} <= {2{shifted}};
        else {shift, latch} <= {{BITS{1'b0}}, last_load ? latch : shift};

      for (chip = 0; chip < CHAIN; chip = chip + 1) begin : chips
        for (n = 0; n < OUTPUTS; n = n + 1) begin : outputs
          localparam STAGE = {26'd0, STAGE_MAP[6*n+:6]};
          assign out[chip*OUTPUTS+n] = latch[chip*STAGES+STAGE] && (UNGATED[n] || last_blank != DARK);
        end
      end
    end
  endgenerate
endmodule

`default_nettype wire
