SYNTH_STEPS := synth-ice40 synth-families synth-guards synth-netlists
.PHONY: synth $(SYNTH_STEPS)

synth: need-synth $(RUN_ICARUS) ## place and route the models and controllers for iCE40, and print their size and speed
	$(Q)$(MAKE) --output-sync=target $(SYNTH_STEPS)

synth-ice40: need-synth
	$(Q)tb/tests/synth/table.sh $(BUILD)/synth

synth-families synth-guards: synth-%: need-synth
	$(Q)tb/tests/synth/$*.sh $(BUILD)/synth/$*

synth-netlists: synth-ice40 $(RUN_ICARUS)
	$(Q)tb/tests/synth/netlists.sh $(RUN_ICARUS) $(BUILD)/synth '$(CHIPS)' $(VECTORS)

.PHONY: lint-synth
LINTS += lint-synth
lint-synth: need-lint
	$(Q)for top in tb/tests/synth/*.v tb/tests/install/fusesoc/*.v; do \
	    verilator --lint-only -Wall --timing $(VERILOG_PATH) -y rtl/controller $$top; done
