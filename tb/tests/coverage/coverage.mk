# Coverage of the RTL by the vectors and the modules' benches, and of the C by the tests.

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
$(COVERAGE)/%/models.o: private CXXFLAGS := -DVM_COVERAGE=1
$(COVERAGE)/vfdsim-rtl: $(BUILD)/models/verilated_cov.o $(call program,plain,tb/vfdsim/cli/main.c,$(CHIPS:%=$(COVERAGE)/%/models.o))
	$(Q)$(LINK)

# $(call counted,SOURCE,OPTIONS) builds a bench that counts the RTL but for the chips.
counted = mkdir -p $(@D) && MAKEFLAGS= verilator --binary --coverage-line --coverage-toggle -Wno-ZERODLY \
    --Mdir $(@D) --prefix Vbench -MAKEFLAGS 'CURDIR=. OPT_FAST=-O0 OPT_GLOBAL=-O0' $2 $(VERILOG_PATH) \
    $(addprefix -y ,rtl/controller rtl/display rtl/receiver tb/tests/controller tb/tests/display) \
    tb/tests/coverage/controller_coverage.vlt tb/tests/coverage/$1_coverage.v >$(@D)/log

$(COVERAGE)/controller-%/coverage.dat: $(wildcard rtl/*/*.v tb/tests/controller/*.v tb/tests/coverage/controller*) | need-build
	$(Q)$(call counted,controller,--unroll-count 4 -GCHIP='"$*"')
	$(Q)cd $(@D) && ./Vbench >log && grep -q ^PASS log

$(COVERAGE)/display-%/coverage.dat: $(wildcard rtl/*/*.v tb/tests/display/*.v tb/tests/coverage/*.v*) | need-build
	$(Q)$(call counted,display,-GKIND='"$*"')
	$(Q)cd $(@D) && ./Vbench >log && grep -q ^PASS log

# No two changes are nearer than three cycles, of eight ticks each.
$(COVERAGE)/receiver-%/coverage.dat: $(wildcard rtl/*/*.v tb/tests/display/*.v tb/tests/coverage/*.v*) $(BUILD)/tests/receiver_stimulus
	$(Q)$(call counted,receiver,-GKIND='"$*"')
	$(Q)$(BUILD)/tests/receiver_stimulus $* 1 1 8 24 24 24 | (cd $(@D) && ./Vbench >log && grep -q ^PASS log)

.PHONY: coverage coverage-c coverage-rtl coverage-verilog
coverage: coverage-c coverage-rtl coverage-verilog ## measure line coverage of the C and the checkers, and line and toggle coverage of the RTL

coverage-c: need-test need-coverage $(COVERAGE)/unit $(COVERAGE)/vfdsim $(COVERAGE)/vfdsim-broken
	$(Q)tb/tests/coverage/c.sh $(VECTORS)

BENCH_RUNS := controller-max6920 controller-ca3208 display-held display-bare display-dots receiver-max6920 receiver-ds8187
coverage-rtl: $(COVERAGE)/vfdsim-rtl $(BENCH_RUNS:%=$(COVERAGE)/%/coverage.dat)
	$(Q)tb/tests/coverage/rtl.sh $(VECTORS)

# Not $(RUN_ICARUS), which a later fragment defines.
coverage-verilog: need-icarus $(BUILD)/run-icarus
	$(Q)tb/tests/coverage/verilog.sh
