#!/usr/bin/env bash
# Usage: verilator.sh [VERSION], from the project's root
# Runs `make sim` and the tests that need Verilator with that release from conda-forge, or the newest.
set -euo pipefail
wanted=${1:-}

conda=$(type -P micromamba mamba conda | sed -n 1p) || true
if [[ ! $conda || ${NO_INSTALL:-0} != 0 ]]; then
    echo "make test-verilator installs Verilator from conda-forge. It needs micromamba, mamba or conda" \
        "on the PATH, and NO_INSTALL unset." >&2
    exit 1
fi

# Verilator cannot be installed under a path with a space, which the sources may have.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$conda" create --quiet --yes --prefix "$scratch/conda" --override-channels -c conda-forge \
    "verilator${wanted:+=$wanted}" >/dev/null

# The environment brings a make and a Python too, which are not what is tested.
mkdir "$scratch/bin"
ln -s "$scratch"/conda/bin/verilator* "$scratch/bin"
export PATH=$scratch/bin:$PATH
unset VERILATOR_ROOT MAKEFLAGS MAKELEVEL
verilator --version | grep -F "Verilator $wanted"

# The C does not depend on Verilator, and make has just brought it up to date.
mkdir -p "$scratch/build/obj"
cp -a "$BUILD/obj/plain" "$scratch/build/obj"
export BUILD=$scratch/build
make BUILD="$BUILD" sim "$BUILD/tests/vfdsim-broken"
tb/tests/cli/cli.sh tb/tests/cli/tests/{design*,replica,captures}.sh

# The README's design.
example=docs/examples/iv18-counter
XDG_CACHE_HOME=$BUILD/tests/cache "$BUILD/vfdsim" run $example/iv18_counter.v --chip max6921 --clock clk=12MHz \
    --for 20ms --tube $example/iv18.tube --strict --summary --expect-display '       0.0'
