#!/usr/bin/env bash
# usage: tb/tests/controller/run.sh OUT_DIR
# Runs the controllers' bench over the chips and clocks below, shows it failing on broken
# controllers, and checks that each tool refuses parameters that cannot work.
set -euo pipefail
# shellcheck source=tb/tests/controller/simulate.sh
source "$(dirname "$0")/simulate.sh"
source tb/tests/chips.sh

out=$1
passed=0 failed=0
mkdir -p "$out"

# verdict STATUS TEXT LOG
verdict() {
  if (($1 == 0)); then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL $2"
    sed 's/^/  /; 10q' "$3"
  fi
}

# works SETTING...: the bench passes, and no checker has so much as a warning.
works() {
  simulate "$out/bench" rtl/controller "$@" >"$out/log" 2>&1 && only_a_pass "$out/log"
  verdict $? "$*" "$out/log"
}

# edited FILE SED_SCRIPT SETTING...: runs the bench on a copy of the controllers that the script has changed.
edited() {
  rm -rf "$out/edited" && cp -r rtl/controller "$out/edited"
  sed -i -e "$2" "$out/edited/$1"
  if cmp -s "rtl/controller/$1" "$out/edited/$1"; then
    echo "the edit matches nothing"
  else
    simulate "$out/bench" "$out/edited" "${@:3}"
  fi >"$out/log" 2>&1
}

# catches MESSAGE FILE SED_SCRIPT SETTING...: the edit makes the bench fail with MESSAGE.
catches() {
  edited "${@:2}"
  grep -q "^FAIL" "$out/log" && grep -q "$1" "$out/log"
  verdict $? "$3 in $2 should give: $1" "$out/log"
}

# survives FILE SED_SCRIPT SETTING...: the bench still passes.
survives() {
  edited "$@"
  only_a_pass "$out/log"
  verdict $? "$2 in $1 should do no harm" "$out/log"
}

# synthesized SETTING...: the bench passes on the iCE40 netlist of vfd_controller, block RAM and all.
# The netlist gets its parameters back, unused, so that the rig can set them.
synthesized() {
  local netlist=$out/netlist/vfd_controller.v cells
  cells=$(dirname "$(realpath "$(command -v yosys)")")/../share/yosys/ice40/cells_sim.v
  mkdir -p "$out/netlist"
  {
    in_yosys vfd_controller "synth_ice40 -top vfd_controller; write_verilog -noattr $netlist" "$@" &&
      sed -i '/^module/a parameter CHIP = 0, CHAIN = 0, VCC_MV = 0, CLK_HZ = 0, SLOTS = 0, REFRESH_HZ = 0;' "$netlist" &&
      printf '%s\n' "\`define NO_ICE40_DEFAULT_ASSIGNMENTS" "\`include \"$cells\"" >>"$netlist" &&
      simulate "$out/bench" "$out/netlist" "$@"
  } >"$out/log" 2>&1 && only_a_pass "$out/log"
  verdict $? "the netlist of $*" "$out/log"
}

# in_yosys TOP COMMANDS SETTING...
in_yosys() {
  local settings
  quote_settings "${@:3}"
  settings=("${settings[@]/=/ }")
  yosys -q -p "read_verilog -defer -Irtl rtl/controller/*.v; chparam ${settings[*]/#/-set } $1; $2"
}

# elaborate TOOL TOP SETTING...
elaborate() {
  local tool=$1 top=$2 sources=(rtl/controller/*.v) settings
  quote_settings "${@:3}"
  case $tool in
    iverilog) iverilog -g2005 -Wall -Irtl -o "$out/elaborated.vvp" -s "$top" "${settings[@]/#/-P$top.}" "${sources[@]}" ;;
    verilator) verilator --lint-only -Wall -Irtl --top-module "$top" "${settings[@]/#/-G}" "${sources[@]}" ;;
    yosys) in_yosys "$top" "hierarchy -check -top $top" "${@:3}" ;;
  esac
}

# refuses REASON TOP SETTING..., and accepts TOP SETTING...: in all three tools.
refuses() {
  for tool in iverilog verilator yosys; do
    ! elaborate $tool "${@:2}" >"$out/log" 2>&1 && grep -q "$1" "$out/log"
    verdict $? "$tool should refuse ${*:2}: $1" "$out/log"
  done
}
accepts() {
  for tool in iverilog verilator yosys; do
    elaborate $tool "$@" >"$out/log" 2>&1 && ! grep -qiE 'warning|error' "$out/log"
    verdict $? "$tool should accept $* with no warning" "$out/log"
  done
}

set +e
# shellcheck source=tb/tests/controller/cases.sh
source "$(dirname "$0")/cases.sh"
echo "controller: $passed passed, $failed failed"
((failed == 0))
