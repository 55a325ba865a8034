# shellcheck shell=bash
# vfdsim export: what is written through the module must read back through the same tube file.
# shellcheck source=tb/tests/display/play.sh
source "$ROOT/tb/tests/display/play.sh"
# shellcheck source=tb/tests/chips.sh
source "$ROOT/tb/tests/chips.sh"

test_every_chip() {
    for chip in "${CONTROLLED_CHIPS[@]}"; do
        # The CS1089's outputs have other names.
        [[ $chip == cs1089 ]] || reads_back "$HERE/tubes/small.tube" "$chip" 1 12.3 H-7.
    done
}

test_interleaved_banks_on_a_cs1089() {
    play "$HERE/tubes/radio.tube" cs1089 1 '1.23456789.!' '987.654321 '
    reads 1.23456789. 987.654321
    json run.json '[.display[].symbols] == [["stereo"], []]'
}

test_three_banks_that_take_turns() {
    WITH=dim EXTRAS=",.wr_dim(8'd0)" CLK_HZ=200000 play "$HERE/tubes/radio.tube" cs1089 1 '123456789 '
    reads 123456789
}

# A ! is written as the raw segments of a T with a point.
test_raw_segments_in_the_larger_fonts() {
    local WITH=raw CLK_HZ=200000 raw=',.wr_raw(wr_char==33),.wr_segments'
    EXTRAS="$raw(15'h5201)" play "$HERE/tubes/fourteen.tube" max6920 3 'K!W.234567892'
    reads KT.W.234567892
    EXTRAS="$raw(17'h14803)" play "$HERE/tubes/sixteen.tube" ds8187 1 'K!W.234567892'
    reads KT.W.234567892
}

test_two_rows_with_tied_grids() { reads_back "$HERE/tubes/rows.tube" hv5812 2 123456 'HELP 7'; }
test_a_static_display_on_a_chain() { reads_back "$ROOT/vectors/tubes/static.tube" max6920 2 1.23 45.6; }

test_single_tubes_and_a_colon() {
    play "$HERE/tubes/singles.tube" max6921 1 '12:' '34 '
    reads 1:2 34
}

test_each_kind_of_symbol_lights_alone() {
    play "$HERE/tubes/clock.tube" max6921 1 '1234:     ' '2345 *    ' '3456  *   ' '4567   *  ' '5678    * ' '6789     *'
    reads 12:34 2345 3456 4567 5678 6789
    json run.json '[.display[].symbols] == [["colon2"], ["pm"], ["bell"], ["mon"], ["tue"], ["power"]]'
}

