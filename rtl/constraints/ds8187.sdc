# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
# For the model ds8187 as a design's top module. Times are in ns.

create_clock -name clk -period 4000.000 [get_ports clk]
create_clock -name load -period 4000.000 [get_ports load]
create_clock -name osc -period 1220.703 [get_ports osc]

# din is set up for 1000 ns and held for 200 ns.
set_input_delay -clock clk -max 3000.000 [get_ports din]
set_input_delay -clock clk -min 200.000 [get_ports din]

# The host keeps the edges of different pins apart. Vivado also wants -datapath_only.
set_max_delay 20 -from [get_clocks clk] -to [get_clocks load]
set_false_path -hold -from [get_clocks clk] -to [get_clocks load]
set_max_delay 20 -from [get_clocks clk] -to [get_clocks osc]
set_false_path -hold -from [get_clocks clk] -to [get_clocks osc]
set_max_delay 20 -from [get_clocks load] -to [get_clocks clk]
set_false_path -hold -from [get_clocks load] -to [get_clocks clk]
set_max_delay 20 -from [get_clocks load] -to [get_clocks osc]
set_false_path -hold -from [get_clocks load] -to [get_clocks osc]
set_max_delay 20 -from [get_clocks osc] -to [get_clocks clk]
set_false_path -hold -from [get_clocks osc] -to [get_clocks clk]
set_max_delay 20 -from [get_clocks osc] -to [get_clocks load]
set_false_path -hold -from [get_clocks osc] -to [get_clocks load]
