#!/usr/bin/env bash
# Usage: venv.sh DIR REQUIREMENT...
# Makes DIR a Python virtual environment with those packages from PyPI, unless it is one already.
set -euo pipefail

dir=$1
shift
mkdir -p "$(dirname "$dir")"
# Two makes may ask for the same one at once.
exec 9>"$dir.lock"
flock 9

# An environment works only where it was made, and with the Python that made it.
wanted="$* in $(realpath "$dir") for $(python3 --version)"
[[ ! -f $dir/installed || $(<"$dir/installed") != "$wanted" ]] || exit 0

if [[ ${NO_INSTALL:-0} != 0 ]]; then
    echo "vfdsim needs $* from PyPI, in $dir. NO_INSTALL is set, so nothing was installed." >&2
    exit 1
fi
echo "Installing $* from PyPI in $dir"
python3 -m venv --clear "$dir"
"$dir/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile "$@"
echo "$wanted" >"$dir/installed"
