# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
# For the model ca3208 as a design's top module. Times are in ns.

create_clock -name clk -period 2232.142 [get_ports clk]
create_clock -name strobe -period 2232.142 [get_ports strobe]

# din is set up for 500 ns and held for 500 ns.
set_input_delay -clock clk -max 1732.142 [get_ports din]
set_input_delay -clock clk -min 500.000 [get_ports din]

# ce is set up for 800 ns and held for 0 ns.
set_input_delay -clock clk -max 1432.142 [get_ports ce]
set_input_delay -clock clk -min 0.000 [get_ports ce]

# ce_n is set up for 800 ns and held for 0 ns.
set_input_delay -clock clk -max 1432.142 [get_ports ce_n]
set_input_delay -clock clk -min 0.000 [get_ports ce_n]

# The host keeps the edges of different pins apart. Vivado also wants -datapath_only.
set_max_delay 20 -from [get_clocks clk] -to [get_clocks strobe]
set_false_path -hold -from [get_clocks clk] -to [get_clocks strobe]
set_max_delay 20 -from [get_clocks strobe] -to [get_clocks clk]
set_false_path -hold -from [get_clocks strobe] -to [get_clocks clk]
