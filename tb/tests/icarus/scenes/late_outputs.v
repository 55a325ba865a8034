`timescale 1ns / 1ps

// Outputs that are connected late, or that the checker can judge only late.
module late_outputs;
  reg clk = 0, din = 1, load = 0, joined = 0;
  wire [31:0] count, auto_count;
  max6920_checker check (clk, din, load, 1'b0, , joined ? 12'h555 : 12'bz, count);

  // dout's pulse on load has no width, and comes while the outputs are open.
  wire pulse;
  wire [33:1] out;
  ds8187 chip (.clk(clk), .din(din), .load(pulse), .vk(1'b0), .blank_in(1'b1), .osc(1'b0), .vd_mv(13'd0), .dout(pulse), .out(out));
  ds8187_checker #(.AUTOLOAD(1)) auto (
      .clk(clk), .din(din), .load(pulse), .blank_in(1'b1), .out(joined ? out : 33'bz), .violations(auto_count)
  );

  // Its clock idles high, and its outputs do as they please until BLANK has a level.
  reg idle = 1, data = 0, blank;
  reg [19:0] loose = 0;
  max6931_checker waits (idle, data, 1'b0, blank, loose, );

  initial begin
    #100 data = 1;
    #100 loose[3] = 1'bx;
    #100 loose[3] = 1;
    #100 blank = 1;
    //> FAIL late_outputs.waits at 400 ns: mismatch  out[3] is 1, should be 0
    #100 idle = 0;

    #500 repeat (35) begin
      #2000 clk = 1;
      #2000 {clk, din} = {1'b0, !din};
    end
    load = 1;
    #100 load = 0;
    #9000 joined = 1;
    #9000 $display("%0d and %0d violations, with %0s", count, auto_count, out != 0 ? "outputs on" : "none on");
    //> 0 and 0 violations, with outputs on
  end
endmodule
