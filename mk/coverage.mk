# Coverage of the RTL by the vectors, and of the C by the tests.

COVERAGE := $(BUILD)/coverage
$(eval $(call variant,coverage,$$(CC),-O0 --coverage -fprofile-update=atomic))

$(COVERAGE)/unit: $(call program,coverage,$(sort $(wildcard tb/tests/*.c)))
	$(Q)mkdir -p $(@D) && $(LINK) --coverage $$(pkg-config --libs criterion)
$(COVERAGE)/vfdsim: $(call program,coverage,tb/cli/main.c)
	$(Q)mkdir -p $(@D) && $(LINK) --coverage
$(COVERAGE)/vfdsim-broken: $(call program,coverage,tb/cli/main.c,$(BROKEN_MODELS))
	$(Q)mkdir -p $(@D) && $(LINK) --coverage

$(COVERAGE)/%/models.h: $(wildcard rtl/chips/*.v) scripts/verilate.sh | need-build
	$(Q)scripts/verilate.sh $* $(@D) zero --coverage-line --coverage-toggle $(VERILOG_PATH)
$(COVERAGE)/%/models.o: CXXFLAGS := -DVM_COVERAGE=1
$(COVERAGE)/vfdsim-rtl: $(BUILD)/models/verilated_cov.o $(call program,plain,tb/cli/main.c,$(CHIPS:%=$(COVERAGE)/%/models.o))
	$(Q)$(LINK)

.PHONY: coverage coverage-c coverage-rtl
coverage: coverage-c coverage-rtl ## measure line coverage of the C, and line and toggle coverage of the RTL

coverage-c: need-test need-coverage $(COVERAGE)/unit $(COVERAGE)/vfdsim $(COVERAGE)/vfdsim-broken
	$(Q)tb/coverage/c.sh $(VECTORS)

coverage-rtl: $(COVERAGE)/vfdsim-rtl
	$(Q)tb/coverage/rtl.sh $(VECTORS)
