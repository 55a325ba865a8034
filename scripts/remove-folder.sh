#!/usr/bin/env bash
# Usage: remove-folder.sh DIR
# Deletes a folder of build output, unless that would delete the sources or reach through a mount.
set -euo pipefail

refuse() {
    echo "$1 was not deleted: $2" >&2
    exit 1
}

folder=$(realpath -m -- "$1")
[[ $(pwd -P)/ != "${folder%/}"/* ]] || refuse "$1" 'it holds the sources'

# rm's --one-file-system would not notice a bind mount of the same disk.
while read -r _ _ _ _ escaped _; do
    printf -v mount %b "${escaped//\\/\\0}"
    [[ $mount != "$folder"/* ]] || refuse "$1" "$mount is mounted inside it; unmount that first"
done </proc/self/mountinfo

rm -rf -- "$1"
