.PHONY: formal
formal: need-formal ## prove the RTL's properties, and refute each one's broken twin (PROOF=pattern for some)
	$(Q)tb/tests/formal/run.sh $(BUILD)/formal '$(or $(PROOF),*)'

.PHONY: lint-formal
LINTS += lint-formal
lint-formal: need-lint
	$(Q)for top in tb/tests/formal/*.v; do verilator --lint-only -Wall $(VERILOG_PATH) -y rtl/controller -y rtl/generic -y tb/tests/formal $$top; done
