#!/usr/bin/env bash
# usage: tb/tests/install/fusesoc/run.sh FUSESOC OUT_DIR VERSION
# Builds user.core with FuseSoC, and checks that the core files are up to date.
set -euo pipefail
shopt -s nullglob

fusesoc=$1 out=$2 version=$3 passed=0 failed=0
unset MAKEFLAGS
mkdir -p "$out"
# The marker keeps FuseSoC from finding its own copies, when this tree is someone's library.
touch "$BUILD/FUSESOC_IGNORE"
# FuseSoC keeps its cache here, and reads none of the user's libraries.
printf '[main]\ncache_root = cache\n' >"$out/fusesoc.conf"

# check NAME COMMAND...
check() {
  if "${@:2}" >"$out/$1.log" 2>&1; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL $1"
    tail -n 20 "$out/$1.log"
  fi
}

# A core names its files one by one, so it can fall behind its folder.
is_current() {
  grep -q "^name: .*:$version$" "$1" || { echo "$1 should have version $version" && return 1; }
  diff <(sed -nE 's/^ +- ([a-z0-9_]+\.vh?)\b.*/\1/p' "$1" | sort) <(basename -a "${1%/*}"/*.{v,vh} | sort)
}

builds() {
  "$fusesoc" --config "$out/fusesoc.conf" --cores-root rtl --cores-root tb \
    run --clean --work-root "$out/$1" --target "$1" vfdsim:test:user
}

simulates() { builds bench && grep -qx 'shown 1, violations 0' "$out/bench.log"; }

for core in rtl/*.core rtl/*/*.core tb/verilog/*.core; do check "${core##*/}" is_current "$core"; done
for target in models controller display receiver; do check $target builds $target; done
check bench simulates

echo "fusesoc: $passed passed, $failed failed"
((failed == 0))
