# shellcheck shell=bash
# `learn`. What it prints must read its own lesson, and then another text on the same wiring.

# record CHIP BITS WORD...: writes capture.vcd, in which a host scans those words.
record() {
    {
        echo "chip $1"$'\nstart blank=1\nrepeat 12'
        printf "shift $2 %s\npulse load\npulse blank 1ms\n" "${@:3}"
        echo $'end\nexpect pass tCP'
    } >host.vec
    vfdsim 0 run host.vec --corner typ --vcd capture.vcd
}

# learn TEXT [OPTION...]
learn() {
    vfdsim 0 learn capture.vcd --chip max6921 --text "$@"
    cp stdout learnt.tube
    reads "$@"
}

reads() {
    vfdsim 0 run capture.vcd --chip max6921 "${@:2}" --tube learnt.tube --json out.json
    json out.json "[.display[].text] == [\"$1\"]"
}

test_one_text_teaches_another_in_any_order_of_scan() {
    record max6921 20 0x0805B 0x01066 0x0017F 0x0024F 0x04007
    learn 23478
    has learnt.tube 'grids = out15 out9 out12 out14 out8'
    lacks learnt.tube guess
    lacks learnt.tube 'To settle'
    record max6921 20 0x0013F 0x0027D 0x0106D 0x04006 0x0806F
    reads 96510
}

# three_scans LIGHT: learns a text that lasts for three scans, with these statements in each turn.
three_scans() {
    local scan="shift 20 %s\npulse load\n$1\n"
    # shellcheck disable=SC2059
    {
        echo $'chip max6921\nstart blank=1\nrepeat 5'
        printf "$scan" 0x0013F 0x0027D 0x0046D 0x00806 0x0106F
        echo $'end\nrepeat 3'
        printf "$scan" 0x0015B 0x0024F 0x00466 0x00807 0x0107F
        echo $'end\nexpect pass tCP'
    } >host.vec
    vfdsim 0 run host.vec --corner typ --vcd capture.vcd
    vfdsim 0 learn capture.vcd --chip max6921 --text 23478
    has stdout 'grids = out8 out9 out10 out11 out12'
    has stdout 'g = out6'
}

test_a_text_that_lasts_three_scans_is_enough() {
    three_scans 'pulse blank 400us'
    three_scans 'pulse blank 10us\nwait 390us'
    three_scans 'repeat 20\npulse blank 10us\nwait 10us\nend'
}

# Its anodes stay on while it is blanked, and here they show every bit that passes.
test_a_cs1089_lights_nothing_while_its_grids_are_off() {
    {
        echo $'chip cs1089\nstart stb=1\nrepeat 12'
        printf 'shift 32 %s period=20us\npulse gren 1ms\n' 0xFC000002 0xBE000001 0x60000100
        echo $'end\nexpect pass FC'
    } >host.vec
    vfdsim 0 run host.vec --corner typ --vcd capture.vcd
    vfdsim 0 learn capture.vcd --chip cs1089 --text 061
    has stdout 'grids = grid1 grid2 grid3'
    has stdout 'g = an7'
}

# Segment e is on just when the first grid is, so either may be taken for that grid.
test_a_guess_still_shows_the_text() {
    record max6921 20 0x00A79 0x00A5F 0x00E58 0x00319
    learn 8439
}

test_blank_digits_may_be_given_or_left_out() {
    record max6921 20 0x0015B 0x0024F 0x00400 0x00866 0x01007 0x0207F
    learn '23 478'
    has learnt.tube 'grids = out8 out9 out10 out11 out12 out13'
    learn 23478
    has learnt.tube 'out10: on alone'
    learn ' 23 478'
    has learnt.tube 'Digit 1 is a guess: it is blank'
}

test_what_is_open_is_named_with_a_text_that_settles_it() {
    record max6921 20 0x00106 0x00266 0x00407 0x00806 0x01066
    learn 14714
    has learnt.tube 'Digits 1, 4 are guesses: the text cannot settle them among out8 out11.'
    has learnt.tube 'd = -   ; unknown'
    grep -q '^b = .* among out1 out2$' learnt.tube
    grep -q 'learn from a capture that shows "[0-9.]*"' learnt.tube
}

test_colons_and_symbols() {
    record max6921 20 0x0015B 0x0024F 0x00466 0x00807 0x0107F 0x02080
    learn 23:478
    has learnt.tube 'colon2 = '
    record max6921 20 0x0015B 0x0024F 0x00466 0x00807 0x0107F 0x02040
    learn 23478
    has learnt.tube 'NAME = out13 out6'
}

test_fourteen_segments_on_a_chain() {
    # From bit 0: a b c d e f g1 g2 h j k l m n. The grids are on the second chip.
    record 'max6921 chain=2' 40 0x0100C30 0x0200071 0x040120F 0x08000ED 0x1001209 0x2000536 \
        0x4002470 0x8002D00
    learn VFDSIMKX --chain 2
    has learnt.tube 'grids = u1.out0 u1.out1 u1.out2 u1.out3 u1.out4 u1.out5 u1.out6 u1.out7'
    has learnt.tube 'n = u0.out13'
}

