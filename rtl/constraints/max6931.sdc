# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
# For the model max6931 as a design's top module. Times are in ns.

create_clock -name clk -period 200.000 [get_ports clk]
create_clock -name load -period 200.000 [get_ports load]

# din is set up for 5 ns and held for 15 ns.
set_input_delay -clock clk -max 195.000 [get_ports din]
set_input_delay -clock clk -min 15.000 [get_ports din]

# The host keeps the edges of different pins apart. Vivado also wants -datapath_only.
set_max_delay 20 -from [get_clocks clk] -to [get_clocks load]
set_false_path -hold -from [get_clocks clk] -to [get_clocks load]
set_max_delay 20 -from [get_clocks load] -to [get_clocks clk]
set_false_path -hold -from [get_clocks load] -to [get_clocks clk]
