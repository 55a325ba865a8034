`timescale 1ns / 1ps
`default_nettype none

// Runs the counter on a timed MAX6921 with its checker, and reads the tube at three counts.
module iv18_counter_bench;
  reg clk = 1'b0;
  always #41.666 clk <= !clk;

  wire vfd_clk, vfd_din, vfd_load, vfd_blank, dout;
  wire [19:0] out;
  wire [31:0] violations;
  iv18_counter #(.COUNT_HZ(125), .FIRST(32'h998)) counter (clk, vfd_clk, vfd_din, vfd_load, vfd_blank);
  max6921_timed #(.CORNER("max"), .VCC_MV(3300)) chip (vfd_clk, vfd_din, vfd_load, vfd_blank, dout, out);
  max6921_checker #(.VCC_MV(3300)) check (vfd_clk, vfd_din, vfd_load, vfd_blank, dout, out, violations);

  function [7:0] character(input [7:0] segments);
    case (segments)
      8'h00: character = " ";
      8'h80: character = ".";
      8'h3f: character = "0";
      8'h06: character = "1";
      8'h7f: character = "8";
      8'h6f: character = "9";
      default: character = "?";
    endcase
  endfunction

  integer failed = 0;

  // A count lasts 8 ms. Its words need two slots to reach the tube, and a scan takes 5 ms.
  task expect_text(input [9*8-1:0] expected);
    reg [9*8-1:0] text;
    integer grid;
    begin
      text = "?????????";
      #2_000_000;
      repeat (60) begin
        for (grid = 0; grid < 9; grid = grid + 1) if (out[19:8] == 12'd1 << grid) text[8*grid+:8] = character(out[7:0]);
        #100_000;
      end
      $display("[%s]", text);
      if (text != expected) failed = failed + 1;
    end
  endtask

  initial begin
    expect_text("      998");
    expect_text(".     999");
    expect_text("     1000");
    $display("%s: %0d wrong readings, %0d violations", failed == 0 && violations == 0 ? "PASS" : "FAIL", failed, violations);
    $finish;
  end
endmodule

`default_nettype wire
