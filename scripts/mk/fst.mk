# GTKWave's FST reader. Debian's Verilator ships it, but a current one does not, so look in a
# packaged Verilator too. FST_DIR=folder names any other copy.

fst_folders = $(shell verilator --getenv VERILATOR_ROOT) /usr/share/verilator /usr/local/share/verilator
fst_found   = $(patsubst %/fstapi.c,%,$(firstword $(wildcard $(fst_folders:%=%/include/gtkwave/fstapi.c))))

# Looked for once, by the first recipe that needs it, so after set-up has had its turn.
FST_DIR ?= $(eval FST_DIR := $$(fst_found))$(FST_DIR)

EXTRA_INCLUDES += $(if $(FST_DIR),-DHAVE_FSTAPI -isystem $(FST_DIR))
EXTRA_OBJECTS  += $(addprefix $(BUILD)/fst/,fstapi.o fastlz.o lz4.o)

# The reader runs in a forked child, whose exit() must not flush the parent's buffers again.
FST_OPTIONS := -O2 -w -D_GNU_SOURCE -DFST_CONFIG_INCLUDE='"fst_config.h"' -Dexit=_exit

$(BUILD)/fst/%.o: scripts/mk/fst.mk | need-build
	$(Q)mkdir -p $(@D)
	$(if $(FST_DIR)$(filter-out fstapi,$*),,$(warning no fstapi.c found: vfdsim will refuse FST files; see docs/reference/captures.md))
	$(Q)$(CC) $(FST_OPTIONS) -c -x c $(if $(FST_DIR),$(FST_DIR)/$*.c,/dev/null) -o $@
