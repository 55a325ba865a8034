# Random boards, each with a planted fault or with its correct twin.

$(BUILD)/tests/boards: $(call objects,plain,$(sort $(wildcard tb/tests/boards/*.c))) $(BUILD)/obj/plain/libtb.a
	$(Q)mkdir -p $(@D) && $(CC) $(LDFLAGS) $^ $(LINK_LIBS) -o $@

.PHONY: test-boards
TESTS += test-boards
BOARDS ?= 10

test-boards: $(BUILD)/tests/boards $(BUILD)/vfdsim ## count the right, missed and wrong causes on random boards (BOARDS=count for each fault)
	$(Q)$(BUILD)/tests/boards $(BUILD)/vfdsim $(BUILD)/tests/random-boards $(BOARDS) $(FAULT) >$(BUILD)/boards.txt; \
		status=$$?; cat $(BUILD)/boards.txt; exit $$status
ifeq ($(BOARDS)$(FAULT),10)
	$(Q)tail -n 1 $(BUILD)/boards.txt | grep -qxFf - docs/development/testing.md || \
		{ echo 'docs/development/testing.md does not have the last line of these counts' >&2; exit 1; }
endif
