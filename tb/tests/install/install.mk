# The project as others get it: installed, through FuseSoC, and on a fresh Debian.

.PHONY: test-scripts
TESTS += test-scripts
test-scripts: need-test ## test set-up, make clean and the manual's checker
	$(Q)tb/tests/cli/cli.sh tb/tests/install/tests/*.sh

.PHONY: test-install
test-install: need-test-install dist ## install from the archive and from a clone, and use the result
	$(Q)tb/tests/install/run.sh $(ARCHIVE) $(VERSION)

PYPI_fusesoc := fusesoc==2.4.7

.PHONY: fusesoc
fusesoc: need-fusesoc venv-fusesoc ## build a design on the core files, with FuseSoC from PyPI
	$(Q)tb/tests/install/fusesoc/run.sh $(BUILD)/venv/fusesoc/bin/fusesoc $(BUILD)/fusesoc $(VERSION)

.PHONY: test-verilator
test-verilator: need-sim need-test $(BUILD)/vfdsim ## run make sim and the tests of designs with Verilator VERSION from conda-forge (the newest)
	$(Q)tb/tests/install/verilator.sh $(VERILATOR_RELEASE)

.PHONY: test-debian
test-debian: ## as root, run all of CI, or only TARGETS, in a fresh root of Debian SUITE=bookworm|trixie
	$(Q)scripts/setup.sh test-debian
	$(Q)tb/tests/install/debian.sh '$(BUILD)/debian/$(SUITE)' '$(SUITE)' $(TARGETS)
