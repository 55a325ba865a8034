// A user's bench, in whatever timescale precedes this file. `NS is a nanosecond in its unit.
// Each line that it prints has a twin in user_bench.txt, typed from the MAX6920's datasheet.
module user_bench;
  parameter STOP = 0;
  reg clk, din, load, blank;
  wire dout;
  wire [11:0] out;
  wire [31:0] all, inputs_only;
  max6920_timed #(.CORNER("max")) chip (clk, din, load, blank, dout, out);
  max6920_checker #(.STOP_ON_VIOLATION(STOP)) check (clk, din, load, blank, dout, out, all);
  max6920_checker #(.MESSAGES(0)) check_inputs (
      .clk(clk), .din(din), .load(load), .blank(blank), .dout(), .out(), .violations(inputs_only)
  );
  // Under Verilator, ports that are stuck high must not pass for open ones.
  wire [31:0] stuck_dout, stuck_out;
  max6920_checker #(.MESSAGES(0)) check_dout (clk, din, load, blank, 1'b1, , stuck_dout);
  max6920_checker #(.MESSAGES(0)) check_out (clk, din, load, blank, , 12'hfff, stuck_out);

  initial begin
`ifdef VERILATOR
    $dumpfile("bench.vcd");
    $dumpvars;
`endif
    {clk, din, load, blank} = 4'b0100;
    repeat (12) begin  // tCH 90 ns and tCP 200 ns, exactly
      #(110 * `NS) clk = 1;
      #(90 * `NS) clk = 0;
    end
    $display("stuck high: %0d and %0d", stuck_dout, stuck_out);
    #(10 * `NS) load = 1;  // tCSH 100 ns, exactly
    #(54 * `NS) load = 0;
    #(2345 * `NS) $display("out=%h", out);  // 1 ns either side of tLOAD_R
    #(2 * `NS) $display("out=%h", out);
    #(189 * `NS) clk = 1;
    #(89 * `NS) clk = 0;
    // Past 2^32 ps, by so little that 32-bit time would see a short low phase.
    #(2000000 * `NS);
    #(2294968 * `NS) clk = 1;
    #(14 * `NS) din = 0;
    #(100 * `NS) $display("violations: %0d and %0d", all, inputs_only);
    $finish;
  end
endmodule
