# shellcheck shell=bash
# What lies between a design and the chip: names, bits, z, pulls, glitches, the reset and dout.

# shellcheck source=tb/tests/cli/designs/common.sh
source "$ROOT/tb/tests/cli/designs/common.sh"
RUN=("${PINS[@]}" --for 50us)
HEADER=(--pin 'clk=gpio[1]' --pin 'din=gpio[2]' --pin 'load=gpio[3]')

warns() { json r.json "[.warnings[].name] == [\"$1\"]"; }

test_marked_names_find_their_pins_and_ports_may_have_any_type() {
    vfdsim 0 "${RUN[@]}" --strict
    sent 0xA5C
    json r.json '.pins == {clk: "o_sclk", din: "mosi_o", load: "vfd__load", blank: "o_blank"}'
    json r.json '.limits[] | select(.name == "tCP") | .worst_ns == 320'
}

test_a_flag_takes_bits_by_the_ports_own_numbers() {
    while read -r setting word; do
        vfdsim 0 "${RUN[@]}" --set "$setting"
        sent "$word"
    done <<'EOF'
flip[0]=1 0xA54
flip[3]=1 0xA5D
flip[1:2]=2 0xA58
flip=1 0xA5D
EOF
    while IFS='|' read -r flag value message; do
        vfdsim 2 "${RUN[@]}" "$flag" "$value"
        has stderr "$message"
    done <<'EOF'
--set|flip[4]=1|flip[4] lies outside flip[0:3]
--set|flip[0:1]=4|does not fit flip[0:1]
--set|ui[4:2]=0|ui[4:2] is given twice
--clock|ui=1MHz|choose one bit, as in ui[0]
--pull|gpio=up|is not PORT=high or PORT=low
--pull|gpi=high|no port 'gpi'
--pin|out0=miso|only dout can drive the design
--pin|dout=flip|choose one bit
--pin|blank=half_driven[0]|so it floats
--pin|blank=half_driven[2]|so it floats
--pin|blank=gpio[4]|so it floats
EOF
    vfdsim 0 "${RUN[@]}" --pin 'blank=half_driven[1]'
}

test_an_inout_takes_a_level_or_a_pull() {
    vfdsim 0 "${RUN[@]}" "${HEADER[@]}" --strict --set 'gpio[4]=1'
    sent 0x5A3
    vfdsim 0 "${RUN[@]}" "${HEADER[@]}" --strict --pull 'gpio[4]=high'
    sent 0x5A3
    vfdsim 0 "${RUN[@]}" "${HEADER[@]}" --strict --pull 'gpio[4]=high' --set 'gpio[4]=0'
    sent 0xA5C
    vfdsim 1 "${RUN[@]}" "${HEADER[@]}" --strict --set 'gpio[2]=1'
    sent 0xA5C
    warns contention
    has stdout 'the design drives gpio[2] to 0 while the board drives it to 1'
    # The data starts low, and falls four times in each of the five words.
    json r.json '.warnings[0].count == 1 + 5 * 4'
}

test_z_is_unknown_unless_the_board_pulls_it() {
    vfdsim 0 "${RUN[@]}" --set mode=5 --pull o_sclk=high --strict
    sent 0xA5C
    vfdsim 0 "${RUN[@]}" --set mode=5 "${HEADER[@]}" --pull gpio=high --set 'gpio[4]=0' --strict
    sent 0xA5C
    vfdsim 1 "${RUN[@]}" --set mode=5 --pin clk=mosi_o --pin din=o_sclk --strict
    has stdout 'warning unknown-input  din is x or z'
    vfdsim 2 "${RUN[@]}" --set mode=5 --pull o_sclk=low
    has stderr 'the clock never moves'
    lacks stderr 'open drain'
    vfdsim 2 "${RUN[@]}" --set mode=5
    has stderr 'for an open drain, give --pull'
    vfdsim 1 "${RUN[@]}" --set mode=6 --strict
    has stdout 'warning unknown-input  blank floats'
    vfdsim 0 "${RUN[@]}" --set mode=6 --pull o_blank=high --strict
    vfdsim 0 "${RUN[@]}" --pin 'blank=half_driven[0]' --pull half_driven=high
    has stdout always-blanked
}

