#!/usr/bin/env bash
# usage: tb/tests/mutate/rtl.sh VFDSIM CHIP DIR
# Runs the chip's vectors on each fault that plant.sh left in DIR, and prints a row for report.sh.
set -euo pipefail
shopt -s inherit_errexit
program=$1 chip=$2 dir=$3
# shellcheck source=tb/tests/mutate/regression.sh
source tb/tests/mutate/regression.sh

# graph NAME [FAULT]: the chip as an and-inverter graph, in which any pins may change at each step.
# A fault on the output of a flop cuts it off from its initial value, which setundef restores.
graph() {
    yosys -q -p "
        read_rtlil $dir/design.il
        ${2:-}
        techmap -map tb/tests/formal/pin_clock.map t:\$dff t:\$adff
        setundef -zero -init
        aigmap; techmap; aigmap
        write_aiger -zinit -symbols $dir/$1.aig" >&2
}

# equivalent FAULT: succeeds if no sequence of pin levels, however long, tells it from the original.
equivalent() {
    graph mutant "${1/ -ctrl mutant 16 * -mode/ -mode}" || exit
    # Induction often leaves no register, and so a case for plain SAT, on which a newer PDR gives no verdict.
    # PDR settles nearly all the rest. A fault deep in the DS8187's counter needs its states enumerated.
    local engine log
    for engine in iprove 'pdr -T 20' 'dc2; reach -F 100000 -B 2000000'; do
        log=$(timeout 120 yosys-abc -c "miter $dir/original.aig $dir/mutant.aig; scorr; $engine; print_status")
        case $log in
            *'Status = 1'*) return 0 ;;
            *'Status = 0'*) return 1 ;;
            *'has registers'*) ;;
            *Error*) echo "$log" >&2 && exit 1 ;;
        esac
    done
    return 1
}

graph original
require_clean_start "$chip"
number=0
while read -r fault; do
    number=$((number + 1))
    export "MUTANT_$chip=$number"
    vector=$(regress "$chip")
    if [[ $vector != passed ]]; then
        verdict=caught
        # The prover must be able to say no: try it on the first fault that is known to show.
        if [[ ! -v prover_tried ]] && prover_tried=1 && equivalent "$fault"; then
            echo "mutate: $chip mutant $number is proved equivalent, yet it fails $vector" >&2
            exit 1
        fi
    elif equivalent "$fault"; then
        verdict=equivalent vector=-
    else
        verdict=survived vector=-
    fi
    printf '%s\t' "$chip" rtl "$verdict" "$vector"
    echo "MUTANT_$chip=$number: -mode${fault#* -mode}"
done <"$dir/faults.ys"
