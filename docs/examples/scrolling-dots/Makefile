# VFDSIM is the folder that holds rtl/, and PROGRAM is the vfdsim program.
VFDSIM  ?= ../../..
PROGRAM ?= $(VFDSIM)/build/vfdsim
OUT     ?= $(VFDSIM)/build/examples/scrolling-dots

.DELETE_ON_ERROR:
.PHONY: all simulate FORCE
all: simulate $(OUT)/scroller.bin

till.v: till.tube
	"$(PROGRAM)" export $< --chip hv5812 --module till >$@

# A faster scroll, which must have moved on by two cells.
simulate: till.v | $(OUT)
	"$(PROGRAM)" run scroller.v --chip hv5812 --chain 4 --clock clk=12MHz --for 80ms --tube till.tube --strict \
	    --param STEP_HZ=40 --json $(OUT)/run.json
	grep -qF '\nllo from an FPGA! Fo"' $(OUT)/run.json

# Yosys splits a path at a space, so it reads the RTL through a link.
$(OUT)/scroller.json: scroller.v till.v FORCE | $(OUT)
	ln -sfn "$$(realpath "$(VFDSIM)/rtl")" $(OUT)/rtl
	yosys -q -p 'read_verilog -defer -I $(OUT)/rtl scroller.v till.v $(OUT)/rtl/display/*.v $(OUT)/rtl/controller/*.v' \
	    -p 'synth_ice40 -top scroller -json $@'

$(OUT)/scroller.asc: $(OUT)/scroller.json icestick.pcf
	nextpnr-ice40 -q --hx1k --package tq144 --pcf icestick.pcf --json $< --asc $@ --log $(OUT)/nextpnr.log

$(OUT)/scroller.bin: $(OUT)/scroller.asc
	icepack $< $@

$(OUT):
	mkdir -p $@
