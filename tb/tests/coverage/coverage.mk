# Coverage of the RTL by the vectors and the controllers' bench, and of the C by the tests.

COVERAGE := $(BUILD)/coverage
# With the sanitizers in, one run of the tests serves for test-sanitized as well.
COUNTED  := $(SANITIZE) --coverage -fprofile-update=atomic
$(eval $(call variant,coverage,$$(CC),$$(COUNTED)))

$(COVERAGE)/unit: $(call program,coverage,$(sort $(wildcard tb/tests/unit/*.c)))
	$(Q)mkdir -p $(@D) && $(LINK) $(COUNTED) $$(pkg-config --libs criterion)
$(COVERAGE)/vfdsim: $(call program,coverage,tb/vfdsim/cli/main.c)
	$(Q)mkdir -p $(@D) && $(LINK) $(COUNTED)
$(COVERAGE)/vfdsim-broken: $(call program,coverage,tb/vfdsim/cli/main.c,$(BROKEN_MODELS))
	$(Q)mkdir -p $(@D) && $(LINK) $(COUNTED)

# A newer Verilator warns of its own counters in a function as side effects, and 5.006 cannot name that warning.
$(COVERAGE)/%/models.h: $(wildcard rtl/chips/*.v) scripts/verilate.sh | need-build
	$(Q)scripts/verilate.sh $* $(@D) --coverage-line --coverage-toggle -Wno-fatal $(VERILOG_PATH)
$(COVERAGE)/%/models.o: CXXFLAGS := -DVM_COVERAGE=1
$(COVERAGE)/vfdsim-rtl: $(BUILD)/models/verilated_cov.o $(call program,plain,tb/vfdsim/cli/main.c,$(CHIPS:%=$(COVERAGE)/%/models.o))
	$(Q)$(LINK)

# Each controller under its own bench. Only the controllers count here.
$(COVERAGE)/controller-%/coverage.dat: $(wildcard rtl/*/*.v tb/tests/controller/*.v tb/tests/coverage/controller*) | need-build
	$(Q)mkdir -p $(@D) && MAKEFLAGS= verilator --binary --coverage-line --coverage-toggle -Wno-ZERODLY \
	    --unroll-count 4 --Mdir $(@D) --prefix Vbench -GCHIP='"$*"' -MAKEFLAGS 'CURDIR=. OPT_FAST=-O0 OPT_GLOBAL=-O0' \
	    $(VERILOG_PATH) -y rtl/controller -y tb/tests/controller tb/tests/coverage/controller_coverage.{vlt,v} >$(@D)/log
	$(Q)cd $(@D) && ./Vbench >log && grep -q ^PASS log

.PHONY: coverage coverage-c coverage-rtl coverage-verilog
coverage: coverage-c coverage-rtl coverage-verilog ## measure line coverage of the C and the checkers, and line and toggle coverage of the RTL

coverage-c: need-test need-coverage $(COVERAGE)/unit $(COVERAGE)/vfdsim $(COVERAGE)/vfdsim-broken
	$(Q)tb/tests/coverage/c.sh $(VECTORS)

coverage-rtl: $(COVERAGE)/vfdsim-rtl $(patsubst %,$(COVERAGE)/controller-%/coverage.dat,max6920 ca3208)
	$(Q)tb/tests/coverage/rtl.sh $(VECTORS)

# Not $(RUN_ICARUS), which a later fragment defines.
coverage-verilog: need-icarus $(BUILD)/run-icarus
	$(Q)tb/tests/coverage/verilog.sh
