# VFDSIM is the folder that holds rtl/, and PROGRAM is the vfdsim program.
VFDSIM  ?= ../../..
PROGRAM ?= $(VFDSIM)/build/vfdsim
OUT     ?= $(VFDSIM)/build/examples/iv18-counter

.DELETE_ON_ERROR:
.PHONY: all simulate FORCE
all: simulate $(OUT)/iv18_counter.bin

iv18.v: iv18.tube
	"$(PROGRAM)" export $< --chip max6921 --module iv18 >$@

# A faster count, which must carry from 99.9 to 100.0.
simulate: iv18.v | $(OUT)
	"$(PROGRAM)" run iv18_counter.v --chip max6921 --clock clk=12MHz --for 80ms --tube iv18.tube --strict \
	    --param COUNT_HZ=40 --param "FIRST='h998" --json $(OUT)/run.json
	grep -q '"     100.0"' $(OUT)/run.json

# Yosys splits a path at a space, so it reads the RTL through a link.
$(OUT)/iv18_counter.json: iv18_counter.v iv18.v FORCE | $(OUT)
	ln -sfn "$$(realpath "$(VFDSIM)/rtl")" $(OUT)/rtl
	yosys -q -p 'read_verilog -defer -I $(OUT)/rtl iv18_counter.v iv18.v $(OUT)/rtl/display/*.v $(OUT)/rtl/controller/*.v' \
	    -p 'synth_ice40 -top iv18_counter -json $@'

$(OUT)/iv18_counter.asc: $(OUT)/iv18_counter.json icestick.pcf
	nextpnr-ice40 -q --hx1k --package tq144 --pcf icestick.pcf --json $< --asc $@ --log $(OUT)/nextpnr.log

$(OUT)/iv18_counter.bin: $(OUT)/iv18_counter.asc
	icepack $< $@

$(OUT):
	mkdir -p $@
