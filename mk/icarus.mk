# The second simulator, and the tests of tb/verilog.

RUN_ICARUS := $(BUILD)/run-icarus
$(RUN_ICARUS): $(call objects,plain,$(sort $(wildcard tb/icarus/*.c))) $(BUILD)/obj/plain/libtb.a
	$(Q)$(CC) $(LDFLAGS) $^ $(LINK_LIBS) -o $@
