# shellcheck shell=bash
# --stimulus: a vector that drives the design's inputs.

# shellcheck source=tb/tests/cli/designs/common.sh
source "$ROOT/tb/tests/cli/designs/common.sh"
RUN=("${PINS[@]}" --stimulus s.vec)

test_a_stimulus_presses_a_button_and_expects_the_new_word() {
    cat >s.vec <<'EOF'
wait 20us
expect out=0xA5C
repeat 2
  pulse button 1us
end
set flip[0:1]=2 gpio[4]=1
wait 25us
expect out=0x5A9
expect pass tCP
EOF
    vfdsim 0 "${RUN[@]}" --strict
    has stdout '3 of 3 expectations met'
    sed -i s/5A9/5A8/ s.vec
    vfdsim 1 "${RUN[@]}"
    has stdout 's.vec:8: u0 out is 0x5A9, expected 0x5A8'
}

test_a_stimulus_names_a_port_and_then_its_bits() {
    printf 'start button=0 flip=1\nwait 20us\nexpect out=0xA5D\nset flip[0:1]=2\nwait 25us\nexpect out=0xA55\n' >s.vec
    vfdsim 0 "${RUN[@]}" --strict
}

test_the_run_ends_with_the_stimulus_unless_for_is_longer() {
    printf 'wait 20us\nexpect out=0xA5C\n' >s.vec
    vfdsim 0 "${RUN[@]}"
    has stdout 'over 20.000 us'
    vfdsim 0 "${RUN[@]}" --for 30us
    has stdout 'over 30.000 us'
    vfdsim 2 "${RUN[@]}" --for 10us
    has stderr 's.vec:2: this is due at 20.000 us'
}

test_a_finish_does_not_let_later_expectations_pass() {
    printf 'wait 20us\nexpect out=0xA5C\n' >s.vec
    vfdsim 1 "${RUN[@]}" --set mode=8
    json r.json '[.failures[].name] == ["rtl-finished"]'
}

test_an_expectation_sees_what_its_own_instant_did() {
    printf 'wait 20us\nexpect out=0xA5C\nset button=1\nexpect out=0\n' >s.vec
    vfdsim 0 "${RUN[@]}" --set mode=9
}

test_a_pulled_input_starts_at_its_pull() {
    printf 'wait 20us\nexpect out=0x5A3\nset gpio[4]=0\nwait 25us\nexpect out=0xA5C\n' >s.vec
    vfdsim 0 "${RUN[@]}" --pull 'gpio[4]=high' --strict
}

test_a_stimulus_can_expect_the_designs_own_warnings() {
    printf 'wait 20us\nexpect warning glitch 2\n' >s.vec
    vfdsim 0 "${RUN[@]}" --set mode=1 --strict
    vfdsim 1 "${RUN[@]}"
}

test_a_stimulus_that_does_not_fit_is_refused_with_its_line() {
    while IFS='|' read -r line message; do
        printf 'wait 20us\n%b\n' "$line" >s.vec
        vfdsim 2 "${RUN[@]}"
        has stderr "s.vec:2: $message"
    done <<'EOF'
chip max6920|a stimulus has no chip line
probe dout=1|a stimulus has no probe line
set buton=1|the top module has no input 'buton'
set o_sclk=1|the top module has no input 'o_sclk'
set ui[3]=1|ui[3] is driven already
set flip=1 flip[0]=1|flip[0] is given twice
set flip[0]=1 flip=1|flip reaches beyond flip[0]
set flip=16|16 does not fit the 4-bit pin flip
set button=z|a design's input takes 0 or 1
clock button off|that pin is not running
expect display "1"|this is about the tube
EOF
    vfdsim 2 "${RUN[@]}" --vcd s.vec
    has stderr 'would overwrite an input'
}
