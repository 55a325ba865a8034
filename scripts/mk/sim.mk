# The vector regression, and its waveforms.

VECTORS ?= $(sort $(shell find vectors -name '*.vec'))
CORNER  ?= zero

.PHONY: sim wave
# The vectors run whatever the controller does, since theirs is the report that finds a fault.
sim: need-sim $(BUILD)/vfdsim ## run every vector at every corner, with waveforms
	$(Q)status=0; tb/tests/controller/wave.sh $(BUILD)/waves/controller || status=$$?; \
	$(BUILD)/vfdsim run --corner all --summary --waves $(BUILD)/waves \
	    --json $(BUILD)/sim.json --junit $(BUILD)/sim.xml $(VECTORS); exit $$status

# A vector that fails (status 1) is the one most worth opening.
wave: need-wave $(BUILD)/vfdsim ## open VECTOR=FILE in GTKWave, at CORNER=zero|min|typ|max
	$(Q)[[ -n $${VECTOR:-} ]] || { echo 'Name a vector: make wave VECTOR=vectors/max6920/limits.vec' >&2; false; }
	$(Q)$(BUILD)/vfdsim run --corner $(CORNER) --vcd $(BUILD)/wave.vcd -- "$$VECTOR" || (($$? == 1))
	$(Q)gtkwave $(BUILD)/wave.gtkw
