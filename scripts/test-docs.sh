#!/usr/bin/env bash
# Runs every line of the `sh` blocks of the README and the manual. A line that is marked `# fails`
# must not succeed. $HOME is a scratch folder, so the manual's own installation goes there.
set -euo pipefail

export HOME
HOME=$(realpath "$BUILD")/docs-home
export PATH=$HOME/.local/bin:$PATH PKG_CONFIG_PATH=$HOME/.local/lib/pkgconfig
unset MAKEFLAGS MAKELEVEL
rm -rf "$HOME"
mkdir -p "$HOME"

# CI runs these targets itself, or they take many minutes, or they leave the tree: make only plans them.
planned='^(make (sim|test|bench|formal|example-fpga)|sudo make install) *(#.*)?$'

# `make wave` opens a window.
mkdir "$HOME/bin"
printf '#!/bin/sh\ntest -s "$%s"\n' 1 >"$HOME/bin/gtkwave"
chmod +x "$HOME/bin/gtkwave"
PATH=$HOME/bin:$PATH

passed=0 failed=0 dry=0
while IFS=$'\t' read -r place line; do
    if [[ $line =~ $planned ]]; then
        line="make -n ${line#*make }" dry=$((dry + 1))
    elif [[ $line == *'# fails'* ]]; then
        line="! $line"
    fi
    if eval "$line" </dev/null >"$HOME/log" 2>&1; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAIL $place: $line"
        tail "$HOME/log"
    fi
done < <(find README.md docs -name '*.md' -exec awk \
    '/^```/ { on = $0 == "```sh"; next } on { print FILENAME ":" FNR "\t" $0 }' {} +)

echo "$dry of the manual's commands were only planned, with make -n."
echo "docs: $passed passed, $failed failed"
((passed > 0 && failed == 0))
