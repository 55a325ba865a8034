# What vfdsim needs to build a user's RTL while it runs.

# The assembler includes the glue's text, so the compiler's list of dependencies lacks it.
$(wildcard $(BUILD)/obj/*/tb/vfdsim/sources/design/compile/tools.o): $(wildcard tb/vfdsim/sources/design/glue/*)

# The program looks for rtl/ in the folders above it, and BUILD may be outside the sources.
$(BUILD)/vfdsim: | $(BUILD)/rtl
$(BUILD)/rtl:
	$(Q)mkdir -p $(@D) && ln -sfn "$$PWD/rtl" $@
