#!/usr/bin/env bash
# Usage: broken-links.sh PAGE
# Prints each link of a Markdown page that leads to no file, or to no heading. Other sites are not asked.
set -euo pipefail

# prose PAGE: the page with its blocks of code left blank.
prose() { awk '/^ *```/ { code = !code; $0 = "" } { print code ? "" : $0 }' "$1"; }

# anchors PAGE: the names that GitHub gives to its headings.
anchors() {
    prose "$1" | LC_ALL=C.UTF-8 sed -nE '/^#+ /{s/^#+ +//; s/\]\([^)]*\)//g; s/[^[:alnum:] _-]//g; s/ /-/g; s/.*/\L&/p}' |
        awk '{ print $0 (seen[$0] ? "-" seen[$0] : ""); seen[$0]++ }'
}

# shellcheck disable=SC2016 # Markdown's backquotes
while IFS=: read -r line target; do
    [[ $target != *:* ]] || continue
    file=$(dirname "$1")/${target%%#*}
    [[ $target != '#'* ]] || file=$1
    if [[ ! -e $file ]]; then
        echo "$1:$line: $target: there is no such file"
    elif [[ $target == *'#'* && $file == *.md ]] && ! grep -qxF -- "${target#*#}" <<<"$(anchors "$file")"; then
        echo "$1:$line: $target: there is no such heading"
    fi
done < <(prose "$1" | sed 's/`[^`]*`//g' | grep -noE '\]\([^) ]+|(src|href)="[^"]+|^\[[^]]+\]: +[^ ]+' |
    sed -E 's/:(\]\(|(src|href)="|\[[^]]+\]: +)/:/')
