# For a design around vfd_controller or vfd_display, whose ports keep their names. Times are in ns.
# For vfd_ca_controller, list its seq_ and seg_ ports instead.

# 1e9 / CLK_HZ.
set vfd_period 10
create_clock -name clk -period $vfd_period [get_ports clk]

# The chip's limits are met in whole cycles, so the pins need only leave at about the same time.
# Their skew comes out of the margins that `vfdsim run` reports.
set vfd_pins [get_ports {vfd_clk vfd_din vfd_load vfd_blank}]
set_output_delay -clock clk 0 $vfd_pins
