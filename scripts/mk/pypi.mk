# Tools from PyPI, each set in a virtual environment of its own. A fragment sets PYPI_NAME to pinned
# requirements, and a target that depends on venv-NAME finds the programs in $(BUILD)/venv/NAME/bin.

venv-%: need-pypi FORCE
	$(if $(PYPI_$*),,$(error PYPI_$* names no packages))
	$(Q)scripts/venv.sh $(BUILD)/venv/$* $(PYPI_$*)

PYPI_cocotb := cocotb==2.1.0
