#!/usr/bin/env bash
# usage: scripts/dist.sh DIR/NAME.tar.gz
# Packs the files that git tracks, as they are now. The archive lists them in MANIFEST, so that it can
# be packed again without git, to the same bytes.
set -euo pipefail

archive=$1
name=$(basename "$archive" .tar.gz)
stage=$(dirname "$archive")/dist-stage
rm -rf "$stage" && mkdir -p "$stage/$name"
trap 'rm -rf "$stage"' EXIT

if [[ -e .git ]]; then
  git -c core.quotePath=false ls-files -- ':!MANIFEST' >"$stage/$name/MANIFEST"
  time=$(git log -1 --format=%ct)
elif [[ -f MANIFEST ]]; then
  cp MANIFEST "$stage/$name/"
  time=$(stat -c %Y MANIFEST)
else
  echo 'cannot tell which files are sources: this is neither a git clone nor an archive from make dist' >&2
  exit 2
fi

xargs -d '\n' cp --parents -t "$stage/$name" -- <"$stage/$name/MANIFEST"
tar -C "$stage" -c --sort=name --owner=0 --group=0 --numeric-owner --mode=a=rX,u+w --mtime="@$time" "$name" |
  gzip -9n >"$stage/archive"
mv "$stage/archive" "$archive"
echo "$archive"
