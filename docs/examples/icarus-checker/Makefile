# VFD is the project's root, or the share/vfdsim folder of an installed copy.
VFD   ?= ../../..
OUT   ?= $(VFD)/build/examples
HALF  ?= 8

.PHONY: run
run:
	mkdir -p "$(OUT)"
	iverilog -g2005 -I "$(VFD)/rtl" -y "$(VFD)/rtl/chips" -y "$(VFD)/tb/verilog" \
	    -Pbench.HALF=$(HALF) -o "$(OUT)/bench.vvp" bench.v sender.v
	vvp "$(OUT)/bench.vvp"
