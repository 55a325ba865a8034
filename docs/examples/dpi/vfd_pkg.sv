`timescale 1ps / 1ps

// vfd/device.h, for SystemVerilog. That header says what each function does.
package vfd_pkg;
  import "DPI-C" function string vfd_device_chip(int index);
  import "DPI-C" function chandle vfd_device_open(string chip, int vcc_mv);
  import "DPI-C" function void vfd_device_close(chandle device);
  import "DPI-C" function int vfd_device_set(chandle device, string pin, int level);
  import "DPI-C" function longint vfd_device_step(chandle device, longint time_ps);
  import "DPI-C" function longint vfd_device_get(chandle device, string pin);
  import "DPI-C" function int vfd_device_passed(chandle device);
  import "DPI-C" function string vfd_device_report(chandle device);
  import "DPI-C" function string vfd_device_check(chandle device, int index);
  import "DPI-C" function longint vfd_device_figure(chandle device, int index, string figure);
endpackage
