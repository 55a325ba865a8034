# The unit and property tests.

UNIT_SOURCES := $(sort $(wildcard tb/tests/unit/*.c))
SANITIZE     := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
$(eval $(call variant,sanitized,$$(CC),$$(SANITIZE)))

# Criterion's assertions convert freely.
$(foreach v,plain sanitized coverage,$(call objects,$v,$(UNIT_SOURCES))): WARNINGS := -Wall -Wextra

$(BUILD)/tests/unit: $(call program,plain,$(UNIT_SOURCES))
	$(Q)mkdir -p $(@D) && $(LINK) $$(pkg-config --libs criterion)
$(BUILD)/tests/unit-sanitized: $(call program,sanitized,$(UNIT_SOURCES))
	$(Q)mkdir -p $(@D) && $(LINK) $(SANITIZE) $$(pkg-config --libs criterion)

.PHONY: test-unit test-sanitized
TESTS += test-unit test-sanitized

test-unit: need-test $(BUILD)/tests/unit ## run the Criterion tests
	$(Q)$(BUILD)/tests/unit --xml=$(BUILD)/tests/unit.xml

test-sanitized: need-test $(BUILD)/tests/unit-sanitized $(BUILD)/tests/vfdsim-sanitized $(BUILD)/tests/vfdsim-broken
	$(Q)$(BUILD)/tests/unit-sanitized
	$(Q)VFDSIM=$(BUILD)/tests/vfdsim-sanitized tb/tests/cli/cli.sh
