# VFDSIM is the folder that holds rtl/ and tb/.
VFDSIM ?= ../../..
OUT    ?= $(VFDSIM)/build/examples/iv18-counter

RTL    := iv18_counter.v $(addprefix $(VFDSIM)/rtl/controller/,vfd_controller.v vfd_scanner.v vfd_sender.v)
LIMITS := $(VFDSIM)/rtl/vfd_limits.vh

.DELETE_ON_ERROR:
.PHONY: all simulate
all: simulate $(OUT)/iv18_counter.bin

simulate: | $(OUT)
	iverilog -g2005 -I $(VFDSIM)/rtl -y $(VFDSIM)/rtl/chips -y $(VFDSIM)/tb/verilog -o $(OUT)/bench.vvp iv18_counter_bench.v $(RTL)
	vvp -n $(OUT)/bench.vvp | tee $(OUT)/bench.log
	grep -q '^PASS' $(OUT)/bench.log

$(OUT)/iv18_counter.json: $(RTL) $(LIMITS) | $(OUT)
	yosys -q -p 'read_verilog -I $(VFDSIM)/rtl $(RTL); synth_ice40 -top iv18_counter -json $@'

$(OUT)/iv18_counter.asc: $(OUT)/iv18_counter.json icestick.pcf
	nextpnr-ice40 -q --hx1k --package tq144 --pcf icestick.pcf --json $< --asc $@ --log $(OUT)/nextpnr.log

$(OUT)/iv18_counter.bin: $(OUT)/iv18_counter.asc
	icepack $< $@

$(OUT):
	mkdir -p $@
