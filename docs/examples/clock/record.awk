# Usage: awk -v divider=N -f record.awk
# Stands in for a clock and the logic analyser on it, and prints what Saleae Logic 2 would export.
# A 16 MHz processor shows 23.46.07 through a MAX6921. Its SPI clock is its own over `divider`.

# The analyser sees a change at its next sample. The two crystals differ a little, as real ones do.
function set(channel, value, sample) {
    if (level[channel] == value) return
    sample = int(cycle / 16.0012e6 * 24e6) + 1
    if (sample > row) print_row()
    level[channel] = value
    if (sample > row) row = sample
}

function print_row() {
    printf "%.9f,%d,%d,%d,%d\n", row / 24e6, level[LOAD], level[CLK], level[DIN], level[BLANK]
}

function send_byte(byte, bit) {
    for (bit = 128; bit >= 1; bit /= 2) {
        set(DIN, int(byte / bit) % 2)
        cycle += divider / 2
        set(CLK, 1)
        cycle += divider / 2
        set(CLK, 0)
    }
    cycle += 9
}

# The timer's interrupt, which moves on to the next digit.
function show(segments, grid, word, i) {
    word = 2 ^ grid
    for (i = 1; i <= length(segments); i++) word += 2 ^ anode[index("abcdefg.", substr(segments, i, 1))]
    send_byte(int(word / 65536))
    send_byte(int(word / 256) % 256)
    send_byte(word % 256)
    set(BLANK, 1); cycle += 32
    set(LOAD, 1);  cycle += 2
    set(LOAD, 0);  cycle += 48
    set(BLANK, 0)
}

BEGIN {
    LOAD = 0; CLK = 1; DIN = 2; BLANK = 3
    split("19 17 14 13 15 18 16 11", anode)
    split("7 0 6 1 5 2", grids)
    split("abdeg abcdg. bcfg acdefg. abcdef abc", digits)
    print "Time [s],SS,SCK,MOSI,BLANK"

    # The recording starts in the middle of a scan.
    for (tick = 0; tick < 30; tick++) {
        cycle = 6100 + 16000 * tick
        show(digits[(tick + 2) % 6 + 1], grids[(tick + 2) % 6 + 1])
    }
    print_row()
}
