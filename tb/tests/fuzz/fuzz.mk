# libFuzzer, with ASan and UBSan, on each parser that is the project's own, and on the bench behind it.

FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= vcd csv sr vector tube chip

# FST is left out, as its parser is GTKWave's. Short reads put the joins between blocks within a
# small input's reach. clang's pointer check objects to adding 0 to null, as each loop over an
# empty list does; gcc's, in test-sanitized, does not.
FUZZ_FLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize=pointer-overflow -fno-sanitize-recover=all \
              -DREAD_SIZE=256 -DMOST_STEPS='UINT64_C(20000)'
# Unlike gcc, clang warns of a partial initialiser that has designators, and of an enum among doubles.
$(eval $(call variant,fuzz,clang,$$(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -Wno-missing-field-initializers -Wno-enum-float-conversion))
$(call objects,fuzz,$(TB_SOURCES) $(LIB_SOURCES) $(wildcard tb/tests/fuzz/*.c)): tb/tests/fuzz/fuzz.mk | need-fuzz

$(BUILD)/fuzz/vcd $(BUILD)/fuzz/csv: $(call objects,fuzz,tb/tests/fuzz/text_capture.c)
$(BUILD)/fuzz/sr $(BUILD)/fuzz/vector $(BUILD)/fuzz/tube $(BUILD)/fuzz/chip: $(BUILD)/fuzz/%: $(BUILD)/obj/fuzz/tb/tests/fuzz/%.o
$(FUZZ_TARGETS:%=$(BUILD)/fuzz/%): $(call program,fuzz,$(addprefix tb/tests/fuzz/,fuzz.c bench.c capture.c))
	$(Q)mkdir -p $(@D)
	$(Q)clang++ $(FUZZ_FLAGS) -fsanitize=fuzzer $(filter %.o,$^) $(filter %.a,$^) $(LINK_LIBS) -o $@

.PHONY: fuzz
fuzz: $(FUZZ_TARGETS:%=$(BUILD)/fuzz/%) ## fuzz each parser for FUZZ_SECONDS (600)
	$(Q)tb/tests/fuzz/run.sh $(FUZZ_SECONDS) $(FUZZ_TARGETS)
