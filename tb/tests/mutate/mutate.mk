# Mutation testing: see docs/development/mutation.md.

MUTANTS     ?= 200
MUTANT_SEED ?= 1
LIMIT_EVERY ?= 1
MUTATE      := $(BUILD)/mutate/$(MUTANTS)-$(MUTANT_SEED)
GENERIC     := vfd_any_driver vfd_shift_driver

VERILOG_EVERY ?= 1
MODULE_EVERY ?= 1
MODULES      := $(wildcard $(addsuffix /*.v,rtl/controller rtl/display rtl/receiver))

.PHONY: mutate mutate-chips mutate-modules mutate-verilog mutate-sample
mutate: mutate-chips mutate-modules mutate-verilog ## plant faults in the RTL and the limits, and see the tests catch them

RTL_RESULTS := $(patsubst %,$(MUTATE)/%.tsv,$(CHIPS) $(GENERIC))
mutate-chips: $(RTL_RESULTS) $(MUTATE)/limits.tsv
	$(Q)tb/tests/mutate/report.sh $^

mutate-modules: $(MODULES:rtl/%.v=$(BUILD)/mutate/modules/%.tsv)
	$(Q)tb/tests/mutate/module_report.sh $@ $^

$(BUILD)/mutate/modules/%.tsv: rtl/%.v need-mutate $(DISPLAY_TEST_TOOLS) venv-buses FORCE
	$(Q)mkdir -p $(@D) && tb/tests/mutate/module.sh $< $(@:.tsv=) $(MODULE_EVERY) $(MUTANT_SEED) >$@

mutate-verilog: need-icarus $(RUN_ICARUS)
	$(Q)mkdir -p $(BUILD)/mutate
	$(Q)tb/tests/mutate/verilog.sh $(BUILD)/mutate/verilog $(VERILOG_EVERY) $(MUTANT_SEED) >$(BUILD)/mutate/verilog.tsv
	$(Q)tb/tests/mutate/module_report.sh $@ $(BUILD)/mutate/verilog.tsv

mutate-sample: need-mutate all $(RUN_ICARUS) $(DISPLAY_TEST_TOOLS) ## the same on a small seeded sample
	$(Q)$(MAKE) mutate MUTANTS=15 LIMIT_EVERY=6 MODULE_EVERY=25 VERILOG_EVERY=16

$(MUTATE)/%/model/models.h: $(wildcard rtl/chips/*.v rtl/generic/*.v tb/tests/mutate/*.v) tb/tests/mutate/plant.sh \
                            scripts/verilate.sh | need-mutate
	$(Q)echo "Planting $(MUTANTS) faults in $*"
	$(Q)tb/tests/mutate/plant.sh $* $(MUTANTS) $(MUTANT_SEED) $(MUTATE)/$*
	$(Q)scripts/verilate.sh $* $(@D) -y $(MUTATE)/$* -y tb/tests/mutate -Wno-lint

# These run only briefly, so optimising them would cost more than it saves.
MUTANT_MODELS := $(CHIPS:%=$(MUTATE)/%/model/models.o)
MUTANT_GENERIC := $(GENERIC:%=$(MUTATE)/%/model/models.o)
$(MUTANT_MODELS) $(MUTANT_GENERIC): private CXXFLAGS := -O0

$(BUILD)/mutate/libchips.so: $(wildcard cmodel/chips/* cmodel/include/vfd/*.h) | need-build
	$(Q)mkdir -p $(@D)
	$(Q)$(CC) -Icmodel/include $(CFLAGS) -shared -fPIC -Wl,-soname,libchips.so $(filter %.c,$^) -o $@

# The shared library comes first, so that its chips win over those in libtb.a.
$(MUTATE)/vfdsim: private LDFLAGS += -Wl,--no-as-needed,-rpath,'$$ORIGIN/..' $(BUILD)/mutate/libchips.so
$(MUTATE)/vfdsim: $(call program,plain,tb/vfdsim/cli/main.c,$(MUTANT_MODELS),$(MUTANT_GENERIC)) $(BUILD)/mutate/libchips.so
	$(Q)$(LINK)

$(MUTATE)/chip-files/mix0.chip: tb/tests/mutate/chip_files.sh
	$(Q)$< $(@D)

$(RTL_RESULTS): $(MUTATE)/%.tsv: $(MUTATE)/vfdsim $(MUTATE)/chip-files/mix0.chip FORCE
	$(Q)tb/tests/mutate/rtl.sh $< $* $(MUTATE)/$* >$@

$(MUTATE)/limits.tsv: $(MUTATE)/vfdsim FORCE
	$(Q)tb/tests/mutate/limits.sh $< $(MUTATE)/limits $(LIMIT_EVERY) $(MUTANT_SEED) $(CHIPS) >$@
