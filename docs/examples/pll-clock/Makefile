# VFDSIM is the folder that holds rtl/, and PROGRAM is the vfdsim program.
VFDSIM  ?= ../../..
PROGRAM ?= $(VFDSIM)/build/vfdsim
OUT     ?= $(VFDSIM)/build/examples/pll-clock

.DELETE_ON_ERROR:
.PHONY: all simulate FORCE
all: simulate $(OUT)/pll_clock.bin

$(OUT)/digits.v: digits.tube FORCE
	mkdir -p $(OUT)
	"$(PROGRAM)" export $< --chip max6920 --module digits >$@

simulate: $(OUT)/digits.v
	"$(PROGRAM)" run pll_clock.v $< --chip max6920 --vcc 3.3 --clock crystal=12MHz --param MINUTE_MS=15 \
	    --stimulus set-the-time.vec --tube digits.tube --strict

# Yosys splits a path at a space, so it reads the RTL through a link. It has its own SB_PLL40_CORE.
$(OUT)/pll_clock.json: pll_clock.v uart_rx.v $(OUT)/digits.v
	ln -sfn "$$(realpath "$(VFDSIM)/rtl")" $(OUT)/rtl
	yosys -q -p 'read_verilog -defer -I $(OUT)/rtl $^ $(OUT)/rtl/display/*.v $(OUT)/rtl/controller/*.v' \
	    -p 'synth_ice40 -top pll_clock -json $@'

# nextpnr works out the PLL's frequency, and fails if the design is too slow for it.
$(OUT)/pll_clock.asc: $(OUT)/pll_clock.json icestick.pcf
	nextpnr-ice40 -q --hx1k --package tq144 --pcf icestick.pcf --json $< --asc $@ --log $(OUT)/nextpnr.log

$(OUT)/pll_clock.bin: $(OUT)/pll_clock.asc
	icepack $< $@
