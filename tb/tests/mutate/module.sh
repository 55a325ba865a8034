#!/usr/bin/env bash
# usage: tb/tests/mutate/module.sh FILE DIR EVERY SEED
# Writes one in EVERY of the faults of edits.awk into a copy of FILE, runs that module's tests on it,
# and prints a row for each: FILE, caught|harmless|survived, the test that failed, and the fault.
set -euo pipefail
file=$1 dir=$2 every=$3 seed=$4
display=tb/tests/display

case $file in
    rtl/controller/*) tests=(tb/tests/mutate/controllers.sh "$display"/tests/{display,export_chips}.sh) ;;
    rtl/receiver/*) tests=("$display/tests/receiver.sh") ;;
    */vfd_axi_lite.v | */vfd_wishbone.v | */vfd_registers.v) tests=("$display"/{buses/buses,tests/export,tests/export_dots}.sh) ;;
    *) tests=("$display"/tests/{display,export,parameters,export_chips,export_dots}.sh) ;;
esac

# Prints the first test that fails. The limit on CPU time ends one that would never finish.
first_failure() {
    ulimit -t 30
    RTL=$(realpath "$dir/rtl") FIRST_FAILURE=1 tb/tests/cli/cli.sh "${tests[@]}" |
        sed -n 's/^FAIL [^ ]* \(test_.*\)/\1/p' || true
}

rm -rf "$dir" && mkdir -p "$dir" && cp -r rtl "$dir"
turn=$((seed + $(cksum <<<"$file" | cut -d' ' -f1)))
while IFS=$'\t' read -r _ line faulty name; do
    ((turn++ % every == 0)) || continue
    # A sample leaves this check to the tests' own targets, where they have one.
    if [[ ! -v started && ($every == 1 || $file == rtl/controller/*) ]] && started=$(first_failure) && [[ $started ]]; then
        echo "mutate: $started fails with no fault in $file" >&2
        exit 1
    fi
    faulty=$faulty awk -v line="$line" '{ print FNR == line ? ENVIRON["faulty"] : $0 }' "$file" >"$dir/$file"
    test=$(first_failure) verdict=caught
    if [[ ! $test ]]; then
        test=- verdict=survived
        ! grep -qxF "${file##*/}: $name" tb/tests/mutate/harmless.txt || verdict=harmless
    fi
    printf '%s\t' "${file##*/}" "$verdict" "$test"
    echo "$name"
done < <(awk -f tb/tests/mutate/edits.awk "$file")
