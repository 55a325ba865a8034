# The formatter's check, the linters and the strict compile.

C_FILES     := $(sort $(shell find cmodel tb scripts docs -name '*.c'))
C_SOURCE    := $(filter-out tb/tests/unit/% docs/%,$(C_FILES))
FORMATTED   := $(C_FILES) $(sort $(shell find cmodel tb scripts docs -name '*.h' -o -name '*.cpp'))
SHELL_FILES := $(wildcard .ci/run) $(sort $(shell find scripts tb docs -name '*.sh'))
PYTHON_FILES := $(sort $(shell find tb docs -name '*.py'))

# Versions of it disagree. This one is in both Debian 12 and 13.
CLANG_FORMAT := clang-format-19

.PHONY: format lint-format lint-includes lint-types lint-tidy lint-shell lint-python lint-chips
LINTS += lint-format lint-includes lint-types lint-tidy lint-shell lint-python lint-chips

format: need-lint venv-ruff ## format the C, the C++ and the Python in place
	$(Q)$(CLANG_FORMAT) -i $(FORMATTED)
	$(Q)$(BUILD)/venv/ruff/bin/ruff format --quiet --no-cache $(PYTHON_FILES)

lint-format: need-lint
	$(Q)$(CLANG_FORMAT) --dry-run --Werror $(FORMATTED)

lint-includes:
	$(Q)scripts/wrong-includes.sh

lint-types: need-lint $(BUILD)/models/max6921/models.h
	$(Q)$(CC) $(C_OPTIONS) $(WARNINGS) -Werror -fsyntax-only $(C_SOURCE)
	$(Q)$(CXX) $(CXX_OPTIONS) -isystem $(BUILD)/models/max6921 $(WARNINGS) -Werror -fsyntax-only \
	    tb/vfdsim/bench/verilated.cpp tb/tests/speed/bare.cpp

lint-tidy: $(C_FILES:%=$(BUILD)/tidy/%.ok) $(BUILD)/tidy/shim.ok
$(BUILD)/tidy/%.ok: % .clang-tidy $(filter %.h,$(FORMATTED)) | need-lint
	$(Q)clang-tidy --quiet $< -- $(C_OPTIONS) 2>&1 | sed '/ generated\.$$/d'
	$(Q)mkdir -p $(@D) && touch $@

$(BUILD)/tidy/shim.ok: tb/vfdsim/bench/verilated.cpp tb/tests/speed/bare.cpp .clang-tidy | need-lint
	$(Q)scripts/verilate.sh max6921 $(@D)/model $(VERILOG_PATH)
	$(Q)clang-tidy --quiet $(filter %.cpp,$^) -- $(CXX_OPTIONS) -isystem $(@D)/model 2>&1 | sed '/ generated\.$$/d'
	$(Q)touch $@

# Icarus sets the mode of its output file. Run as root, it would close /dev/null to all other users.
lint-shell: need-lint
	$(Q)shellcheck --external-sources $(SHELL_FILES)
	$(Q)! grep -nE -e '-o */dev/null' $(SHELL_FILES) $(filter-out %/lint.mk %.d,$(MAKEFILE_LIST))

PYPI_ruff := ruff==0.17.8
lint-python: venv-ruff
	$(Q)$(BUILD)/venv/ruff/bin/ruff check --quiet --no-cache $(PYTHON_FILES)
	$(Q)$(BUILD)/venv/ruff/bin/ruff format --quiet --no-cache --diff $(PYTHON_FILES)

# The RTL is clean, and fits a design with a timescale as well as one without.
lint-chips: need-lint
	$(Q)mkdir -p $(BUILD)
	$(Q)for top in $(CHIPS:%=rtl/chips/%.v) tb/tests/cli/broken/max6920.v; do \
	    verilator --lint-only -Wall -y rtl/chips $$top; \
	    iverilog -g2005 -Wall -t null -y rtl/chips $$top 2>&1 | { ! grep .; }; \
	done
	$(Q)for first in '' '`timescale 1ns/1ns'; do \
	    printf '%s\nmodule user; endmodule\n' "$$first" >$(BUILD)/user.v; \
	    verilator --lint-only -Irtl --top-module user $(BUILD)/user.v rtl/*/*.v; \
	done
