# vfd_display, vfd_receiver, the buses, and the example that uses them.

.PHONY: test-display example-fpga

$(BUILD)/tests/receiver_stimulus: $(call objects,plain,tb/tests/display/receiver_stimulus.c) $(BUILD)/libvfd.a
	$(Q)mkdir -p $(@D) && $(CC) $(LDFLAGS) $^ -o $@

TESTS += test-display
test-display: need-test $(BUILD)/vfdsim $(BUILD)/tests/receiver_stimulus ## test vfd_display, vfd_receiver and vfdsim export
	$(Q)tb/tests/cli/cli.sh tb/tests/display/tests/*.sh

EXAMPLE_BUILD := $(if $(filter /%,$(BUILD)),,../../../)$(BUILD)
example-fpga: need-example-fpga $(BUILD)/vfdsim ## run the IV-18 counter, and build its iCEstick bitstream
	$(Q)$(MAKE) $(if $(V),,-s) -C docs/examples/iv18-counter \
	    PROGRAM=$(EXAMPLE_BUILD)/vfdsim OUT=$(EXAMPLE_BUILD)/examples/iv18-counter
	$(Q)echo 'bitstream: $(BUILD)/examples/iv18-counter/iv18_counter.bin'
