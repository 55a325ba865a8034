# The parts of vfd_display and vfd_receiver that repeat the C.

$(BUILD)/chips_vh: $(call objects,plain,scripts/generate/chips_vh.c) $(BUILD)/libvfd.a
	$(Q)$(CC) $(LDFLAGS) $^ -o $@
$(BUILD)/font_v: $(call objects,plain,scripts/generate/font_v.c tb/vfdsim/sinks/tube/font.c)
	$(Q)$(CC) $(LDFLAGS) $^ -o $@

.PHONY: display-rtl test-display-rtl
display-rtl: $(BUILD)/chips_vh $(BUILD)/font_v ## write vfd_display's font and table of chips from the C
	$(Q)$(BUILD)/chips_vh >$(BUILD)/vfd_chips.vh && mv $(BUILD)/vfd_chips.vh rtl/
	$(Q)$(BUILD)/font_v >$(BUILD)/vfd_font.v && mv $(BUILD)/vfd_font.v rtl/display/

TESTS += test-display-rtl
test-display-rtl: $(BUILD)/chips_vh $(BUILD)/font_v
	$(Q){ $(BUILD)/chips_vh | diff -u rtl/vfd_chips.vh - && $(BUILD)/font_v | diff -u rtl/display/vfd_font.v -; } || \
	    { echo 'the generated RTL is stale: run make display-rtl'; false; }
