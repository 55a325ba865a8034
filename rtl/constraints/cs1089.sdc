# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
# For the model cs1089 as a design's top module. Times are in ns.

create_clock -name clk -period 1000.000 [get_ports clk]
create_clock -name stb -period 1000.000 [get_ports stb]

# The datasheet gives din no setup time: constrain it by your host's.

# The host keeps the edges of different pins apart. Vivado also wants -datapath_only.
set_max_delay 20 -from [get_clocks clk] -to [get_clocks stb]
set_false_path -hold -from [get_clocks clk] -to [get_clocks stb]
set_max_delay 20 -from [get_clocks stb] -to [get_clocks clk]
set_false_path -hold -from [get_clocks stb] -to [get_clocks clk]
