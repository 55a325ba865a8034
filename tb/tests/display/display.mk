# vfd_display, vfd_receiver, the buses, and the example that uses them.

.PHONY: test-display test-buses lint-slang lint-display example-fpga

$(BUILD)/tests/receiver_stimulus: $(call objects,plain,tb/tests/display/receiver_stimulus.c) $(BUILD)/libvfd.a
	$(Q)mkdir -p $(@D) && $(CC) $(LDFLAGS) $^ -o $@

DISPLAY_TEST_TOOLS := $(BUILD)/vfdsim $(BUILD)/tests/receiver_stimulus
TESTS += test-display
test-display: need-test $(DISPLAY_TEST_TOOLS) ## test vfd_display, vfd_receiver and vfdsim export
	$(Q)tb/tests/cli/cli.sh tb/tests/display/tests/*.sh

PYPI_buses := $(PYPI_cocotb) cocotbext-axi==0.1.28 cocotbext-wishbone==2.0.1
test-buses: need-test-buses venv-buses $(BUILD)/vfdsim ## test the Wishbone and AXI4-Lite wrappers with masters from PyPI
	$(Q)tb/tests/cli/cli.sh tb/tests/display/buses/buses.sh

PYPI_slang := pyslang==12.1.0
lint-slang: venv-slang $(BUILD)/vfdsim ## compile the Verilog with slang, from PyPI
	$(Q)tb/tests/cli/cli.sh tb/tests/display/slang.sh

LINTS += lint-display
lint-display: need-lint
	$(Q)for top in tb/tests/display/{dimmer,display,receiver}_bench.v docs/examples/iv18-counter/iv18_counter.v \
	    docs/examples/scrolling-dots/scroller.v; do \
	    verilator --lint-only -Wall --timing -Irtl $(addprefix -y rtl/,display receiver controller chips) \
	        -y $${top%/*} $$top; done

FPGA_EXAMPLES := iv18-counter scrolling-dots
EXAMPLE_BUILD := $(if $(filter /%,$(BUILD)),,../../../)$(BUILD)
example-fpga: need-example-fpga $(BUILD)/vfdsim ## run the FPGA examples, and build their iCEstick bitstreams
	$(Q)for example in $(FPGA_EXAMPLES); do \
	    $(MAKE) $(if $(V),,-s) -C docs/examples/$$example \
	        PROGRAM=$(EXAMPLE_BUILD)/vfdsim OUT=$(EXAMPLE_BUILD)/examples/$$example; \
	    echo bitstream: $(BUILD)/examples/$$example/*.bin; done
