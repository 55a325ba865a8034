# The vector regression, and its waveforms.

VECTORS ?= $(sort $(shell find vectors -name '*.vec'))
CORNER  ?= zero

.PHONY: sim wave
sim: need-sim $(BUILD)/vfdsim ## run every vector at every corner, with waveforms
	$(Q)scripts/sim.sh $(VECTORS)

# A vector that fails (status 1) is the one most worth opening.
wave: need-wave $(BUILD)/vfdsim ## open VECTOR=FILE in GTKWave, at CORNER=zero|min|typ|max
	$(Q)[[ -n $${VECTOR:-} ]] || { echo 'Name a vector: make wave VECTOR=vectors/max6920/limits.vec' >&2; false; }
	$(Q)$(BUILD)/vfdsim run --corner $(CORNER) --vcd $(BUILD)/wave.vcd -- "$$VECTOR" || (($$? == 1))
	$(Q)gtkwave $(BUILD)/wave.gtkw
