# The FPGA controllers' bench, and the example that uses one.

.PHONY: test-controller example-fpga lint-controller

TESTS += test-controller
test-controller: need-test-controller ## run the FPGA controllers on the timed models and their checkers
	$(Q)tb/tests/controller/run.sh $(BUILD)/controller

example-fpga: need-example-fpga ## simulate the IV-18 counter, and build its iCEstick bitstream
	$(Q)$(MAKE) $(if $(V),,-s) -C docs/examples/iv18-counter \
	    OUT=$(if $(filter /%,$(BUILD)),,../../../)$(BUILD)/examples/iv18-counter
	$(Q)echo 'bitstream: $(BUILD)/examples/iv18-counter/iv18_counter.bin'

LINT_CONTROLLER := verilator --lint-only -Wall --timing -Irtl \
    $(addprefix -y ,rtl/controller rtl/chips tb/verilog tb/tests/controller docs/examples/iv18-counter)
LINTS += lint-controller
lint-controller: need-lint
	$(Q)for chip in $(filter-out ca3207,$(CHIPS)); do \
	    $(LINT_CONTROLLER) -GCHIP='"'$$chip'"' -GCHAIN=2 tb/tests/controller/controller_bench.v; done
	$(Q)$(LINT_CONTROLLER) docs/examples/iv18-counter/iv18_counter_bench.v
	$(Q)shellcheck -x tb/tests/controller/*.sh
