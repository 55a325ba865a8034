# shellcheck shell=bash
# What the tests in tests/ share. tb/tests/cli/cli.sh runs them. $RTL may name a copy of rtl/.

HERE=$ROOT/tb/tests/display
# Yosys and Verilator split a path at a space.
ln -s "${RTL:-$ROOT/rtl}" rtl
LIBRARY=(-Irtl -y rtl/display -y rtl/receiver -y rtl/controller -y rtl/chips)

# compile BENCH NAME=VALUE...: makes BENCH.vvp.
compile() {
    local settings=("${@:2}")
    iverilog -g2005 "${LIBRARY[@]}" "${settings[@]/#/-P$1.}" -o "$1.vvp" "$HERE/$1.v"
}

# passes BENCH NAME=VALUE...
passes() {
    compile "$@"
    vvp -n "$1.vvp" >stdout
    has stdout PASS
    lacks stdout FAIL
}

# elaborate TOOL FILE NAME=VALUE...: the file's module, with every warning on.
elaborate() {
    local top=${2##*/} settings=("${@:3}")
    top=${top%.v}
    case $1 in
    iverilog) iverilog -g2005 -Wall "${LIBRARY[@]}" "${settings[@]/#/-P$top.}" -t null "$2" ;;
    verilator) verilator --lint-only -Wall "${LIBRARY[@]}" "${settings[@]/#/-G}" "$2" ;;
    yosys)
        settings=("${settings[@]/=/ }")
        yosys -q -p "read_verilog -defer -Irtl ${2##rtl/*} rtl/display/*.v rtl/receiver/*.v rtl/controller/*.v
                     chparam ${settings[*]/#/-set } $top; hierarchy -check -top $top; proc; check -assert"
        ;;
    esac
}

# is_clean FILE NAME=VALUE...: all three tools take it in silence.
is_clean() {
    for tool in iverilog verilator yosys; do
        exits 0 elaborate "$tool" "$@"
        [[ ! -s stderr && $(<stdout) != *[Ww]arning* ]] || die "$tool warns about: $*"
    done
}

# is_refused REASON FILE NAME=VALUE...: all three tools stop, and give the reason.
is_refused() {
    for tool in iverilog verilator yosys; do
        ! elaborate "$tool" "${@:2}" >stdout 2>&1 || die "$tool takes: ${*:2}"
        has stdout "$1"
    done
}
