`timescale 1ps / 1ps
`include "vfd_limits.vh"

// What only a chip file asks of a checker, on rows of this scene's own.
module chip_files;
  // The clock is high for 20 to 300 ns at one supply, and for 100 to 200 ns at the other.
  localparam [`VFD_ROW_BITS-1:0] PULSE = {
    "tw                  ", "clock high for                      ", 12'o0001, 12'o0100, 12'd0, 36'd0, 9'd0,
    32'd100_000, 32'd200_000, 32'd80_000, 32'd0, 32'd100_000
  };
  // A path's delays lie where an interval has its leeways, and must not count as such.
  localparam [`VFD_ROW_BITS-1:0] TO_DOUT = {
    "tpd                 ", "dout follows by                     ", 12'o0001, 12'd0, 12'd0, 36'h4_0000_0000, 9'd0,
    32'd0, 32'd40_000, 32'd40_000, 32'd40_000, 32'd40_000
  };
  localparam [35:0] DOUT = 36'h4_0000_0000;

  generate
    if (1) begin : chip
      vfd_check_inputs #(1, PULSE) inputs ();
      vfd_check_outputs #(.ROWS(TO_DOUT), .DOUT_ALLOWANCE(50_000), .CLEARS(12'o2010)) outputs ();
    end
  endgenerate

  task pulse(input [63:0] from_ns, input [63:0] ps);
    begin
      chip.inputs.step(1000 * from_ns, 12'o0001);
      chip.inputs.step(1000 * from_ns + ps, 12'o0100);
    end
  endtask

  // dout should rise with the clock, and fall 10 ns later as the inputs become `then`. It never moves.
  task swallow(input [63:0] from_ns, input [5:0] then);
    begin
      chip.outputs.anticipate(1000 * from_ns, 6'o20, 6'o21, DOUT);
      chip.outputs.anticipate(1000 * from_ns + 10_000, 6'o21, then, 36'd0);
      chip.outputs.expire(1000 * from_ns + 500_000);
    end
  endtask

  initial begin
    #1 pulse(1000, 100_000);
    pulse(2000, 200_000);
    pulse(3000, 20_000);
    //> WARN chip_files at 3020 ns: between-supplies  tw  clock high for 20 ns, needs at least 100 ns at the datasheet's stricter supply
    pulse(4000, 19_999);
    //> FAIL chip_files at 4019.999 ns: tw  clock high for 19.999 ns, needs at least 20 ns
    pulse(5000, 300_000);
    //> WARN chip_files at 5300 ns: between-supplies  tw  clock high for 300 ns, needs at most 200 ns at the datasheet's stricter supply
    pulse(6000, 300_001);
    //> FAIL chip_files at 6300.001 ns: tw  clock high for 300.001 ns, needs at most 300 ns

    // Only a clear may cut a pulse of dout short. Here that is a fall of input 4, or a rise of input 3.
    swallow(7000, 6'o01);
    swallow(8000, 6'o23);
    //> FAIL chip_files at 8040 ns: tpd  dout follows by more than 40 ns, needs at most 40 ns (dout)
    //> FAIL chip_files at 8040 ns: mismatch  dout is 0, should be 1
  end
endmodule
