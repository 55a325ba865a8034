`timescale 1ps / 1ps

// Your bench, with libvfd standing in for a MAX6920. +period_ns=N sets the design's clock.
module bench;
  import vfd_pkg::*;

  localparam logic [11:0] WORD = 12'hA5C;
  logic sys_clk = 0, vfd_clk, vfd_din, vfd_load;
  sender dut (.word(WORD), .*);

  chandle chip = vfd_device_open("max6920", 3300);

  // libvfd counts in picoseconds, which is why this file does.
  initial
    forever begin
      void'(vfd_device_set(chip, "clk", int'(vfd_clk)));
      void'(vfd_device_set(chip, "din", int'(vfd_din)));
      void'(vfd_device_set(chip, "load", int'(vfd_load)));
      void'(vfd_device_set(chip, "blank", 0));
      void'(vfd_device_step(chip, $time));
      @(vfd_clk, vfd_din, vfd_load);
    end

  int period_ns = 100;
  longint out;
  initial begin
    void'($value$plusargs("period_ns=%d", period_ns));
    repeat (64) #(period_ns * 500) sys_clk = !sys_clk;

    out = vfd_device_get(chip, "out");
    $write("%s", vfd_device_report(chip));
    if (vfd_device_passed(chip) == 0 || out != 64'(WORD)) $fatal(1, "the tube sees %0h", out);
    $display("PASS the tube sees %0h", out);
    vfd_device_close(chip);
    $finish;
  end
endmodule
