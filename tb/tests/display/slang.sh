# shellcheck shell=bash
# All the Verilog that users get, under slang with warnings as errors. tb/tests/cli/cli.sh runs this.
# shellcheck source=tb/tests/display/support.sh
source "$ROOT/tb/tests/display/support.sh"
ln -s "$ROOT/tb/verilog" "$ROOT/docs/examples" .

slang() { exits "$1" "$BUILD/venv/slang/bin/python" "$HERE/run_slang.py" -Irtl "${@:2}"; }

test_the_rtl_is_verilog_2005() { slang 0 --std 1364-2005 rtl/*/*.v; }
test_the_checkers() { slang 0 --timescale 1ns/1ps rtl/*/*.v verilog/*.v; }

test_the_examples() {
    slang 0 examples/iv18-counter/*.v rtl/{display,controller}/*.v
    slang 0 examples/scrolling-dots/*.v rtl/{display,controller}/*.v
    slang 0 -y verilog examples/icarus-checker/*.v
    slang 0 -y verilog examples/cocotb/*.v examples/verilator-harness/*.v
    slang 0 examples/dpi/*.sv examples/verilator-harness/*.v
}

test_exported_modules() {
    local tube chip flags n=0
    while read -r tube chip flags; do
        n=$((n + 1))
        # shellcheck disable=SC2086 # several words
        "$VFDSIM" export "$HERE/tubes/$tube" --chip "$chip" --module "tube$n" $flags >"tube$n.v"
    done <"$HERE/tubes/modules.txt"
    slang 0 --std 1364-2005 tube*.v rtl/{display,controller}/*.v
}

test_exported_models() {
    local chip n=0
    for chip in 74hc595 cd4094 "$HERE"/chips/*.chip; do
        n=$((n + 1))
        "$VFDSIM" export --chip "$chip" --model >"model$n.v"
    done
    slang 0 -y verilog model*.v
    slang 0 --std 1364-2005 -D SYNTHESIS model*.v
}

test_a_warning_fails() {
    echo 'module narrow(output [1:0] q); assign q = 2'"'"'d7; endmodule' >narrow.v
    slang 1 narrow.v
}
