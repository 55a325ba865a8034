.PHONY: formal
formal: need-formal ## prove the RTL's properties, and refute each one's broken twin (PROOF=pattern for some)
	$(Q)tb/formal/run.sh $(BUILD)/formal '$(or $(PROOF),*)'