# has_a_font SEGMENTS TUBE CHIP CHAIN: every character reads as itself, or as the manual says. Each
# stands between spaces, since a word helps the reader to choose. A last numeral keeps the tube lit.
has_a_font() {
    local all=° texts=() expected=() text='' reading='' written others blank n character rest
    declare -A listed
    { read -ra written && read -ra others && read -ra blank; } < <(
        grep -A2 "^ *$1 segments  *written" "$ROOT/docs/reference/display.md" | cut -c26-
    )
    for n in "${!written[@]}"; do listed[${written[n]}]=${others[n]}; done
    for character in "${blank[@]}"; do listed[$character]=' '; done
    for n in {33..45} {47..126}; do printf -v all '%s%b' "$all" "\\x$(printf %x "$n")"; done

    for ((n = 0; n < ${#all}; n++)); do
        character=${all:n:1}
        text+="$character " reading+="${listed[$character]-$character} "
        if ((n % 5 == 4 || n + 1 == ${#all})); then
            printf -v rest '%*s%d' $((11 - ${#text})) '' $((n / 5 % 2 + 3))
            texts+=("$text$rest") expected+=("$reading$rest") text='' reading=''
        fi
    done
    CLK_HZ=200000 play "$HERE/tubes/$2" "${@:3}" "${texts[@]}" '.8          '
    reads "${expected[@]}" ' .8          '
}

test_the_font_of_7_segments() { has_a_font 7 seven.tube max6921 1; }
test_the_font_of_14_segments() { has_a_font 14 fourteen.tube max6920 3; }
test_the_font_of_16_segments() { has_a_font 16 sixteen.tube ds8187 1; }

# The other tests simulate with Icarus, which does not read all Verilog as Verilator does.
test_every_input_under_verilator() {
    vfdsim 0 export "$HERE/tubes/rows.tube" --chip hv5812 --module tube --with raw,dim,hold --invert clk,blank
    mv stdout tube.v
    export XDG_CACHE_HOME=$BUILD/tests/cache
    vfdsim 0 run "$HERE/every_input.v" tube.v --chip hv5812 --chain 2 --clock clk=2MHz --for 40ms \
        --pin 'clk=!vfd_clk' --pin 'blank=!vfd_blank' --tube "$HERE/tubes/rows.tube" --json run.json
    reads 012-45
    # The first digit is at half the lightness, which is 18.6 % of the light.
    json run.json '.display[0].duty | .[0] / .[1] | . > 0.18 and . < 0.2'
}

test_exported_modules_are_clean() {
    local tube chip flags
    while read -r tube chip flags; do
        # shellcheck disable=SC2086 # several words
        vfdsim 0 export "$HERE/tubes/$tube" --chip "$chip" --module tube $flags
        mv stdout tube.v
        is_clean tube.v
    done <"$HERE/tubes/modules.txt"
}

test_the_examples_module_is_current() {
    vfdsim 0 export "$ROOT/docs/examples/iv18-counter/iv18.tube" --chip max6921 --module iv18
    diff "$ROOT/docs/examples/iv18-counter/iv18.v" stdout || die 'run make example-fpga'
}

test_a_chain_is_as_long_as_asked() {
    vfdsim 0 export "$HERE/tubes/small.tube" --chip max6920 --module tube --chain 3 --vcc 5
    has stdout '.CHAIN(3), .VCC_MV(5000)'
    vfdsim 2 export "$HERE/tubes/rows.tube" --chip hv5812 --module tube --chain 1
}

# refuses MESSAGE CHIP LINES [FLAG...]: LINES follow the segments of one digit.
refuses() {
    local n=0 segment pin=out
    [[ $2 != cs1089 ]] || pin=an
    {
        echo '[tube]'
        for segment in a b c d e f g; do echo "$segment = $pin$((++n))"; done
        printf '%b\n' "$3"
    } >bad.tube
    vfdsim 2 export bad.tube --chip "$2" --module tube "${@:4}"
    has stderr "$1"
    [[ ! -s stdout ]] || die 'part of a module was printed'
}

test_what_cannot_be_exported_is_named() {
    refuses vfd_ca_controller ca3208 ''
    refuses 'bad.tube:9: gren does not turn off the grid u0.an8' cs1089 'grids = an8 an9'
    refuses 'needs a tube that blanking darkens' cs1089 '' --with dim
    refuses "'pm' cannot be lit by itself: u0.out1" max6920 'grids = out8 out9\n[symbols]\npm = - out1'
    refuses "'pm' cannot be lit by itself: u0.out8" max6920 'grids = out8 out9\n[symbols]\npm = out8 -'
    refuses 'would flicker' ds8187 'grids = out8..out33' --chain 8
    refuses "'frame' is a name that the module needs" max6920 'grids = out8 @frame'
    refuses 'is a keyword' max6920 'grids = out8 @logic'
    refuses 'the max6931 has no dout' max6931 'grids = out8 u1.out0'
    refuses 'one bus' max6920 '' --bus axi,wishbone
    refuses "'bold' is not one of" max6920 '' --with bold
    for name in 7seg 'a b' 'x();' wire vfd_display; do
        vfdsim 2 export "$HERE/tubes/small.tube" --chip max6920 --module "$name"
        has stderr "--module: '$name' is"
    done
}

test_no_module_of_the_library_can_be_shadowed() {
    for file in rtl/{display,controller}/*.v; do
        vfdsim 2 export "$HERE/tubes/small.tube" --chip max6920 --module "$(basename "$file" .v)"
    done
}

test_a_tube_with_only_some_inner_segments() {
    sed 's/^[hl] = .*//' "$HERE/tubes/fourteen.tube" >some.tube
    CLK_HZ=200000 reads_back some.tube max6920 3 '0123456789HE'
    vfdsim 0 export some.tube --chip max6920 --module tube
    has stderr 'font of 7 segments'
}

test_a_tube_that_cannot_be_dimmed_is_said_to_be() {
    printf '%s\n' '[tube]' 'a=an1' 'b=an2' 'c=an3' 'd=an4' 'e=an5' 'f=an6' 'g=an7' >static.tube
    reads_back static.tube cs1089 1 4 7
    vfdsim 0 export static.tube --chip cs1089 --module tube
    has stderr 'will not darken them'
}
