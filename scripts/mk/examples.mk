# The examples of libvfd and vfdsim with other tools. Each passes a good design and catches a bad one.

.PHONY: example-dpi example-cocotb example-vhdl lint-examples

example-dpi: $(BUILD)/libvfd.a ## call libvfd from a SystemVerilog bench, through DPI-C
	$(Q)docs/examples/dpi/run.sh

example-cocotb: need-example-cocotb venv-cocotb $(BUILD)/libvfd.so ## check a design from cocotb, which comes from PyPI
	$(Q)$(BUILD)/venv/cocotb/bin/python docs/examples/cocotb/run.py $(BUILD)

example-vhdl: need-example-vhdl $(BUILD)/vfdsim ## check a VHDL design, through a dump from GHDL
	$(Q)docs/examples/vhdl/run.sh

LINTS += lint-examples
$(BUILD)/examples/board.v: docs/examples/old-board/old-board.vec $(BUILD)/vfdsim
	$(Q)mkdir -p $(@D) && $(BUILD)/vfdsim run $< --vcd - | $(BUILD)/vfdsim learn - --chip max6921 --text 1.2.3467 >$(@D)/board.tube
	$(Q)$(BUILD)/vfdsim export $(@D)/board.tube --chip max6921 --module board >$@
lint-examples: need-lint $(BUILD)/examples/board.v
	$(Q)verilator --lint-only -Wall $(VERILOG_PATH) -y rtl/display -y rtl/controller -y $(BUILD)/examples docs/examples/old-board/hello.v
	$(Q)verilator --lint-only -Wall --timing $(VERILOG_PATH) -y docs/examples/verilator-harness docs/examples/cocotb/bench.v
