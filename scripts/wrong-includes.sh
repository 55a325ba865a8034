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

refuse tb/vfdsim/tools 'cli'
refuse tb/vfdsim/sources 'cli|tools|reports|checks'
refuse tb/vfdsim/reports 'cli|tools|sources|checks'
refuse tb/vfdsim/checks 'cli|tools|sources|reports'
refuse tb/vfdsim/display 'cli|tools|sources|reports|checks'
refuse tb/vfdsim/bench 'cli|tools|sources|reports|checks|display'
refuse tb/vfdsim/io 'cli|tools|sources|reports|checks|display|bench'
refuse cmodel 'cli|tools|sources|reports|checks|display|bench|io'

((status == 0)) || echo 'docs/development/architecture.md says which way includes may point' >&2
exit "$status"
