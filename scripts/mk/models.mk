# The Verilated models, and the program that they are linked into.

VERILATOR_INCLUDE = $(shell verilator --getenv VERILATOR_ROOT)/include
VERILOG_PATH := -y rtl/chips -y rtl/generic -y tb/verilog -Irtl

# A model writes its signals a byte at a time, and vector instructions stall on reading those back.
CXX_OPTIONS = -std=c++20 -fno-tree-vectorize -DVL_TIME_CONTEXT -Icmodel/include -Itb/vfdsim -Itb/tests -isystem $(VERILATOR_INCLUDE) \
              -isystem $(VERILATOR_INCLUDE)/vltstd $(CPPFLAGS) $(CXXFLAGS)

$(BUILD)/models/%/models.h: scripts/verilate.sh scripts/mk/models.mk | need-build
	$(Q)echo "Verilating $*"
	$(Q)scripts/verilate.sh $* $(@D) $(VERILOG_PATH)
-include $(wildcard $(BUILD)/models/*/models.d)

# Reading Verilator's header takes longer than compiling a model, so it is read once. Where a model
# has other flags, GCC passes over the precompiled file.
PRECOMPILED := $(BUILD)/models/common.h
$(PRECOMPILED).gch: scripts/mk/models.mk | need-build
	$(Q)mkdir -p $(@D) && echo '#include "verilated.h"' >$(PRECOMPILED)
	$(Q)$(CXX) $(CXX_OPTIONS) -x c++-header $(PRECOMPILED) -o $@

# Any folder that scripts/verilate.sh filled becomes a model that the program can link.
%/models.o: %/models.h $(PRECOMPILED).gch $(addprefix tb/vfdsim/bench/,verilated.cpp dut.h ports.h any_driver.h) $(wildcard cmodel/include/vfd/*.h)
	$(Q)$(CXX) $(CXX_OPTIONS) -include $(PRECOMPILED) -isystem $* -c tb/vfdsim/bench/verilated.cpp -o $@

# Verilator's runtime takes longer to build than any model, so they all share the one of design.mk.
RUNTIME := $(BUILD)/models/runtime.o $(BUILD)/models/runtime_copy.o
$(BUILD)/models/verilated_cov.o: $(BUILD)/models/%.o: | need-build
	$(Q)mkdir -p $(@D)
	$(Q)$(CXX) $(CXX_OPTIONS) -w -c $(VERILATOR_INCLUDE)/$*.cpp -o $@

MODELS := $(CHIPS:%=$(BUILD)/models/%/models.o)

# The model of every chip file, and the same as a 595.
ANY_DRIVER := $(patsubst %,$(BUILD)/models/%/models.o,vfd_any_driver vfd_shift_driver)

# MODELS with a MAX6920 that has a planted fault, for the tests to catch.
BROKEN_MODELS := $(MODELS:%/max6920/models.o=%/broken/models.o)
$(BUILD)/models/broken/models.h: tb/tests/cli/broken/max6920.v scripts/verilate.sh | need-build
	$(Q)scripts/verilate.sh max6920 $(@D) -y tb/tests/cli/broken $(VERILOG_PATH)

# $(call program,VARIANT,SOURCES[,MODELS[,ANY_DRIVER]]) lists what a program made of SOURCES links.
program = $(RUNTIME) $(or $3,$(MODELS)) $(or $4,$(ANY_DRIVER)) $(call objects,$1,$2) $(BUILD)/obj/$1/libtb.a
LINK = $(CXX) $(LDFLAGS) $(filter %.o %.a,$^) $(LINK_LIBS) -o $@

$(BUILD)/vfdsim: $(call program,plain,tb/vfdsim/cli/main.c)
	$(Q)$(LINK)
