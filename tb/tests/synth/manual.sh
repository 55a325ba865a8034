#!/usr/bin/env bash
# usage: tb/tests/synth/manual.sh check|write FIGURES PAGE
# Compares the page's resource table with the figures of table.sh, or rewrites it. Counts must be exact
# with the Yosys that the page names. Another Yosys maps differently, so it is held only to the flops, RAMs
# and cells, with a margin.
set -euo pipefail
action=$1 figures=$2 page=$3
yosys=$(yosys -V | cut -d' ' -f2)

# Prints the page with today's figures. A row keeps its description.
rewritten() {
  awk -v yosys="$yosys" '
    NR == FNR { order[++count] = $1; row[$1] = $2 " | " $3 " | " $4 " | " $5 " | " $6; next }
    /^\| design \|/ { inside = 1; print; getline; print; next }
    inside && /^\|/ { split($0, cell, / *\| */); gsub(/`/, "", cell[2]); about[cell[2]] = cell[3]; next }
    inside { for (i = 1; i <= count; i++) print "| `" order[i] "` | " about[order[i]] " | " row[order[i]] " |"; inside = 0 }
    { sub(/with Yosys [^ ]+ and/, "with Yosys " yosys " and"); print }' "$figures" "$page"
}

# stale PAGE: prints each figure that is wrong. Fmax has a margin, as routing may vary with the host.
stale() {
  local margin=0.2
  ! grep -qF "with Yosys $yosys and" "$1" || margin=0
  awk -v margin=$margin '
    NR == FNR { for (i = 1; i <= 5; i++) measured[$1, i] = $(i + 1); missing[$1]; next }
    /^\| design \|/ { split($0, heading, / *\| */); inside = 1; getline; next }
    !/^\|/ { inside = 0 }
    inside {
      split($0, cell, / *\| */); name = cell[2]; gsub(/`/, "", name)
      if (!(name in missing)) { print name " is not built"; next }
      delete missing[name]
      for (i = margin ? 2 : 1; i <= (margin ? 4 : 5); i++) {
        now = measured[name, i]; allowed = i == 5 ? now / 10 : margin ? now * margin + 1 : 0
        if (cell[i + 3] > now + allowed || cell[i + 3] < now - allowed) print name " has " now " for " heading[i + 3] ", not " cell[i + 3]
      }
    }
    END { for (name in missing) print name " has no row" }' "$figures" "$1"
}

if [[ $action == write ]]; then
  rewritten >"$figures.md" && cp "$figures.md" "$page"
elif stale "$page" | sed "s|^|FAIL $page: |" | grep .; then
  echo 'The resource table is stale: run make resource-table.'
  exit 1
else
  # The check must be able to fail.
  sed -E '/^\| .display-iv18. /s/\| ([0-9]+) \|/| 1\1 |/2' "$page" >"$figures.md"
  [[ $(stale "$figures.md") == display-iv18* ]] || { echo 'FAIL a wrong figure was not noticed' && exit 1; }
  echo 'synth-manual: 2 passed, 0 failed'
fi
