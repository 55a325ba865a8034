# The unit and property tests.

UNIT_SOURCES := $(sort $(wildcard tb/tests/unit/*.c))
$(eval $(call variant,sanitized,$$(CC),$$(SANITIZE)))

UNIT_OBJECTS := $(foreach v,plain sanitized coverage,$(call objects,$v,$(UNIT_SOURCES)))
$(UNIT_OBJECTS): | need-test
# Criterion's assertions convert freely.
$(UNIT_OBJECTS): WARNINGS := -Wall -Wextra
# The tests' own code would take longer to optimise than to run.
$(call objects,plain,$(UNIT_SOURCES)): CFLAGS := -g

$(BUILD)/tests/unit: $(call program,plain,$(UNIT_SOURCES))
	$(Q)mkdir -p $(@D) && $(LINK) $$(pkg-config --libs criterion)
$(BUILD)/tests/unit-sanitized: $(call program,sanitized,$(UNIT_SOURCES))
	$(Q)mkdir -p $(@D) && $(LINK) $(SANITIZE) $$(pkg-config --libs criterion)

.PHONY: test-unit test-sanitized
# The coverage build has the sanitizers too, and runs the same tests.
TESTS += test-unit $(if $(filter coverage coverage-c,$(MAKECMDGOALS)),,test-sanitized)

test-unit: need-test $(BUILD)/tests/unit ## run the Criterion tests
	$(Q)$(BUILD)/tests/unit --xml=$(BUILD)/tests/unit.xml

test-sanitized: need-test $(BUILD)/tests/unit-sanitized $(BUILD)/tests/vfdsim-sanitized $(BUILD)/tests/vfdsim-broken
	$(Q)$(BUILD)/tests/unit-sanitized
	$(Q)VFDSIM=$(BUILD)/tests/vfdsim-sanitized tb/tests/cli/cli.sh
