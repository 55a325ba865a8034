#!/usr/bin/env bash
# usage: tb/tests/synth/constraints.sh SYNTH_DIR
# Has OpenSTA apply each SDC file of rtl/constraints to its module, and nextpnr each PCF file to the
# netlist that table.sh left. Every port that they name must exist, and every flop must have a clock.
set -euo pipefail
out=$1/constraints passed=0 failed=0
mkdir -p "$out"

# check NAME COMMAND...
check() {
  if "${@:2}" >"$out/$1.log" 2>&1; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL $1: see $out/$1.log"
  fi
}

# applies TOP SDC
applies() {
  yosys -q -p "read_verilog -defer -I rtl rtl/chips/*.v rtl/controller/*.v rtl/receiver/*.v
    synth -flatten -noabc -top $1; dfflibmap -liberty tb/tests/synth/gates.lib; aigmap
    chtype -map \$_AND_ AND; chtype -map \$_NOT_ NOT; splitnets; opt_clean -purge; rename -enumerate
    write_verilog -noattr -noexpr -simple-lhs $out/$1.v" || return
  # OpenSTA leaves a file of history where it runs.
  cp tb/tests/synth/gates.lib "$out" && cp "$2" "$out/tried.sdc"
  printf '%s\n' 'read_liberty gates.lib' "read_verilog $1.v" "link_design $1" 'read_sdc tried.sdc' \
    'check_setup -no_clock' report_wns exit >"$out/$1.tcl"
  diff <(echo 'wns 0.00') <(env -C "$out" sta -no_init -no_splash "$1.tcl" 2>&1 </dev/null | grep -v history)
}

is_refused() { ! applies "$@"; }

# sets_every_clock NETLIST PCF
sets_every_clock() {
  nextpnr-ice40 --hx1k --package tq144 --pack-only --pcf-allow-unconstrained --pcf "$2" --json "$1" >"$out/pack" 2>&1 &&
    (($(grep -c 'constraining clock net' "$out/pack") == $(grep -c ^set_frequency "$2")))
}

for file in rtl/constraints/*; do
  name=${file##*/}
  case $name in
    *.sdc) check "$name" applies "${name%.*}" "$file" ;;
    *.pcf) check "$name" sets_every_clock "$1/${name%.*}/netlist.json" "$file" ;;
  esac
done

grep -v load rtl/constraints/max6920.sdc >"$out/no-clock.sdc"
check no-clock is_refused max6920 "$out/no-clock.sdc"
sed 's/vfd_din/vfd_data/' rtl/constraints/vfd_receiver.sdc >"$out/no-port.sdc"
check no-port is_refused vfd_receiver "$out/no-port.sdc"

echo "synth-constraints: $passed passed, $failed failed"
((failed == 0))
