`timescale 1ps / 1ps
`include "vfd_limits.vh"

// Changes of one output that overtake each other, on rows of this scene's own.
module overtaking;
  localparam [35:0] OUT = 36'h1, DOUT = 36'h4_0000_0000;
  localparam [5:0] SLOW = 6'o01, FAST = 6'o02, UNTIMED = 6'o04, ONE_WAY = 6'o10;
  localparam [8:0] ONLY_RISING = 9'd1 << `VFD_FLAG_ONLY_RISING;
  localparam [3*`VFD_ROW_BITS-1:0] ROWS = {
    "slow                ", "out follows by                      ", {6'd0, SLOW}, 24'd0, OUT, 9'd0,
    32'd100_000, 32'd200_000, 96'd0,
    "fast                ", "out follows by                      ", {6'd0, FAST}, 24'd0, OUT, 9'd0,
    32'd10_000, 32'd20_000, 96'd0,
    "up                  ", "dout follows by                     ", {6'd0, ONE_WAY}, 24'd0, DOUT, ONLY_RISING,
    32'd100_000, 32'd200_000, 96'd0
  };

  generate
    if (1) begin : chip
      vfd_check_outputs #(.COUNT(3), .ROWS(ROWS), .OUT_ALLOWANCE(500_000), .DOUT_ALLOWANCE(500_000)) outputs ();
    end
  endgenerate

  reg [35:0] port = OUT, model = 0, pins = 0;

  // The model turns the output over, for this cause.
  task due(input [63:0] ns, input [5:0] cause);
    begin
      model = model ^ port;
      chip.outputs.expire(1000 * ns);
      chip.outputs.anticipate(1000 * ns, 6'o00, cause, model);
    end
  endtask

  task moves(input [63:0] ns);
    begin
      pins = pins ^ port;
      chip.outputs.expire(1000 * ns);
      chip.outputs.observe(1000 * ns, pins, 36'd0, 36'd0);
    end
  endtask

  initial begin
    // One fast change overtakes three slow ones, and nothing shows.
    #1 due(1000, SLOW);
    due(1150, SLOW);
    due(1160, SLOW);
    due(1190, FAST);

    // The first edge fits the first, the third and the fifth change, so none of the five need show again.
    due(2000, UNTIMED);
    due(2010, UNTIMED);
    due(2020, UNTIMED);
    due(2030, FAST);
    due(2040, SLOW);
    moves(2140);
    due(2700, FAST);
    moves(2720);

    // That doubt does not outlast them.
    due(3460, FAST);
    due(3490, FAST);
    //> FAIL overtaking at 3480 ns: fast  out follows by more than 20 ns, needs at most 20 ns (out[1])
    //> FAIL overtaking at 3480 ns: mismatch  out[1] is 0, should be 1

    // An edge that fits only the third change, past a second that is not yet due.
    due(5000, SLOW);
    due(5010, SLOW);
    due(5020, FAST);
    moves(5035);
    due(5300, FAST);
    moves(5315);

    // An edge that fits two changes may be the older one's, and then the rest still show.
    due(6000, UNTIMED);
    due(6010, UNTIMED);
    due(6020, UNTIMED);
    moves(6100);
    moves(6110);
    moves(6120);
    due(6130, FAST);
    moves(6145);

    // An edge that is early for all belongs to the oldest change, until the second could be due.
    due(6700, SLOW);
    due(6710, SLOW);
    due(6720, FAST);
    moves(6725);
    //> FAIL overtaking at 6725 ns: slow  out follows by 25 ns, needs at least 100 ns (out[1])
    due(7000, SLOW);
    due(7010, FAST);
    due(7015, SLOW);
    moves(7020);
    //> FAIL overtaking at 7020 ns: slow  out follows by 5 ns, needs at least 100 ns (out[1])

    // dout may lose a pulse whose edges have delays of their own, whichever comes first.
    port = DOUT;
    due(7300, ONE_WAY);
    due(7350, ONE_WAY);
    due(8000, ONE_WAY);
    moves(8150);
    due(9000, ONE_WAY);
    due(9050, ONE_WAY);
    chip.outputs.expire(10_000_000);
  end
endmodule
