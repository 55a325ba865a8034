# The files that repeat what the chips' descriptors say. They are committed, so that RTL users need
# no build.

GENERATED := $(BUILD)/generated

GENERATOR := $(sort $(wildcard scripts/generate/*.c tb/vfdsim/tools/verilog/*.c)) tb/vfdsim/display/segments.c
$(BUILD)/generate: $(call objects,plain,$(GENERATOR)) $(BUILD)/libvfd.a
	$(Q)$(CC) $(LDFLAGS) $^ -o $@

# Lists the committed files that differ from what the generator writes now.
$(GENERATED).stale: $(BUILD)/generate FORCE
	$(Q)rm -rf $(GENERATED) && $< $(GENERATED)
	$(Q)find $(GENERATED) -type f -printf '%P\n' | sort | while read -r file; do \
	    cmp -s $(GENERATED)/$$file $$file || echo $$file; done >$@

.PHONY: generate test-generated limits-header test-limits-header
generate: $(GENERATED).stale ## write the Verilog and the lists that repeat the chips' descriptors
	$(Q)while read -r file; do cp $(GENERATED)/$$file $$file; echo "wrote $$file"; done <$<

TESTS += test-generated
test-generated: $(GENERATED).stale
	$(Q)! sed 's/$$/ is stale: run make generate/' $< | grep .

limits-header: generate
test-limits-header: test-generated
