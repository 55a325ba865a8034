# What vfdsim needs to build a user's RTL while it runs.

GLUE := tb/vfdsim/sources/design/glue
FIRST_LINE = sed -n '1{s/[[:space:]]*$$//;p;}'

# Our own models link this runtime, and the program holds a copy of it for the user's designs. So it
# takes the glue's flags in place of CXXFLAGS. The stamp says which tools it fits, and is what
# runtime_stamp() in compile/library.c writes.
$(BUILD)/models/runtime.o: $(addprefix $(GLUE)/,runtime.cpp glue.h flags) scripts/mk/design.mk | need-build
	$(Q)mkdir -p $(@D)
	$(Q)export LC_ALL=C; { \
	  verilator --version | $(FIRST_LINE); $(CXX) --version | $(FIRST_LINE); \
	  for flag in $(filter -%,$(CXX)); do printf '%s\n' "$$flag"; done; \
	  cat $(VERILATOR_INCLUDE)/verilated*.[ch]* | sha256sum | cut -d ' ' -f 1; } >$(@:.o=.stamp)
	$(Q)$(CXX) @$(GLUE)/flags -O1 -I$(VERILATOR_INCLUDE) -I$(VERILATOR_INCLUDE)/vltstd -c $< -o $@
$(BUILD)/models/runtime_copy.o: $(GLUE)/copy.S $(BUILD)/models/runtime.o
	$(Q)$(CC) -Wa,-I$(@D) -c $< -o $@

# The assembler includes the glue's text, so the compiler's list of dependencies lacks it.
$(wildcard $(BUILD)/obj/*/tb/vfdsim/sources/design/compile/tools.o): $(wildcard $(GLUE)/*)

# The program looks for rtl/ in the folders above it, and BUILD may be outside the sources.
$(BUILD)/vfdsim: | $(BUILD)/rtl
$(BUILD)/rtl:
	$(Q)mkdir -p $(@D) && ln -sfn "$$PWD/rtl" $@
