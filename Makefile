# In `make test-verilator VERSION=5.046`, the version is Verilator's.
ifeq ($(origin VERSION) $(filter test-verilator,$(MAKECMDGOALS)),command line test-verilator)
VERILATOR_RELEASE := $(VERSION)
endif
override VERSION := 1.2.0

SHELL       := bash
.SHELLFLAGS := -eu -o pipefail -c
MAKEFLAGS   += --no-builtin-rules --no-print-directory
ifeq ($(MAKELEVEL),0)
MAKEFLAGS   += -j$(shell getconf _NPROCESSORS_ONLN)
endif
ifneq ($(filter clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif
.DELETE_ON_ERROR:
.SECONDARY:

# Only the command line can move BUILD, even under make -e, since `make clean` deletes it.
ifneq ($(origin BUILD),command line)
override BUILD := build
endif
ifneq ($(words $(BUILD)),1)
$(error BUILD must be one path with no space in it; a relative path may lie under a folder that has one)
endif
export BUILD

# V=1 shows each command.
Q := $(if $(V),,@)

.PHONY: all test lint clean help FORCE
all: $(BUILD)/vfdsim $(BUILD)/libvfd.a $(BUILD)/libvfd.so ## build vfdsim and libvfd

# Each file adds its own targets, and names those that `make test` and `make lint` run.
FIRST     := $(addprefix scripts/mk/,chips.mk build.mk models.mk)
FRAGMENTS := $(FIRST) $(filter-out $(FIRST),$(sort $(wildcard scripts/mk/*.mk tb/tests/*/*.mk)))
include $(FRAGMENTS)

# A target that calls make again first builds what it shares with other goals, or the two would race.
test: need-test all $(RUN_ICARUS) $(BROKEN_MODELS) ## run the unit, property, command-line and Icarus tests, and the vectors
	$(Q)$(MAKE) --output-sync=target $(TESTS)

lint: need-lint $(BUILD)/models/max6921/models.h ## run the formatter's check and the linters
	$(Q)$(MAKE) --output-sync=target $(LINTS)

clean: ## delete everything that was built
	$(Q)scripts/remove-folder.sh $(BUILD)

help: ## list the targets
	$(Q)sed -nE 's/^([a-z-]+):.*## (.*)/\1\t\2/p' Makefile $(FRAGMENTS) | sort | expand -t 18

# Installs what a group of scripts/packages.txt lacks. The first call covers the goals as well, so
# that the user is asked once.
need-build: FORCE
	$(Q)scripts/setup.sh build $(MAKECMDGOALS)
need-%: need-build FORCE
	$(Q)scripts/setup.sh $*
