# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
# For the model hv5812 as a design's top module. Times are in ns.

create_clock -name clk -period 200.000 [get_ports clk]
create_clock -name strobe -period 200.000 [get_ports strobe]

# din is set up for 75 ns and held for 75 ns.
set_input_delay -clock clk -max 125.000 [get_ports din]
set_input_delay -clock clk -min 75.000 [get_ports din]

# The host keeps the edges of different pins apart. Vivado also wants -datapath_only.
set_max_delay 20 -from [get_clocks clk] -to [get_clocks strobe]
set_false_path -hold -from [get_clocks clk] -to [get_clocks strobe]
set_max_delay 20 -from [get_clocks strobe] -to [get_clocks clk]
set_false_path -hold -from [get_clocks strobe] -to [get_clocks clk]
