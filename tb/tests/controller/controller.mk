# The FPGA controllers' bench.

.PHONY: test-controller lint-controller

TESTS += test-controller
test-controller: need-test-controller ## run the FPGA controllers on the timed models and their checkers
	$(Q)tb/tests/controller/run.sh $(BUILD)/controller

LINT_CONTROLLER := verilator --lint-only -Wall --timing -Irtl \
    $(addprefix -y ,rtl/controller rtl/chips tb/verilog tb/tests/controller)
LINTS += lint-controller
lint-controller: need-lint
	$(Q)for chip in $(filter-out ca3207,$(CHIPS)); do \
	    $(LINT_CONTROLLER) -GCHIP='"'$$chip'"' tb/tests/controller/controller_bench.v; done
	$(Q)$(LINT_CONTROLLER) -GCHAIN=2 tb/tests/controller/controller_bench.v
