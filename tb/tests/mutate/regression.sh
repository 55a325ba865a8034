# shellcheck shell=bash
# What the scripts that run mutants share. $program is the vfdsim that has the mutants in it.

vfdsim() { timeout 300 env LD_PRELOAD="${preload:-}" "${program:?}" "$@"; }

# regress CHIP: prints "passed", or the first vector that fails. Any other ending is an error.
regress() {
    local output vectors
    mapfile -t vectors < <(grep -lE "^chip $1( |$)" vectors/*/*.vec)
    if output=$(vfdsim run --jobs 1 "${vectors[@]}" 2>&1); then
        echo passed
    elif [[ $output =~ FAIL\ ([^ ]+\.vec) ]]; then
        echo "${BASH_REMATCH[1]}"
    else
        printf 'mutate: the %s vectors could not run:\n%s\n' "$1" "$output" >&2
        return 1
    fi
}

# Failures mean nothing unless the vectors pass with no fault turned on.
require_clean_start() {
    local verdict
    verdict=$(regress "$1")
    [[ $verdict == passed ]] && return
    echo "mutate: $verdict fails on $program with no fault turned on" >&2
    return 1
}
