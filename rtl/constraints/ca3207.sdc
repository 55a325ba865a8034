# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
# For the model ca3207 as a design's top module. Times are in ns.

create_clock -name clk -period 71428.571 [get_ports clk]
create_clock -name sync -period 71428.571 [get_ports sync]

# The host keeps the edges of different pins apart. Vivado also wants -datapath_only.
set_max_delay 20 -from [get_clocks clk] -to [get_clocks sync]
set_false_path -hold -from [get_clocks clk] -to [get_clocks sync]
set_max_delay 20 -from [get_clocks sync] -to [get_clocks clk]
set_false_path -hold -from [get_clocks sync] -to [get_clocks clk]
