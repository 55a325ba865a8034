#!/usr/bin/env bash
# usage: tb/tests/formal/run.sh OUT_DIR [NAME_PATTERN]
# Runs the rows of tb/tests/formal/*.proofs, which call `prove` and `twin` below. See docs/development/proofs.md.
set -euo pipefail
source tb/tests/chips.sh

out=$1 only=${2:-*}
passed=0 failed=0
name='' top='' parameters='' defines='' prepare='' free='' prover='' twins=1

# model DIR [FILE REPLACEMENT]: the proof as an and-inverter graph with one clock.
# A newer Yosys reads an assertion as a $check cell, which async2sync makes an $assert again.
model() {
  local dir=$1 file sources=()
  for file in rtl/*/*.v tb/tests/formal/*.v; do
    if [[ $file == "${2:-}" ]]; then sources+=("$3"); else sources+=("$file"); fi
  done
  cat >"$dir/model.ys" <<EOF
read_verilog -formal -defer -I rtl ${sources[*]}
${parameters:+chparam $parameters $top}
hierarchy -check -top $top
proc; async2sync t:\$check; ${free:+cutpoint $free;} flatten; memory_collect; opt -fine -keepdc -noff
check -assert
memory_map; setundef -undriven -anyseq; opt_clean
add -input step 1
select -assert-min 1 t:\$assert
techmap -map tb/tests/formal/pin_clock.map $defines t:\$dff t:\$adff %u w:step %co1:+[CLK] %d
setundef -anyseq
opt_clean
write_rtlil $dir/model.il
delete -output
techmap; setundef -anyseq; aigmap
write_aiger -zinit -map $dir/model.aim $dir/model.aig
EOF
  yosys -q -s "$dir/model.ys" >"$dir/log" 2>&1
}

# engine DIR ABC_COMMANDS: sets $verdict, and fails if ABC reached none.
engine() {
  local status
  status=$(yosys-abc -c "read_aiger $1/model.aig; fold; strash; $2; print_status" 2>&1 | tee -a "$1/log") || return
  case $status in
    *'Status = 1'*) verdict=proved ;;
    *'Status = 0'*) verdict=refuted ;;
    *) return 1 ;;
  esac
}

# solve DIR [FILE REPLACEMENT]: random runs find most faults at once; PDR settles the rest.
# Where induction has left no register, a newer PDR gives no verdict, and plain SAT does.
solve() {
  verdict='no verdict'
  model "$@" || return 0
  local induction='ifraig; scorr -F 2'
  engine "$1" 'sim3 -F 700 -W 2 -R 1 -N 1' ||
    engine "$1" "$prepare ${prover:-$induction; pdr -T 900}" ||
    engine "$1" "$prepare $induction; orpos; iprove" || true
}

# trace DIR: a run that breaks an assertion, as a waveform.
trace() {
  sed -i '/^input/!d' "$1/model.aim" # Yosys 0.23 misreads the initial state of vectors that start at bit 1
  engine "$1" "pdr -T 120; write_cex -a $1/trace.aiw" &&
    yosys -q -p "read_rtlil $1/model.il; sim -zinit -clock step -r $1/trace.aiw -map $1/model.aim -vcd $1/trace.vcd" \
      >>"$1/log" 2>&1 &&
    echo "         waveform: gtkwave $1/trace.vcd"
}

# report WANTED DIR TEXT
report() {
  if [[ $verdict == "$1" ]]; then
    passed=$((passed + 1))
    printf '%-8s %s\n' "$verdict" "$3"
    return
  fi
  failed=$((failed + 1))
  printf 'FAIL     %s: %s, should be %s; see %s\n' "$3" "$verdict" "$1" "$2/log"
  grep -i error "$2/log" || true
  [[ $verdict != refuted ]] || trace "$2" || true
}

require_twin() {
  ((twins == 0)) || return 0
  twins=1 failed=$((failed + 1))
  echo "FAIL     $name has no broken twin, so it may be vacuous"
}

# shellcheck disable=SC2053 # a pattern
selected() { [[ $name == $only ]]; }

# prove NAME TOP [PARAMETER=VALUE | --skew | --stride=N | --free=WIRE | --bdd]...: every assertion under TOP holds for ever.
prove() {
  require_twin
  name=$1 top=$2 parameters='' defines='' prepare='' free='' prover=''
  selected || return 0
  local setting dir=$out/$name
  for setting in "${@:3}"; do
    case $setting in
      --skew) defines='-D SKEW' ;;
      --free=*) free+=" w:${setting#*=}" ;;
      --bdd) prover='orpos; scleanup; reach -T 900 -B 1000000 -F 1000000' ;;
      --stride=*) prepare="frames -F ${setting#*=}; orpos;" ;;
      *) parameters+=" -set ${setting%%=*} ${setting#*=}" ;;
    esac
  done
  twins=0
  rm -rf "$dir" && mkdir -p "$dir"
  solve "$dir"
  report proved "$dir" "$name"
}

# twin FAULT FILE SED_SCRIPT: the proof above must fail once SED_SCRIPT has planted FAULT in FILE.
twin() {
  selected || return 0
  twins=$((twins + 1))
  local dir=$out/$name/twin$twins
  mkdir -p "$dir"
  sed -e "$3" "$2" >"$dir/twin.v"
  if cmp -s "$2" "$dir/twin.v"; then
    verdict=unchanged
    echo "error: $3 matches nothing in $2" >"$dir/log"
  else
    solve "$dir" "$2" "$dir/twin.v"
  fi
  report refuted "$dir" "  twin: $1"
}

for table in tb/tests/formal/*.proofs; do
  # shellcheck source=/dev/null
  source "$table"
done
require_twin
((passed + failed > 0)) || echo "no proof is named $only" >&2
echo "formal: $passed passed, $failed failed"
((passed > 0 && failed == 0))
