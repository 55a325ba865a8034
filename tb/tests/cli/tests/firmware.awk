# Prints a logic analyser's CSV of a host that sends 12 words to a display, as `habit` says.
#   bits         in a word; the words are ...01010 and ...10101 by turns
#   latch        the pin's name
#   enable, lit  the pin that enables the outputs, if there is one, and its level for that
#   bit, sample  the clock's period and the analyser's, in ns

function drive(pin, value) { level[pin] = value }

function pass(ns,    at) {
    if (habit == "swapped")
        row = level["din"] "," level["clk"]
    else
        row = (habit == "clk-stuck" ? 0 : level["clk"]) "," \
              (habit == "din-low" ? 0 : habit == "din-high" ? 1 : \
               habit == "din-is-latch" ? level["latch"] : level["din"])
    row = row "," (habit == "no-latch" ? 0 : habit == "latch-high" ? 1 : level["latch"])
    if (enable)
        row = row "," (habit == "blanked" ? !lit : (level["on"] != (habit == "inverted")) == lit)
    at = int((now + sample - 1) / sample) * sample
    if (at != held_at && held != shown && held_at >= first)
        printf "%.9f,%s\n", held_at / 1e9, shown = held
    held = row
    held_at = at
    now += ns
}

function send_bit(value) {
    if (habit == "mode-1" || habit == "mode-2") {
        if (habit == "mode-2") { drive("clk", 0); pass(bit / 2) }
        drive("clk", 1); pass(10)
        drive("din", value); pass(bit / 2 - 10)
        if (habit == "mode-1") { drive("clk", 0); pass(bit / 2) }
    } else if (habit == "bit-banged") {
        drive("din", value); pass(bit / 2)
        drive("clk", 1); pass(bit / 2)
        drive("clk", 0); pass(bit * (1 + 2 * value))
    } else {
        drive("clk", 0); pass(10)
        drive("din", value); pass(bit / 2 - 10)
        drive("clk", 1); pass(bit / 2)
        drive("clk", habit == "mode-3")
    }
}

function send_word(odd,    count, i) {
    count = habit == "padded" ? 8 * int(bits / 8 + 1) : habit == "short" ? bits - 2 : bits
    for (i = count - 1; i >= 0; i--) {
        send_bit(i < bits && i % 2 != odd)
        if (habit == "padded" && i % 8 == 0)
            pass(5 * bit)
    }
    pass(2 * bit)
    drive("on", 0); pass(2 * bit)
    drive("latch", 1); pass(2 * bit)
    drive("latch", 0); pass(2 * bit)
}

function show(    i) {
    for (i = 0; i < 10; i++) {
        drive("on", 1); pass(4 * bit)
        drive("on", habit != "dimmed"); pass(36 * bit)
    }
}

BEGIN {
    printf "; Sample rate: %d Hz\nTime [s],clk,din,%s%s\n", 1e9 / sample, latch, enable ? "," enable : ""
    first = habit == "late" ? 7 * bit : 0
    level["clk"] = habit == "mode-2" || habit == "mode-3"
    level["din"] = level["latch"] = now = held_at = 0
    level["on"] = habit != "dimmed"
    pass(2 * bit)
    for (word = 0; word < 12; word++) {
        send_word(word % 2)
        show()
    }
    shown = ""
    pass(0)
}
