# shellcheck shell=bash disable=SC2034
# For the tests that Verilate. Each new design costs seconds, so they all share one cache, and pick
# a design's behaviour with --set where they can.

export XDG_CACHE_HOME=$BUILD/tests/cache
DESIGNS=$ROOT/tb/tests/cli/designs

# At 10 MHz, sender.v takes 6.4 us for a word.
SEND=(--chip max6920 --clock clk=10MHz --reset '!rst_n' --for 100us --json r.json)

# sent VALUE: the last run latched that word, and no other.
sent() { json r.json "[.words[].value] == [\"$1\"]"; }

# wrapper NAME BODY: prints a module with the ports that SEND drives.
wrapper() {
    echo "module $1 (input clk, rst_n, output vfd_clk, vfd_din, vfd_load, vfd_blank); $2"
    echo endmodule
}

# sender_of WORD: prints an instance of sender.v, for a wrapper.
sender_of() { echo "sender inner (.flip($1 ^ 12'hA5C), .step(), .*);"; }

# pins.sv at 25 MHz, where it takes 10.24 us for a word.
PINS=(run "$DESIGNS/pins.sv" --chip max6920 --clock 'ui[3]=25MHz' --set word=0xA5C --reset 'ui[4]' --json r.json)
