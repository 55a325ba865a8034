# For a design around vfd_receiver, whose ports keep their names. Times are in ns.

# The system clock, which is the only one.
set vfd_period 10
create_clock -name clk -period $vfd_period [get_ports clk]

# The pins are asynchronous, so they have no hold check. They are not false paths: the receiver's
# figures assume that each reaches its first flop within half a cycle.
set vfd_pins [get_ports {vfd_clk vfd_din vfd_load vfd_blank}]
set_input_delay -clock clk [expr {$vfd_period / 2.0}] $vfd_pins
set_false_path -hold -from $vfd_pins
