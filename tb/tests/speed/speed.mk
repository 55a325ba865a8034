# The benchmark.

$(BUILD)/bench/bare.o: tb/tests/speed/bare.cpp $(BUILD)/models/max6921/models.h
	$(Q)mkdir -p $(@D) && $(CXX) $(CXX_OPTIONS) -isystem $(BUILD)/models/max6921 -c $< -o $@
$(BUILD)/bench/rates: $(BUILD)/bench/bare.o $(call program,plain,tb/tests/speed/rates.c)
	$(Q)$(LINK)
$(BUILD)/bench/dots: $(BUILD)/obj/plain/tb/vfdsim/display/dot_font.o
$(BUILD)/bench/stimulus $(BUILD)/bench/recordings $(BUILD)/bench/dots: $(BUILD)/bench/%: $(BUILD)/obj/plain/tb/tests/speed/%.o $(BUILD)/libvfd.a
	$(Q)mkdir -p $(@D) && $(CC) $(LDFLAGS) $^ -o $@

.PHONY: bench
bench: need-bench venv-cocotb $(BUILD)/vfdsim $(BUILD)/bench/rates $(BUILD)/bench/stimulus $(BUILD)/bench/recordings $(BUILD)/bench/dots ## measure speed and memory beside other tools
	$(Q)tb/tests/speed/run.sh
