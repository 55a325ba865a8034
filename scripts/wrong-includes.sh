#!/usr/bin/env bash
# Usage: wrong-includes.sh, from the project's root
# Prints each include that goes against the direction of the program's layers, and fails if there is one.
set -euo pipefail

status=0

# refuse FOLDER LAYERS: nothing in FOLDER may include from those, or get round that with "..".
refuse() {
    local found=0
    grep -rnE "^\s*#\s*include\s*[\"<](($2)/|[^\">]*\.\./)" "$1" || found=$?
    ((found == 1)) || status=1
}

refuse tb/vfdsim/sources 'cli|sinks'
refuse tb/vfdsim/sinks 'cli|sources'
refuse tb/vfdsim/harness 'cli|sources|sinks'
refuse tb/vfdsim/io 'cli|sources|sinks|harness'
refuse cmodel 'cli|sources|sinks|harness|io'

((status == 0)) || echo 'docs/development/architecture.md says which way includes may point' >&2
exit "$status"
