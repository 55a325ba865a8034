# The chips that ship as files.

CHIP_FILES := $(sort $(wildcard chips/*.chip))

# The assembler includes their text, so the compiler's list of dependencies lacks them.
$(wildcard $(BUILD)/obj/*/tb/vfdsim/bench/catalog.o): $(CHIP_FILES)
