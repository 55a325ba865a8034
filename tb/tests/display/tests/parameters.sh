# shellcheck shell=bash
# Icarus, Verilator and Yosys take the modules in silence, and refuse parameters that cannot work.
# shellcheck source=tb/tests/display/support.sh
source "$ROOT/tb/tests/display/support.sh"

DISPLAY=rtl/display/vfd_display.v RECEIVER=rtl/receiver/vfd_receiver.v

test_the_modules_are_clean() {
    is_clean $DISPLAY
    is_clean $DISPLAY SEGMENTS=14 CHIP='"hv5812"'
    is_clean $DISPLAY BY_WORD="1'b1" OFF_DELAY_PS=1000000000 REFRESH_HZ=60
    is_clean $RECEIVER CHIP='"ds8187"' CHAIN=2
    is_clean $RECEIVER CHIP='"cs1089"'
}

test_the_display_refuses_what_cannot_work() {
    is_refused CHIP_must_be $DISPLAY CHIP='"ca3208"'
    is_refused CHAIN_must_be $DISPLAY CHAIN=0
    is_refused SEGMENTS_must_be $DISPLAY SEGMENTS=9
    is_refused DOTS_must_be $DISPLAY DOTS=35
    is_refused DOTS_must_be $DISPLAY DOTS=257 CODES=128
    is_refused CODES_must_be $DISPLAY CODES=96
    is_refused CODES_must_be $DISPLAY FONT=1
    is_refused CODES_must_be $DISPLAY CODES=128 FONT="1025'h1$(printf %0256d 0)"
    is_refused no_electrode_of_this_tube $DISPLAY DOTS=7 CODES=128 WIRED=1 WIRING="24'h2a0700" # an eighth dot
    is_refused no_electrode_of_this_tube $DISPLAY DOTS=7 CODES=128                             # segments
    is_refused GRIDS_must_be $DISPLAY GRIDS=257
    is_refused BANKS_must_be $DISPLAY BANKS=13
    is_refused too_high_to_send $DISPLAY REFRESH_HZ=100000
    is_refused WIRED_must_be $DISPLAY WIRED=13
    is_refused more_entries_than_WIRED $DISPLAY WIRED=11
    is_refused no_electrode_of_this_tube $DISPLAY GRIDS=3
    is_refused no_grid_and_anode $DISPLAY SYMBOLS=1 SYMBOL_WIRING="32'h04616e00" # a fifth grid
    is_refused no_grid_and_anode $DISPLAY SYMBOLS=1 SYMBOL_WIRING="32'h007a7a00" # "zz"
    is_refused no_electrode_of_this_tube $DISPLAY WIRED=1 WIRING="24'h612001"     # a of bank 1
    is_refused the_map_holds rtl/display/vfd_registers.v DIGITS=513
}

test_the_receiver_refuses_what_cannot_work() {
    is_refused CHIP_must_be $RECEIVER CHIP='"ca3208"'
    is_refused CHAIN_must_be $RECEIVER CHAIN=0
}

test_the_c_header() {
    "${CC:-cc}" -std=c11 -Wall -Wextra -Wconversion -Werror "$HERE/header_user.c" -o user
    ./user
    c++ -fsyntax-only -Wall -Werror -x c++ rtl/display/vfd_registers.h
}
