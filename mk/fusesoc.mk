FUSESOC_VERSION := 2.4.7

.PHONY: fusesoc
fusesoc: $(BUILD)/fusesoc/venv/$(FUSESOC_VERSION) need-fusesoc ## build a design on the core files, with FuseSoC from PyPI
	$(Q)tb/fusesoc/run.sh $(BUILD)/fusesoc $(VERSION)

# The marker keeps FuseSoC from finding its own copies, when this tree is someone's library.
$(BUILD)/fusesoc/venv/$(FUSESOC_VERSION): | need-fusesoc
	$(Q)[[ $${NO_INSTALL:-0} == 0 ]] || { echo 'FuseSoC is not in $(@D), and NO_INSTALL is set.' >&2; false; }
	$(Q)python3 -m venv $(@D)
	$(Q)$(@D)/bin/pip install --quiet --disable-pip-version-check fusesoc==$(FUSESOC_VERSION)
	$(Q)touch $(BUILD)/FUSESOC_IGNORE $@
