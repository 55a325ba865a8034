# The command-line tests, the vectors, and the commands of the manual.

$(BUILD)/tests/vfdsim-sanitized: $(call program,sanitized,tb/vfdsim/cli/main.c)
	$(Q)mkdir -p $(@D) && $(LINK) $(SANITIZE)
$(BUILD)/tests/vfdsim-broken: $(call program,plain,tb/vfdsim/cli/main.c,$(BROKEN_MODELS))
	$(Q)mkdir -p $(@D) && $(LINK)

.PHONY: test-cli test-vectors
TESTS += test-cli test-vectors

test-cli: need-test $(BUILD)/vfdsim $(BUILD)/tests/vfdsim-broken ## run the command-line tests
	$(Q)tb/tests/cli/cli.sh

test-vectors: $(BUILD)/vfdsim
	$(Q)$(BUILD)/vfdsim run --corner all --summary --strict --junit $(BUILD)/vectors.xml $(VECTORS)

.PHONY: example-harness test-docs pictures
TESTS += example-harness
example-harness: $(BUILD)/libvfd.a ## build and run the example of libvfd in a Verilator harness
	$(Q)docs/examples/verilator-harness/run.sh

test-docs: need-test need-example-fpga all ## run the commands that the README and the manual show (PAGES=files for some)
	$(Q)scripts/test-docs.sh $(PAGES)

# These pages' own commands draw the pictures that they show, in the build folder.
PICTURE_PAGES := $(wildcard docs/*.md) docs/reference/tube.md docs/reference/dots.md
pictures: need-test need-example-fpga all ## redraw the pictures of the guides and of the tube's page
	$(Q)scripts/test-docs.sh $(PICTURE_PAGES)
	$(Q)grep -ohP '\]\((\.\./)?images/\K[^)]+' $(PICTURE_PAGES) | xargs -I{} cp $(BUILD)/{} docs/images/
