SYNTH_STEPS := synth-ice40 synth-families synth-guards synth-netlists synth-manual synth-constraints
.PHONY: synth resource-table $(SYNTH_STEPS)

IV18       := docs/examples/iv18-counter/iv18
IV18_BUSES := $(BUILD)/synth/iv18_wishbone.v $(BUILD)/synth/iv18_axi.v
$(IV18_BUSES): $(BUILD)/synth/iv18_%.v: $(IV18).tube $(BUILD)/vfdsim
	$(Q)mkdir -p $(@D) && $(BUILD)/vfdsim export $< --chip max6921 --module iv18_$* --bus $* >$@

synth-ice40 synth-families: $(IV18_BUSES)
synth-ice40 synth-families: export SOURCES := $(sort $(wildcard rtl/*/*.v)) tb/tests/synth/ds8187_autoload.v $(IV18).v $(IV18_BUSES) \
    docs/examples/scrolling-dots/till.v

synth: need-synth $(RUN_ICARUS) $(IV18_BUSES) ## place and route all the RTL for iCE40, and print their size and speed
	$(Q)$(MAKE) --output-sync=target $(SYNTH_STEPS)

synth-ice40: need-synth
	$(Q)tb/tests/synth/table.sh $(BUILD)/synth

synth-families synth-guards: synth-%: need-synth
	$(Q)tb/tests/synth/$*.sh $(BUILD)/synth/$*

synth-netlists: synth-ice40 $(RUN_ICARUS)
	$(Q)tb/tests/synth/netlists.sh $(RUN_ICARUS) $(BUILD)/synth '$(CHIPS)' $(VECTORS)

synth-constraints: synth-ice40
	$(Q)tb/tests/synth/constraints.sh $(BUILD)/synth

synth-manual: synth-ice40
	$(Q)tb/tests/synth/manual.sh check $(BUILD)/synth/figures docs/reference/fpga.md

resource-table: synth-ice40 ## write the sizes and speeds of make synth into the manual
	$(Q)tb/tests/synth/manual.sh write $(BUILD)/synth/figures docs/reference/fpga.md

.PHONY: lint-synth
LINTS += lint-synth
lint-synth: need-lint
	$(Q)for top in tb/tests/synth/*.v tb/tests/install/fusesoc/*.v; do \
	    verilator --lint-only -Wall --timing $(VERILOG_PATH) -y rtl/controller $$top; done
