# shellcheck shell=bash
# vfdsim export for chip files, and for the boards that they come on.
# shellcheck source=tb/tests/display/play.sh
source "$ROOT/tb/tests/display/play.sh"

THREE=$HERE/tubes/three595.tube INVERTED=$HERE/tubes/inverted.tube SMALL=$HERE/tubes/small.tube
ln -s "$HERE"/chips/*.chip .
sed 's/out/q/g' "$SMALL" >odd.tube

# runs_fast STATUS TUBE CHIP CHAIN FLAG...: tube.v at 100 MHz, where the chip's limits set each time.
runs_fast() {
    vfdsim "$1" run tube.v --top tube --chip "$3" --chain "$4" --clock clk=100MHz --for 3ms --strict --corner max \
        --param CLK_HZ=100000000 --param REFRESH_HZ=1000 --set wr_en=1 --set wr_addr=1 --set wr_char=56 \
        --set brightness=255 --set rst=0 --json run.json "${@:5}"
}

test_three_595s_under_verilator() {
    vfdsim 0 export "$THREE" --chip 74hc595 --module tube
    mv stdout tube.v
    runs_fast 0 "$THREE" 74hc595 3 --vcc 2
    # Its times for one supply are too short for a lower one.
    vfdsim 0 export "$THREE" --chip 74hc595 --module tube --vcc 4.5
    mv stdout tube.v
    runs_fast 0 "$THREE" 74hc595 3 --vcc 4.5
    runs_fast 1 "$THREE" 74hc595 3 --vcc 2
    has stdout tCHAIN
}

test_each_shipped_chip() {
    for chip in 74hc595 tpic6b595 cd4094; do
        CLK_HZ=250000 reads_back "$THREE" $chip 3 1.23456789 'HELP-987.6'
    done
}

test_a_chip_with_every_polarity_the_other_way() {
    reads_back odd.tube odd.chip 1 12.3 H-7.
    vfdsim 0 export odd.tube --chip odd.chip --module tube --chain 2
    mv stdout tube.v
    runs_fast 0 odd.tube odd.chip 2
}

test_a_buffer_gets_its_time_to_turn_off() {
    sed 's/20us/150us/' "$THREE" >slow.tube
    CLK_HZ=250000 reads_back slow.tube 74hc595 3 1.23456789
    # A module for a fast buffer does ghost behind the slow one.
    CLK_HZ=250000 play "$THREE" 74hc595 3 1.23456789
    vfdsim 1 run pins.vcd --chip 74hc595 --chain 3 --tube slow.tube --strict
    has stdout ghosting
}

test_inverted_outputs() {
    for chip in 74hc595 tpic6b595 max6920; do CLK_HZ=250000 reads_back "$INVERTED" $chip 2 1.234 567.8; done
    # On these two, the order of the outputs is not that of the bits.
    sed 's/u0\.out/u0.an1/; s/u1\.out/u0.an/g' "$INVERTED" >an.tube
    CLK_HZ=250000 reads_back an.tube cs1089 1 1.234
    sed 's/u0\.out/u0.q/; s/q0/q8/; s/u1\.out/u1.q/g' "$INVERTED" >q.tube
    CLK_HZ=250000 reads_back q.tube odd.chip 2 1.234
}

# Nothing can hide what such a chip holds at power-up.
test_a_board_with_no_blanking() {
    local RUN='--allow power-up' CLK_HZ=250000
    reads_back "$SMALL" bare.chip 1 12.3 H-7.
    RUN+=' --pin oe_n=low' EXPORT=--no-blank CLK_HZ=500000 reads_back "$THREE" 74hc595 3 1.23456789
}

# refuses MESSAGE SED_SCRIPT
refuses() {
    sed "$2" odd.chip >edited.chip
    vfdsim 2 export odd.tube --chip edited.chip --module tube
    has stderr "$1"
    [[ ! -s stdout ]] || die 'part of a module was printed'
}

test_a_chip_that_it_cannot_drive_is_named() {
    refuses 'needs a chip with a latch' '/\<le\>/d'
    refuses 'limit tX, since its pins may make those edges together' '/tOFF/a tX = on fall -> ck fall >= 1ns'
    refuses 'limit tX, since it keeps only least times' '/tOFF/a tX = ck fall -> ck rise <= 1ms'
    refuses 'too slow' '/tOFF/a tX = le fall -> le rise >= 2ms'
    refuses 'would flicker' '/tOFF/a tX = ck fall -> ck fall >= 900us'
    vfdsim 2 export "$THREE" --chip 74hc595 --module tube --vcc 7
    has stderr '7 V'
}
