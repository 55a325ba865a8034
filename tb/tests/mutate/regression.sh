# shellcheck shell=bash
# What the scripts that run mutants share. $program is the vfdsim that has the mutants in it.

vfdsim() { timeout 300 env LD_PRELOAD="${preload:-}" "${program:?}" "$@"; }

# regress CHIP: prints "passed", or the first vector that fails. Any other ending is an error.
# The shipped chip files use few of vfd_any_driver's settings, so it also gets random pins on all of them.
regress() {
    local output vectors chip=$1
    case $1 in
        vfd_shift_driver) chip='(74hc595|tpic6b595)' ;;
        vfd_any_driver) chip=cd4094 ;;
    esac
    mapfile -t vectors < <(grep -lE "^chip $chip( |$)" vectors/*/*.vec)
    if output=$(vfdsim run --jobs 1 "${vectors[@]}" 2>&1); then
        if [[ $1 == vfd_any_driver ]]; then regress_at_random; else echo passed; fi
    elif [[ $output =~ FAIL\ ([^ ]+\.vec) ]]; then
        echo "${BASH_REMATCH[1]}"
    else
        printf 'mutate: the %s vectors could not run:\n%s\n' "$1" "$output" >&2
        return 1
    fi
}

regress_at_random() {
    local file status
    for file in "${program%/*}"/chip-files/*.chip; do
        status=0
        vfdsim random --chip "$file" --events 10000 >/dev/null || status=$?
        ((status <= 1)) || return 1
        ((status == 0)) || { echo "random ${file##*/}" && return; }
    done
    echo passed
}

# Failures mean nothing unless the vectors pass with no fault turned on.
require_clean_start() {
    local verdict
    verdict=$(regress "$1")
    [[ $verdict == passed ]] && return
    echo "mutate: $verdict fails on $program with no fault turned on" >&2
    return 1
}
