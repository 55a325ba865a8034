# shellcheck shell=bash
# vfdsim export for tubes of dots, and for a tube file's own glyphs.
# shellcheck source=tb/tests/display/play.sh
source "$ROOT/tb/tests/display/play.sh"

DOTS=$HERE/tubes/dots.tube EXAMPLE=$ROOT/docs/examples/scrolling-dots

test_every_character_reads_back_as_itself() {
    local all=° texts=() expected=() n
    for n in {32..126}; do printf -v all '%s%b' "$all" "\\x$(printf %x "$n")"; done
    printf -v all '%s♥%23s' "$all" 'end'
    for n in 0 40 80; do texts+=("${all:n:40}") expected+=("${all:n:20}"$'\n'"${all:n+20:20}"); done
    CLK_HZ=1500000 play "$EXAMPLE/till.tube" hv5812 4 "${texts[@]}"
    reads "${expected[@]}"
}

test_banks_points_symbols_and_glyphs() {
    CLK_HZ=250000 play "$DOTS" hv5812 4 'A7.↑g12.3z ' 'Dots  ok*'
    reads $'A7.↑g\n12.3z' $'Dots\n  ok'
    json run.json '[.display[].symbols] == [[], ["bell"]]'
}

# A ! is written as the raw dots of an L with a point.
test_raw_dots() {
    WITH=raw EXTRAS=",.wr_raw(wr_char==33),.wr_segments(36'hfc2108421)" CLK_HZ=250000 play "$DOTS" hv5812 4 'a!cdefgh '
    reads $'aL.cd\nefgh'
}

# cell WIDTH HEIGHT: a static tube of one cell, on a chain of MAX6921s.
cell() {
    local row first last
    printf '[tube]\n[dots]\nwidth = %d\n' "$1"
    for ((row = 0; row < $2; row++)); do
        first=$((row * $1)) last=$((row * $1 + $1 - 1))
        echo "row$((row + 1)) = u$((first / 20)).out$((first % 20))..u$((last / 20)).out$((last % 20))"
    done
}

test_the_largest_cell_and_a_small_one() {
    cell 16 16 >large.tube
    CLK_HZ=150000 reads_back large.tube max6921 13 R g
    { cell 2 2 && printf '%s\n' '[glyphs]' '"/" = .X X.' '"A" = X. XX'; } >small.tube
    reads_back small.tube max6921 1 / A
    is_clean tube.v
    vfdsim 0 export small.tube --chip max6921 --module tube
    has stderr 'only what [glyphs] declares'
}

# glyphs COUNT: so many Cyrillic letters from U+0400, each with its number in two rows of dots.
glyphs() {
    echo '[glyphs]'
    for ((n = 0; n < $1; n++)); do
        printf 'U+%04X = XXXXX X.X.X ' $((0x400 + n))
        for bit in {0..9}; do printf '%s' "$(((n >> bit) % 2))"; done | sed 'y/01/.X/; s/...../& /g'
        echo 'X.X.X .X.X. XXXXX'
    done
}

test_codes_from_128_serve_a_tube_with_no_point() {
    { cell 5 7 && glyphs 159; } >many.tube
    reads_back many.tube max6921 2 Ѐ О П Ҟ A
    { cell 5 7 && glyphs 160; } >more.tube
    vfdsim 2 export more.tube --chip max6921 --module tube
    has stderr 'no code is left for U+049F'
    { cell 5 7 | sed '1a dp = u1.out19' && glyphs 32; } >point.tube
    vfdsim 2 export point.tube --chip max6921 --module tube
    has stderr 'no code is left for U+041F'
}

test_own_glyphs_on_segments() {
    reads_back "$HERE/tubes/own.tube" max6920 1 '7.Ξ 6' 'G 1.2'
    # Without its [glyphs], the file knows no such 7: the module did not draw the usual one.
    sed '/^.glyphs/,$d' "$HERE/tubes/own.tube" >plain.tube
    "$VFDSIM" run pins.vcd --chip max6920 --tube plain.tube --json run.json >stdout
    json run.json '.display[0].text | startswith("?.")'
    { sed 's/^[hl] = .*//' "$HERE/tubes/fourteen.tube" && printf '[glyphs]\n"T" = a j m\n'; } >some.tube
    CLK_HZ=200000 reads_back some.tube max6920 3 '0123456789 T'
}

test_a_bus_takes_characters_and_no_raw_dots() {
    vfdsim 0 export "$DOTS" --chip hv5812 --module tube --bus wishbone
    mv stdout tube.v
    LIBRARY+=(-y .)
    compile bus_bench
    vvp -n bus_bench.vvp >stdout
    has stdout 'read 00010008'
    has stdout 'read 00000042'
    vfdsim 0 run pins.vcd --chip hv5812 --chain 4 --tube "$DOTS" --strict --json run.json
    reads $'Bus!\n    '
    vfdsim 2 export "$DOTS" --chip hv5812 --module tube --bus axi --with raw
    has stderr '[glyphs]'
}

test_the_examples_module_is_current() {
    vfdsim 0 export "$EXAMPLE/till.tube" --chip hv5812 --module till
    diff "$EXAMPLE/till.v" stdout || die 'run make example-fpga'
}
