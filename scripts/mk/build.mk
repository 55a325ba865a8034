# How C is compiled.

CFLAGS   ?= -O2 -g1
CXXFLAGS ?= -O2
WARNINGS := -Wall -Wextra -Wconversion
SANITIZE := -Og -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
LIBRARIES := zlib libzip cairo inih libcjson glib-2.0

# Expanded in recipes only, so after set-up has had its turn.
C_OPTIONS = -std=c11 -D_GNU_SOURCE -DVFDSIM_VERSION='"$(VERSION)"' -Icmodel/include -Itb/vfdsim -Itb/tests \
            $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(LIBRARIES)))
LINK_LIBS = $(shell pkg-config --libs $(LIBRARIES)) -lm -pthread

LIB_SOURCES := $(sort $(wildcard cmodel/*.c cmodel/chips/*.c))
TB_SOURCES  := $(filter-out tb/vfdsim/cli/main.c,$(sort $(shell find tb/vfdsim -name '*.c')))

objects = $(patsubst %.c,$(BUILD)/obj/$1/%.o,$2)

# $(call variant,NAME,COMPILER,FLAGS) builds any C file under obj/NAME, and all of the program but
# its main and its RTL as obj/NAME/libtb.a.
define variant
$(BUILD)/obj/$1/%.o: %.c Makefile scripts/mk/build.mk | need-build
	$$(Q)mkdir -p $$(@D)
	$$(Q)$2 $$(C_OPTIONS) $$(CPPFLAGS) $$(WARNINGS) $3 -MMD -MP -c $$< -o $$@
$(BUILD)/obj/$1/libtb.a: $(call objects,$1,$(TB_SOURCES) $(LIB_SOURCES))
	$$(Q)rm -f $$@ && $$(AR) qcs $$@ $$^
endef
$(eval $(call variant,plain,$$(CC),$$(CFLAGS)))
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