# Each word has a grid in its top digit, and then a byte for each bank. The first text never lights
# segment e of the second bank.
test_two_banks_in_either_order() {
    local order
    for order in '23684579 06825413' '24356789 05648123'; do
        record max6921 20 0x1665B 0x26D4F 0x4077D 0x86F7F
        learn "${order% *}"
        has learnt.tube 'grids = out16 out17 out18 out19'
        has learnt.tube 'e = out4 out12'
        has learnt.tube 'In bank 2, that is a guess from another bank'
        record max6921 20 0x16D3F 0x2667D 0x4067F 0x84F5B
        reads "${order#* }"
    done
    has learnt.tube 'order = interleaved'
}

# scan_595 WORD...: writes capture.vcd for two chips, whose outputs are always enabled.
scan_595() {
    {
        echo $'chip 74hc595 chain=2\nstart oe_n=0\nrepeat 12'
        printf 'shift 16 %s\npulse latch\nwait 1ms\n' "$@"
        echo $'end\nexpect warning no-data 0'
    } >host.vec
    vfdsim 0 run host.vec --corner typ --vcd capture.vcd
}

test_a_chain_from_a_chip_file_with_or_without_inverting_stages() {
    local mask word words board=(capture.vcd --chip 74hc595 --chain 2)
    for mask in 0 0x1F7F; do
        words=()
        for word in 0x015B 0x024F 0x0466 0x0807 0x107F; do words+=($((word ^ mask))); done
        scan_595 "${words[@]}"
        vfdsim 0 learn "${board[@]}" --text 23478
        cp stdout learnt.tube
        words=()
        for word in 0x016F 0x027D 0x046D 0x0806 0x103F; do words+=($((word ^ mask))); done
        scan_595 "${words[@]}"
        vfdsim 0 run "${board[@]}" --tube learnt.tube --expect-display 96510
    done
    has learnt.tube 'g = !u0.out6'
}

# host_scan WORD...: writes capture.csv, in which the grids of digits 4 and 5 are the host's G3 and G4.
host_scan() {
    awk -v words="$(printf '%d ' "$@")" '
        function row(ns) { print t, clk + 0, din + 0, load + 0, blank, grid == 4, grid == 5; t += ns }
        BEGIN {
            OFS = ","; t = 0; print "Time [ns],clk,din,load,blank,G3,G4"
            for (count = split(words, word, " "); turn < 12 * count; turn++) {
                blank = 1; row(1000)
                for (bit = 19; bit >= 0; bit--) {
                    din = int(word[turn % count + 1] / 2 ^ bit) % 2; row(500); clk = 1; row(500); clk = 0
                }
                row(500); load = 1; row(500); load = 0; grid = turn % count + 1; row(9000); blank = 0; row(1000000)
            }
        }' >capture.csv
}

# In the first text, segment e moves just as G4 does.
test_grids_on_the_hosts_own_pins() {
    host_scan 0x14F 0x266 0x407 0x6D 0x5B
    vfdsim 2 learn capture.csv --chip max6921 --text 34752
    has stderr --grid
    vfdsim 0 learn capture.csv --chip max6921 --text 34752 --grid G4 --grid @g3
    cp stdout learnt.tube
    has learnt.tube 'grids = out8 out9 out10 @g3 @g4'
    grep -qx 'e = out4' learnt.tube
    host_scan 0x13F 0x27D 0x46F 0x06 0x7F
    vfdsim 0 run capture.csv --chip max6921 --tube learnt.tube --expect-display 06918

    local grid cause
    while IFS='|' read -r grid cause; do
        vfdsim 2 learn capture.csv --chip max6921 --text 06918 --grid G3 --grid "$grid"
        has stderr "$cause"
    done <<'END'
g3|is given twice
blank|is a pin of the chip
G4,G5|one signal at a time
G9|g9
END
}

# The last 8 outputs of the chain are left with bits of the word before.
test_short_words_on_a_chain() {
    record 'max6921 chain=2' 32 0x010005B 0x020004F 0x0400066 0x0800007 0x100007F
    learn 23478 --chain 2
    has learnt.tube 'grids = u1.out0 u1.out1 u1.out2 u1.out3 u1.out4'
    lacks learnt.tube guess
}

test_it_says_why_no_wiring_fits() {
    local text cause
    record max6921 20 0x0015B 0x0024F 0x00466 0x00807 0x0107F
    while IFS='|' read -r text cause; do
        vfdsim 2 learn capture.vcd --chip max6921 --text "$text"
        has stderr "$cause"
        [[ ! -s stdout ]] || die "$text: half a tube file"
    done <<'END'
23479|but digit 5. The tube seems to show '8' there
2347|a further digit, '8', under the grid out12
234781|but digit 6. No grid is left
23:478|no output is left for the colon
11111|turns light 5 5 4 3 7 outputs
2é|--text: no font has 'é'
  |teaches nothing
END
    record max6921 20 0x0015B
    vfdsim 2 learn capture.vcd --chip max6921 --text 2
    has stderr 'static'
    vfdsim 2 learn capture.vcd --chip max6921 --text 2 --pin blank=high --pin out=none
    has stderr 'always-blanked'
    vfdsim 2 learn capture.vcd --chip max6921
}
