# The project as others get it: installed, and through FuseSoC.

.PHONY: test-install
test-install: need-test-install dist ## install from the archive and from a clone, and use the result
	$(Q)tb/tests/install/run.sh $(ARCHIVE) $(VERSION)

FUSESOC_VERSION := 2.4.7

.PHONY: fusesoc
fusesoc: $(BUILD)/fusesoc/venv/$(FUSESOC_VERSION) need-fusesoc ## build a design on the core files, with FuseSoC from PyPI
	$(Q)tb/tests/install/fusesoc/run.sh $(BUILD)/fusesoc $(VERSION)

# The marker keeps FuseSoC from finding its own copies, when this tree is someone's library.
$(BUILD)/fusesoc/venv/$(FUSESOC_VERSION): | need-fusesoc
	$(Q)[[ $${NO_INSTALL:-0} == 0 ]] || { echo 'FuseSoC is not in $(@D), and NO_INSTALL is set.' >&2; false; }
	$(Q)python3 -m venv $(@D)
	$(Q)$(@D)/bin/pip install --quiet --disable-pip-version-check fusesoc==$(FUSESOC_VERSION)
	$(Q)touch $(BUILD)/FUSESOC_IGNORE $@
