# The unit, property and command-line tests.

UNIT_SOURCES := $(sort $(wildcard tb/tests/*.c))
SANITIZE     := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
$(eval $(call variant,sanitized,$$(CC),$$(SANITIZE)))

# Criterion's assertions convert freely.
$(foreach v,plain sanitized coverage,$(call objects,$v,$(UNIT_SOURCES))): WARNINGS := -Wall -Wextra

$(BUILD)/tests/unit: $(call program,plain,$(UNIT_SOURCES))
	$(Q)mkdir -p $(@D) && $(LINK) $$(pkg-config --libs criterion)
$(BUILD)/tests/unit-sanitized: $(call program,sanitized,$(UNIT_SOURCES))
	$(Q)mkdir -p $(@D) && $(LINK) $(SANITIZE) $$(pkg-config --libs criterion)
$(BUILD)/tests/vfdsim-sanitized: $(call program,sanitized,tb/cli/main.c)
	$(Q)mkdir -p $(@D) && $(LINK) $(SANITIZE)
$(BUILD)/tests/vfdsim-broken: $(call program,plain,tb/cli/main.c,$(BROKEN_MODELS))
	$(Q)mkdir -p $(@D) && $(LINK)

.PHONY: test-unit test-sanitized test-cli test-vectors
TESTS += test-unit test-sanitized test-cli test-vectors

test-unit: need-test $(BUILD)/tests/unit ## run the Criterion tests
	$(Q)$(BUILD)/tests/unit --xml=$(BUILD)/tests/unit.xml

test-sanitized: need-test $(BUILD)/tests/unit-sanitized $(BUILD)/tests/vfdsim-sanitized $(BUILD)/tests/vfdsim-broken
	$(Q)$(BUILD)/tests/unit-sanitized
	$(Q)VFDSIM=$(BUILD)/tests/vfdsim-sanitized tb/tests/cli.sh

test-cli: need-test $(BUILD)/vfdsim $(BUILD)/tests/vfdsim-broken ## run the command-line tests
	$(Q)tb/tests/cli.sh

test-vectors: $(BUILD)/vfdsim
	$(Q)$(BUILD)/vfdsim run --corner all --summary --junit $(BUILD)/vectors.xml $(VECTORS)

.PHONY: example-harness test-docs
TESTS += example-harness
example-harness: $(BUILD)/libvfd.a ## build and run the example of libvfd in a Verilator harness
	$(Q)docs/examples/verilator-harness/run.sh

test-docs: need-test all ## run the commands that the README and the manual show
	$(Q)scripts/test-docs.sh