# Verilator before 5.050 takes the whole of such a bus for driven.
test_a_header_that_is_assigned_bit_by_bit_keeps_its_inputs() {
    cat >top.v <<'EOF'
module top (input clk, rst_n, inout [8:1] gpio);
  wire data, load;
  sender inner (clk, rst_n, {gpio[6:4], 9'h0}, gpio[1], data, load, , );
  pads pads (data, gpio[5:2]);
  assign gpio[6] = 1'bz;
  assign gpio[7] = load;
  assign gpio[8] = rst_n ? 1'bz : 1'b0;
endmodule
module pads (input data, inout [3:0] io);
  assign io[0] = data;
endmodule
EOF
    local run=(run top.v "$DESIGNS/sender.v" "${SEND[@]}" --pin 'clk=gpio[1]' --pin 'din=gpio[2]' --pin 'load=gpio[7]')
    vfdsim 0 "${run[@]}" --pin blank=low --set 'gpio[4]=1' --pull 'gpio[6:5]=high'
    sent 0x45C
    lacks stdout contention
    vfdsim 2 "${run[@]}" --pin 'blank=gpio[3]'
    has stderr 'so it floats'
    # Either the pull works, or the run says that it cannot.
    if "$VFDSIM" "${run[@]}" --pin 'blank=gpio[8]' --pull 'gpio[8]=high' >stdout 2>stderr; then
        has stdout always-blanked
    else
        has stderr 'cannot tell when gpio[8] is z'
        vfdsim 1 "${run[@]}" --pin 'blank=gpio[8]' --strict
        has stdout 'blank may float'
    fi
}

test_a_pulse_of_no_width_is_a_glitch() {
    for fault in 1:clk 2:load; do
        vfdsim 1 "${RUN[@]}" --set "mode=${fault%:*}" --strict
        warns glitch
        has stdout "${fault#*:} has a pulse of no width"
        json r.json '.warnings[0] | .count == 5 and .first_ns == 4820'
    done
    # A clear acts at once, as an edge does.
    vfdsim 0 "${RUN[@]/max6920/74hc595}" --set mode=2 --pin latch=high --pin oe_n=o_blank --pin 'clear_n=!vfd__load'
    has stdout 'clear_n has a pulse of no width'
    # The same pulse does no harm on a pin that takes no edge.
    vfdsim 0 "${RUN[@]}" --set mode=2 --pin blank=vfd__load --pin load=high
    lacks stdout glitch
}

test_the_reset_hides_only_the_pins_first_changes() {
    vfdsim 1 "${RUN[@]}" --set mode=3
    json r.json '.limits[] | select(.name == "tCP") | .worst_ns == 40 and .violations == 6'
    # The first word starts during the reset, and is whole.
    vfdsim 0 "${RUN[@]}" --strict
    json r.json '.words[0] | .bits == 12 and .first_ns == 4180'
    # The clock, the data and the latch all rise on the first edge of the reset.
    vfdsim 0 "${RUN[@]}" --set mode=4
    json r.json '[.limits[].violations] | add == 0'
    json r.json '[.warnings[] | select(.first_ns < 320)] == []'
    vfdsim 1 "${PINS[@]:0:8}" --set mode=4 --set 'ui[4]=1' --for 1us
}

test_dout_reaches_the_design_after_its_delay() {
    vfdsim 0 "${RUN[@]}" --set mode=7 --pin dout=miso --strict
    json r.json '.pins.dout == "miso"'
    # The design reads each bit as the clock falls, when dout has already moved on by one.
    has stderr 'heard 4b9'
    vfdsim 0 "${RUN[@]}" --set mode=7 --pin 'dout=!miso'
    has stderr 'heard b46'
    for corner in zero:1 min:20001 max:150001; do
        vfdsim 0 "${RUN[@]}" --pin dout=miso --corner "${corner%:*}" --vcd w.vcd
        [[ $(awk '$5 == "miso" { miso = "1" $4 } $5 == "o_sclk" { clock = "1" $4 } /^#/ { now = substr($0, 2) }
                  $0 == clock { rose = now } $0 == miso { print now - rose; exit }' w.vcd) == "${corner#*:}" ]] ||
            die "miso is not that late at $corner"
    done
}

test_trace_puts_the_designs_own_signals_beside_the_chips() {
    cat >top.v <<'EOF'
module top (input clk, rst_n, output vfd_clk, vfd_din, vfd_load, vfd_blank);
  real cycles = 0.5;
  wire idle = !vfd_load;
  always @(posedge clk) cycles <= cycles + 1;
  sender inner (.flip(12'h0), .step(), .*);
endmodule
EOF
    local run=(run top.v "$DESIGNS/sender.v" "${SEND[@]}" --trace)
    vfdsim 2 "${run[@]}"
    has stderr 'give --vcd'
    vfdsim 0 "${run[@]}" --vcd w.vcd
    has w.vcd 'r1000.5 '
    lacks w.vcd vfdsim_top
    [[ $(grep -xE 'design.(rst_n|idle)|u0.clk' w.gtkw | xargs) == 'design.rst_n u0.clk design.idle' ]] ||
        die 'the chip does not stand between the ports and the other signals'
    vfdsim 0 signals w.vcd
    grep -qE '^  design\.inner\.step\[4:0\] +5 +496$' stdout
    # The copies inside are in step with the chip's own pins.
    vfdsim 0 run w.vcd --chip max6920 --values-only --json r.json --pin clk=design.inner.vfd_clk \
        --pin din=u0.din --pin load=design.inner.vfd_load --pin blank=u0.blank
    sent 0xA5C
    json r.json '.limits[] | select(.name == "tDS") | .worst_ns == 200'
}
