# The tables and the timing diagrams on the chips' pages.

.PHONY: chip-pages test-chip-pages
chip-pages: $(BUILD)/vfdsim ## write the tables and redraw the diagrams of docs/chips
	$(Q)scripts/chip-pages.sh write $(CHIPS)

TESTS += test-chip-pages
test-chip-pages: $(BUILD)/vfdsim
	$(Q)scripts/chip-pages.sh check $(CHIPS)
