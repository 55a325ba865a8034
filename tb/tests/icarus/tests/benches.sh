# shellcheck shell=bash
# What docs/reference/checkers.md promises to a user's own bench.

HERE=$ROOT/tb/tests/icarus/tests
LIBRARY=(-I"$ROOT/rtl" -y "$ROOT/rtl/chips" -y "$ROOT/tb/verilog")

# simulate STATUS IVERILOG_ARGUMENT...
simulate() {
    exits 0 iverilog -g2005 -o bench.vvp "${LIBRARY[@]}" "${@:2}"
    exits "$1" vvp bench.vvp </dev/null
}

# prints FILE: the bench's and the checkers' own lines are those of FILE. A simulator may add others.
prints() { grep -E '^(FAIL |WARN |     \S|out=|violations: |[0-9]+ violations|[a-z ]+: [0-9xz])' stdout | diff "$1" -; }

# verilate ARGUMENT...: Verilator's makefiles take no path with a space in it, so this works on copies.
# They refuse such a CURDIR too, though they use it for nothing else.
verilate() {
    cp -r "$ROOT/rtl" "$ROOT/tb/verilog" .
    MAKEFLAGS='' exits 0 verilator -MAKEFLAGS 'CURDIR=. OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0' \
        -Irtl -y rtl/chips -y verilog "$@"
}

# in_timescale UNIT/PRECISION NANOSECOND: writes bench.v.
in_timescale() { printf '\x60timescale %s\n\x60define NS %s\n' "$1" "$2" | cat - "$HERE/user_bench.v" >bench.v; }

test_any_timescale() {
    for scale in 1ns/1ps:1 1ns/1ns:1 1ps/1ps:"64'd1000" 1fs/1fs:"64'd1000000" 10ns/100ps:0.1 1us/1ns:0.001 1s/1ps:1e-9; do
        in_timescale "${scale%:*}" "${scale#*:}"
        simulate 0 bench.v
        prints "$HERE/user_bench.txt"
    done
}

# With no timescale the unit is 1 s, so only edges that coincide can break a limit. Our files come
# first here, and must leave neither their timescale nor their nettype behind.
test_no_timescale() {
    cat >bench.v <<'END'
module bench;
  reg clk = 0, din = 0;
  assign implicit_net = 0;
  max6920_checker check (.clk(clk), .din(din), .load(implicit_net), .blank(1'b0));
  initial begin
    repeat (4) #1 clk = !clk;
    #1 {clk, din} = 2'b11;
  end
endmodule
END
    simulate 0 "$ROOT"/rtl/chips/*.v "$ROOT"/tb/verilog/*.v bench.v
    prints <(echo 'FAIL bench.check at 5000000000 ns: tDS  data set up for 0 ns, needs at least 5 ns')
}

test_scenes() { exits 0 env -C "$ROOT" tb/tests/icarus/scenes.sh "$PWD"; }

# As a bench with the controller does. Without the header's care, Icarus 11 crashes on this.
test_bench_that_includes_the_header() {
    in_timescale 1ns/1ps 1
    simulate 0 "$ROOT/rtl/vfd_limits.vh" bench.v
    prints "$HERE/user_bench.txt"
}

test_stop_on_violation() {
    in_timescale 1ns/1ps 1
    simulate 1 -Puser_bench.STOP=1 bench.v
    has stdout 'tCSW  load high for 54 ns'
    lacks stdout 'out='
}

# refused MODULE PARAMETER REASON
refused() {
    ! iverilog -g2005 -o bench.vvp "${LIBRARY[@]}" -P"$1.$2" "$ROOT/tb/verilog/$1.v" 2>stderr ||
        die "$1 takes $2"
    has stderr "$3"
}

test_bad_parameters() {
    refused ca3207_timed CORNER='"slow"' CORNER_must_be_min_typ_or_max
    refused max6920_timed VCC_MV=5 VCC_MV_must_be_3000_to_5500
    refused max6921_checker VCC_MV=5501 VCC_MV_must_be_3000_to_5500
    refused hv5812_checker FROM_NS=-1 FROM_NS_must_not_be_negative
}

test_verilator_says_the_same() {
    in_timescale 1us/1ns 0.001
    verilate --binary --trace bench.v
    exits 0 obj_dir/Vbench
    sed -i 's/ TOP\./ /' stdout
    prints "$HERE/user_bench.txt"
    # With no z in its dump, the open ports must still be taken for open.
    vfdsim 1 run bench.vcd --chip max6920 --pin clk=check_inputs.clk --json r.json
    json r.json '.mismatches == 0 and (.pins | length == 4)'
}

# With no x, the pins' going to their idle levels is an edge.
test_reset_under_verilator() {
    cp "$HERE/reset.v" .
    verilate --binary reset.v
    exits 0 obj_dir/Vreset
    has stdout 'reset.from_0 at 10 ns: tDS  data set up for 0 ns'
    has stdout 'reset.cut_off: no-clock  clk never made an edge after FROM_NS,'
    has stdout 'from 0: 1, from 50: 0, cut off: 1'
}

# The checker as the top module of a C++ harness that runs no delays.
test_verilator_without_timing() {
    cp "$HERE/untimed.cpp" .
    verilate --cc --exe --build -DVFD_PROBE=wire verilog/ca3208_checker.v untimed.cpp
    exits 0 obj_dir/Vca3208_checker
    has stdout 'at 1799 ns: tCE  clock follows an enable by 799 ns, needs at least 800 ns'
    has stdout 'at 2000 ns: mismatch  out[14] is 1, should be 0'
    has stdout '2 violations'

    verilate --cc --exe --build verilog/ca3208_checker.v untimed.cpp
    exits 0 obj_dir/Vca3208_checker
    has stdout '1 violations'
    lacks stdout mismatch
    has stdout 'checks no output without -DVFD_PROBE=wire'
}

# A harness that forgets to move time, around a design whose dout is stuck high.
test_verilator_harness_that_keeps_no_time() {
    cp "$HERE"/stuck.{v,cpp} .
    verilate --cc --exe --build stuck.v stuck.cpp
    exits 0 obj_dir/Vstuck 0
    has stdout 'stuck.open at 0 ns: no-time  the clock pulses, but time does not move'
    lacks stdout 'open: 0'
    exits 0 obj_dir/Vstuck 500000
    has stdout 'stuck.wired at 0 ns: mismatch  dout is 1, should be 0'
    has stdout 'open: 0, wired: 1'
    has stdout 'stuck.idle: no-clock'
    has stdout 'stuck.open at 7501 ns: tCH  clock high for 1 ns'
}

# The commands and their output are those of the example's page.
test_example() {
    local example=$ROOT/docs/examples/icarus-checker
    exits 0 make -s -C "$example" OUT="$PWD"
    has stdout 'PASS: 0 violations'
    exits 2 make -s -C "$example" OUT="$PWD" HALF=6
    while read -r line; do has stdout "$line"; done < <(grep '^FAIL' "$example/README.md")
    has stdout tpwclk
}
