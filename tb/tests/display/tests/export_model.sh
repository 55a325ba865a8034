# shellcheck shell=bash
# vfdsim export --model: a chip's model, timed model and checker, in one file.
# shellcheck source=tb/tests/display/support.sh
source "$ROOT/tb/tests/display/support.sh"

ln -s "$ROOT/tb/verilog" "$HERE"/chips/*.chip .
# The file has its own copy of the RTL.
LIBRARY=(-Irtl -y verilog)

model() {
    vfdsim 0 export --model --chip "$@"
    mv stdout model.v
}

test_each_is_clean() {
    for chip in 74hc595 cd4094 odd.chip bare.chip open.chip ds8187; do
        model $chip
        exits 0 iverilog -g2005 -Wall "${LIBRARY[@]}" -t null model.v
        [[ ! -s stderr ]] || die "Icarus warns about $chip"
        exits 0 verilator --lint-only -Wall --timing "${LIBRARY[@]}" model.v
        exits 0 yosys -q -e . -p 'read_verilog -Irtl model.v; hierarchy -check -auto-top; proc; check -assert'
    done
}

test_the_model_is_the_chip_of_its_file() {
    model odd.chip
    vfdsim 0 random --chip odd.chip --rtl model.v --top odd
    sed 's/le low/le high/; s/le fall/le rise/' odd.chip >other.chip
    vfdsim 1 random --chip other.chip --rtl model.v --top odd
    has stdout mismatch
}

# bench NAME=VALUE...
bench() {
    iverilog -g2005 "${LIBRARY[@]}" "${@/#/-Pmodel_bench.}" -s model_bench -o bench.vvp "$HERE/model_bench.v" model.v
    vvp -n bench.vvp >stdout
}

# The clock's pulse is at least 100 ns at 2 V, and 20 ns at 4.5 V.
test_the_checker_has_each_column_and_what_lies_between() {
    model 74hc595
    bench
    has stdout 'RESULT out a5, violations 0'
    lacks stdout WARN
    bench HIGH_NS=19
    has stdout 'tw_clk_high  clock high for 19 ns, needs at least 20 ns'
    has stdout 'violations 8'
    bench VCC_MV=2000 HIGH_NS=99
    has stdout 'violations 8'
    bench VCC_MV=3300 HIGH_NS=100
    lacks stdout WARN
    bench VCC_MV=3300 HIGH_NS=20
    has stdout 'between-supplies  tw_clk_high  clock high for 20 ns, needs at least 100 ns'
    has stdout 'violations 0'
    bench VCC_MV=3300 HIGH_NS=99 STRICT=1
    has stdout 'violations 8'
    bench VCC_MV=3300 HIGH_NS=19
    has stdout 'clock high for 19 ns, needs at least 20 ns'
    lacks stdout between-supplies
    bench TIMED_VCC_MV=2000
    has stdout 'ten  out change follows oe_n fall by'
}

test_a_clear_of_no_width_is_a_glitch() {
    model 74hc595
    echo 'module top;
            reg clear_n = 1;
            chip_74hc595_checker check (.clk(1), .din(0), .latch(0), .oe_n(1), .clear_n(clear_n));
            initial #1 clear_n = 0;
            always @(negedge clear_n) clear_n <= 1;
          endmodule' >top.v
    exits 0 iverilog -g2005 "${LIBRARY[@]}" -s top -o bench.vvp top.v model.v
    vvp -n bench.vvp >stdout
    has stdout 'may or may not take it (clear_n)'
}

test_an_open_clear_is_idle_under_verilator() {
    model 74hc595
    echo 'module top (output clk, din, latch, oe_n);
            model_bench bench ();
            assign {clk, din, latch, oe_n} = {bench.clk, bench.din, bench.latch, bench.oe_n};
          endmodule' >top.v
    vfdsim 0 run top.v "$HERE/model_bench.v" model.v -y verilog --top top --chip 74hc595 --vcc 4.5 --for 20us
    cat stdout stderr >both
    has both 'RESULT out a5, violations 0'
}

# refuses MESSAGE SED_SCRIPT [FLAG...]
refuses() {
    sed "$2" odd.chip >edited.chip
    vfdsim 2 export --model --chip edited.chip "${@:3}"
    has stderr "$1"
    [[ ! -s stdout ]] || die 'part of a module was printed'
}

test_what_verilog_cannot_have_is_named() {
    refuses "the id 'table' is a keyword" 's/= odd/= table/'
    model edited.chip --module bench_table
    has model.v 'module bench_table_checker'
    refuses "pin 'release' is a keyword" 's/wipe/release/'
    refuses "pin 'in' is a name that the module needs" 's/wipe/in/'
    refuses 'limit tX is too long' '/tOFF/a tX = le fall -> le rise <= 5ms'
    refuses "--module: 'a;b' is no Verilog name" '' --module 'a;b'
    refuses 'has no figures for 5 V' '' --vcc 5
    refuses 'takes no tube file' '' "$HERE/tubes/small.tube"
}
