#!/usr/bin/env bash
# Usage: test-docs.sh [PAGE...]
# Runs the commands in the `sh` blocks of those pages, or of all, and checks their status and the
# output that the page shows. docs/development/testing.md has the rules for a page's author.
set -euo pipefail

(($#)) || mapfile -t pages < <(find . -maxdepth 1 -name '*.md' -printf '%P\n'; find docs -name '*.md' | sort)
(($#)) || set -- "${pages[@]}"
build=$(realpath "${BUILD:-build}")
scratch=$(mktemp -d "$build/docs.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
passed=0 failed=0 planned=0

# CI runs these itself, or they take many minutes, or they leave the tree: make only plans them.
whole='sim|test|lint|formal|synth|example-fpga|coverage|test-install|mutate-sample'
in_any_form='bench|mutate|fuzz|clean|test-debian|test-verilator|test-docs'
only_planned="^(make ($whole) *(#.*)?|(make ($in_any_form)|sudo make (un)?install)( .*)?)\$"

# fail PLACE REASON, with the details on the standard input.
fail() {
    failed=$((failed + 1))
    echo "FAIL $1: $2"
    sed 's/^/    /'
}

is_complete() { [[ $1 != *\\ && -z $(bash -n <<<"$1" 2>&1) ]]; }

# read_page PAGE: fills `commands`, by the line on which each starts. `block` has the line of each
# one's block, and `shown` has a block's output, where a `text` block follows it directly.
read_page() {
    local line number=0 kind='' opened=0 last=0 start=0
    commands=() block=() shown=()
    while IFS= read -r line || [[ $line ]]; do
        number=$((number + 1))
        if [[ $line =~ ^\ *\`\`\`(.*) && $kind ]]; then
            [[ $kind == sh ]] && last=$opened || last=0
            kind='' start=0
        elif [[ $line =~ ^(\ *)\`\`\`(.*) ]]; then
            indent=${BASH_REMATCH[1]} kind=${BASH_REMATCH[2]:-plain} opened=$number
            [[ $kind != text || $last == 0 ]] || kind=output shown[last]=''
        elif [[ $kind == output ]]; then
            shown[last]+=${line#"$indent"}$'\n'
        elif [[ $kind == sh ]] && { ((start)) || [[ ! $line =~ ^\ *(#|$) ]]; }; then
            ((start)) && commands[start]+=$'\n' || start=$number
            commands[start]+=${line#"$indent"} block[start]=$opened
            ! is_complete "${commands[start]}" || start=0
        elif [[ ! $kind && $line ]]; then
            last=0
        fi
    done <"$1"
}

# run_commands DIR: in one shell, on a copy of the sources, with a home of its own. Command N leaves
# DIR/N.out and DIR/N.status. Designs are built in the command-line tests' cache, to share their work.
run_commands() {
    local n command
    mkdir -p "$1/tree" "$1/home/bin"
    find . -mindepth 1 -maxdepth 1 ! -name .git ! -name build ! -samefile "$build" -exec cp -at "$1/tree" {} +
    ln -s "$build" "$1/tree/build"
    ln -s "$build/vfdsim" "$1/home/bin/"
    # The real one would open a window.
    printf '#!/bin/sh\ntest -s "$%s"\n' 1 >"$1/home/bin/gtkwave"
    chmod +x "$1/home/bin/gtkwave"

    for n in "${!commands[@]}"; do
        command=${commands[n]}
        if [[ $command =~ $only_planned && ($command == sudo* || ! ${shown[${block[n]}]+set}) ]]; then
            command="make -n ${command#*make }" planned=$((planned + 1))
        fi
        printf 'eval %q </dev/null >%q 2>&1; echo $? >%q\n' "$command" "$1/$n.out" "$1/$n.status"
    done >"$1/script"
    env -C "$1/tree" -u MAKEFLAGS -u MAKELEVEL -u BUILD HOME="$1/home" XDG_CACHE_HOME="$build/tests/cache" \
        PATH="$1/home/.local/bin:$1/home/bin:$PATH" PKG_CONFIG_PATH="$1/home/.local/lib/pkgconfig" \
        LD_LIBRARY_PATH="$1/home/.local/lib" bash -o pipefail "$1/script" || true
}

# make has the one status for every failure.
wanted_status() {
    if [[ $1 =~ \#\ error || $1 =~ ^make\ .*\#\ fails ]]; then
        echo 2
    elif [[ $1 =~ \#\ fails ]]; then
        echo 1
    else
        echo 0
    fi
}

# matches SHOWN FILE. Each line stands between two marks, so that `...` can stand for whole lines only.
matches() {
    local trim='s/[[:space:]]+$//' mark='s/.*/\x02&\x03/' pattern text
    pattern=$(sed -E "$trim; s/[][\\*?(]/\\\\&/g; /^ *\.\.\.$/!{$mark;b}; s/.*/*/" <<<"${1%$'\n'}" | tr -d '\n')
    text=$(sed -E "$trim; $mark" <<<"$(<"$2")" | tr -d '\n')
    # shellcheck disable=SC2053 # a pattern
    [[ $text == $pattern ]]
}

# judge PAGE DIR
judge() {
    local n status wanted
    for n in "${!commands[@]}"; do
        touch "$2/$n.out"
        cat "$2/$n.out" >>"$2/${block[n]}.block"
        status=$(cat "$2/$n.status" 2>/dev/null || echo none) wanted=$(wanted_status "${commands[n]}")
        if [[ $status == "$wanted" ]]; then
            passed=$((passed + 1))
        else
            fail "$1:$n" "status $status, not $wanted: ${commands[n]}" < <(tail "$2/$n.out")
        fi
    done
    for n in "${!shown[@]}"; do
        touch "$2/$n.block"
        if matches "${shown[n]}" "$2/$n.block"; then
            passed=$((passed + 1))
        else
            fail "$1:$n" 'the output (+) is not what the page shows (-)' \
                < <(diff -U1 <(printf %s "${shown[n]}") "$2/$n.block" | sed -n 3,60p)
        fi
    done
}

check_page() {
    local dir broken
    read_page "$1"
    if ((${#commands[@]})); then
        dir=$(mktemp -d "$scratch/XXXXXX")
        run_commands "$dir"
        judge "$1" "$dir"
    fi
    if broken=$("$(dirname "$0")/broken-links.sh" "$1") && [[ ! $broken ]]; then
        passed=$((passed + 1))
    else
        fail "$1" 'broken links' <<<"$broken"
    fi
}

# One last command, since bash goes on to the next after an error in an expansion, even under -e.
{
    for page; do check_page "$page"; done
    ((planned == 0)) || echo "$planned of the manual's commands were only planned, with make -n."
    echo "docs: $passed passed, $failed failed"
    ((passed > 0 && failed == 0))
}
