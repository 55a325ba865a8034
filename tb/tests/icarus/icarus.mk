# The second simulator, and the tests of tb/verilog.

RUN_ICARUS := $(BUILD)/run-icarus
$(RUN_ICARUS): $(call objects,plain,$(sort $(wildcard tb/tests/icarus/*.c))) $(BUILD)/obj/plain/libtb.a
	$(Q)$(CC) $(LDFLAGS) $^ $(LINK_LIBS) -o $@

.PHONY: icarus test-verilog lint-verilog
TESTS += icarus test-verilog
LINTS += lint-verilog

icarus: need-icarus $(RUN_ICARUS) $(BUILD)/vfdsim ## run the vectors and random timing in Icarus Verilog
	$(Q)tb/tests/icarus/run.sh $(VECTORS)

test-verilog: need-test $(RUN_ICARUS) $(BUILD)/vfdsim ## test the timed models, the checkers and their example
	$(Q)tb/tests/cli/cli.sh tb/tests/icarus/tests/*.sh

lint-verilog: need-lint
	$(Q)for top in $(CHIPS:%=%_timed) $(CHIPS:%=%_checker); do \
	    verilator --lint-only -Wall --timing $(VERILOG_PATH) tb/verilog/$$top.v; done
	$(Q)verilator --lint-only -Wall $(VERILOG_PATH) tb/verilog/ds8187_checker.v
	$(Q)verilator --lint-only -Wall --timing $(VERILOG_PATH) docs/examples/icarus-checker/*.v
	$(Q)iverilog -g2005 -Wall -Wno-timescale -t null -Irtl tb/verilog/*.v rtl/chips/*.v 2>&1 | { ! grep .; }
